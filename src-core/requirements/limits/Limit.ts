/** A dimensionless constraint c(t, state) ≤ 0. */
export interface Limit {
  /** Reads after "the": "rate limit". */
  readonly label: string;
  /** A sentence on what would ease it. */
  readonly remedy: string;
  /** It depends on the attitude, so a turn could hide it between two samples. */
  readonly watchesAttitude: boolean;
  /** For a limit that is convex in the rate, ∂²c/∂ω² as a multiple of the identity. */
  readonly rateCurvature: number;
  value(t: number, state: Float64Array): number;
  /** Writes ∂c/∂δx over zeros, with δx = [δω, rotation vector in body axes, δh]. */
  gradient(t: number, state: Float64Array, out: Float64Array): void;
  applies(t: number): boolean;
  /** Tells the user that the initial state breaks it, and what to do. */
  explainStart(state: Float64Array): string;
}
