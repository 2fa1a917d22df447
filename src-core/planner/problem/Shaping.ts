import type { Goal } from '../../guidance/Goal.ts';
import type { KindedLimit } from '../../requirements/limits/buildLimits.ts';

/** How a piece of a timeline differs from a plain slew. */
export interface Shaping {
  /** Uneven knots from 0 to the end, for a pass of step `dt`. A knot's running weights grow with the time it stands for. */
  knots?(dt: number): Float64Array;
  /** Further constraints. One that applies in a window needs knots on the window's edges. */
  readonly limits?: readonly KindedLimit[];
  /** What the cost and the warm starts track, in the place of the mission's goals. */
  readonly goals?: readonly Goal[];
  /** Multiplies the weights of the angle and of the rate error at a knot, the last one included. */
  emphasis?(t: number): { readonly angle: number; readonly rate: number };
  /** The rate error of a pointing goal leaves out the roll about its axis. */
  readonly freeRoll?: boolean;
  /** Writes the momenta that the wheels' cost pulls towards, in the place of zero. */
  wheelReference?(t: number, out: Float64Array): void;
}
