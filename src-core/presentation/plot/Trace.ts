import type { History } from '../../history/History.ts';
import type { Bounds } from './Bounds.ts';
import type { Stroke } from './Plot.ts';

/** One run, pass or imported history, as the plots draw it. */
export interface Trace extends Stroke {
  readonly label: string;
  readonly history: History;
  /** How many rows the project holds, if this history is a thinned copy. */
  readonly storedRows?: number;
  /** The names of the spacecraft's sensors, in order. */
  readonly sensorNames?: readonly string[];
  /** Each signal has values at its own times, with NaN in the other rows. */
  readonly isSparse?: boolean;
  /** The group of plots that holds its answer, and so comes first. */
  readonly leadingGroup?: string;
  /** What a simulation meant to fly. */
  readonly planned?: History;
  readonly bounds?: Bounds;
}
