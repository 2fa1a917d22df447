import type { Trajectory } from '../problem/Trajectory.ts';
import type { PassSettings } from '../settings/passSchema.ts';

/** How to solve a manoeuvre, with nothing left to choose. */
export interface PassSequence {
  readonly passes: readonly PassSettings[];
  readonly starts: number;
  /** A trajectory to start from, in the place of the first warm start. */
  readonly guide?: Trajectory;
}
