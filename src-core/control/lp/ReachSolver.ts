/** Maximise T subject to Σ uᵢ aᵢ = T·direction and lowerᵢ ≤ uᵢ ≤ upperᵢ. Zero is always within the bounds. */
export interface ReachProblem {
  /** The torque aᵢ of each actuator at a unit command, three numbers each. */
  readonly torques: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** A unit vector. */
  readonly direction: Float64Array;
}

export interface ReachSolver {
  /** Writes the commands u and returns T. */
  solve(problem: ReachProblem, commands: Float64Array): number;
  close?(): void;
}
