import type { Samples } from '../../history/decimate.ts';
import type { ShownUnit } from '../../math/units.ts';

export type Range = readonly [from: number, to: number];
export type Dash = 'solid' | 'dashed' | 'dotted';

export type Unit = ShownUnit;

export const withUnit = (name: string, unit: string): string => (unit ? `${name} (${unit})` : name);

export interface Stroke {
  readonly colour: string;
  readonly dash?: Dash;
  /** Drawn thin and pale, behind the others. */
  readonly faint?: boolean;
}

export interface Curve extends Stroke {
  readonly label: string;
  /** In SI units. */
  readonly samples: Samples;
  /** It keeps its value from one sample to the next. */
  readonly held?: boolean;
  /** What the legend calls it where room is short; curves with an empty one show only their value. */
  readonly shortLabel?: string;
  /** It accompanies another curve, as the planned does the flown: the legend has one entry for each such role. */
  readonly role?: string;
}

/** A level that a curve should stay within, in SI units. */
export interface Level {
  readonly label: string;
  readonly value: number;
  /** It holds on both sides of zero. */
  readonly mirrored?: boolean;
  /** A target or a margin rather than what the hardware can do. */
  readonly soft?: boolean;
  /** It stays in view however far the curves are from it. */
  readonly alwaysShown?: boolean;
}

/** What a goal requires: between two times, a curve stays at or under a value in SI units. */
export interface Band {
  readonly from: number;
  readonly until: number;
  readonly value: number;
}

/** A vertical line, such as a change of goal. One with no label is drawn lighter. */
export interface Marker {
  readonly at: number;
  readonly label?: string;
}

/** Everything that one chart shows, apart from its size and zoom. */
export interface Plot {
  readonly id: string;
  readonly title: string;
  readonly unit: Unit;
  /** Whether the vertical scale starts out logarithmic; undefined if it never can be. */
  readonly log?: boolean;
  /** How far under the peak in view a logarithmic scale need reach. */
  readonly decades?: number;
  /** Brief peaks, such as a filter's first seconds, run off the scale so that the rest can be read. */
  readonly clipsPeaks?: boolean;
  readonly curves: readonly Curve[];
  readonly limits: readonly Level[];
  readonly bands?: readonly Band[];
  readonly markers: readonly Marker[];
}

export interface PlotColours {
  readonly text: string;
  readonly muted: string;
  /** For the components of a signal. */
  series(index: number): string;
  /** 0 is the warm start. */
  stage(index: number): string;
}
