import type { Stretch } from './TurnHistory.ts';

/** What is known of the time from one frame to the next. */
export interface Interval extends Stretch {
  readonly commands: Float64Array;
  readonly momentaBefore: Float64Array;
  readonly momentaAfter: Float64Array;
  /** Frames are missing, so the commands may have changed unseen. */
  isGap: boolean;
}
