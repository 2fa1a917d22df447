import type { Samples } from '../../history/decimate.ts';
import type { Level, Plot, Stroke, Unit } from './Plot.ts';
import type { Trace } from './Trace.ts';

export interface Component {
  readonly name: string;
  readonly samples: Samples;
  /** It sums up the others, as a vector's length does. */
  readonly total?: boolean;
}

/** A trace is drawn alone, with a colour for each component, or overlaid on others, with a plot for each. */
export type Layout = 'alone' | 'overlaid';

/** One entry of the plot picker: what to draw of a trace. */
export interface PlotKind extends Pick<Plot, 'id' | 'title' | 'log' | 'decades' | 'clipsPeaks'> {
  readonly group: string;
  readonly held?: boolean;
  /** It is NaN between readings. */
  readonly sparse?: boolean;
  /** Drawn in every plot of this kind, beside those of a trace's bounds. */
  readonly levels?: readonly Level[];
  unit(trace: Trace): Unit;
  /** Cheap, unlike `components`, which may have to derive a signal. */
  has(trace: Trace, all: readonly Trace[]): boolean;
  /** Whether it is shown, in the window and in reports, unless the user chooses otherwise. */
  isUsual(layout: Layout, trace: Trace): boolean;
  components(trace: Trace, all: readonly Trace[]): readonly Component[];
  /** What is drawn beside each component when a trace is alone. */
  readonly companion?: Omit<Stroke, 'colour'> & {
    readonly role: string;
    /** It is drawn below zero too. */
    readonly mirrored?: boolean;
    samples(trace: Trace): readonly Samples[];
  };
}
