export interface Spread {
  readonly mean: number;
  readonly median: number;
  readonly percentile95: number;
  readonly max: number;
}

/** How a campaign stands, in SI units. It is unfinished, and can be resumed, while `completed` is less than `runs`. */
export interface CampaignSummary {
  /** How many were asked for. */
  readonly runs: number;
  /** How many have a result, the failed ones included. */
  readonly completed: number;
  readonly failed: number;
  /** How many ended under the tolerance. */
  readonly onTarget: number;
  readonly tolerance: number;
  /** A failed run counts as 180°. Null while there is no result, or if the runs end with no goal. */
  readonly finalError: Spread | null;
  /** Of the runs that reached the end; null if none has. */
  readonly finalRate: Spread | null;
  /** The names of each run's drawn values. */
  readonly columns: readonly string[];
}
