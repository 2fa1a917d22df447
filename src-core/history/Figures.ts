/** The figures by which a manoeuvre is judged, in SI units. Errors are null where the goal is free. */
export interface Figures {
  readonly finalError: number | null;
  /** The size of the body rate at the end. */
  readonly finalRate: number;
  /** From when the error stays under the tolerance; null if never. */
  readonly settleTime: number | null;
  /** The error averaged over the time that has a goal. */
  readonly averageError: number | null;
  /** The root mean square, over time and actuators, of each command over its hardware limit. */
  readonly effort: number;
  readonly peakRate: number;
  /** The largest share of its momentum limit that any wheel reaches; null with no wheels. */
  readonly peakMomentumShare: number | null;
}
