import type { Workspace } from './Kernel.ts';
import type { Dimensions, SolverArray } from './Riccati.ts';

/**
 * What the solver knows of a problem. States may lie on a manifold: they are stored in `stateSize` numbers, and differ
 * by `errorSize`. Derivatives are with respect to z = [state error, commands], and commands are scaled by their limits.
 */
export interface ControlProblem extends Dimensions {
  readonly stateSize: number;
  readonly termCount: number;
  /** Where the problem and the solver leave each other the local model and the policy. */
  readonly workspace: Workspace<SolverArray>;

  /** Takes the path about which the calls below work. */
  setNominal(path: Path): void;
  /** Writes the gradient and the Hessian of the last knot's cost. */
  expandEnd(): void;
  /**
   * Writes those of knot k, and the Jacobian of interval k. If `isConstrained`, it also writes the gradient of each
   * constraint whose force is positive, and may add that constraint's convex curvature to the next knot's cost-to-go.
   */
  expand(k: number, isConstrained: boolean): void;
  /** Flies the policy with step α from the initial state into `path`. False if it leaves the state bounds. */
  flyPolicy(stepSize: number, path: Path): boolean;
}

/** States and commands at the knots, row by row, with what they cost and break. */
export class Path {
  readonly states: Float64Array;
  readonly commands: Float64Array;
  readonly constraints: Float64Array;
  readonly terms: Float64Array;

  constructor({ intervals, stateSize, commandSize, constraintCount, termCount }: ControlProblem) {
    const lengths = [(intervals + 1) * stateSize, intervals * commandSize, intervals * constraintCount, termCount];
    // One buffer, as making one takes longer than flying a knot.
    const all = new Float64Array(lengths[0] + lengths[1] + lengths[2] + lengths[3]);
    let end = 0;
    [this.states, this.commands, this.constraints, this.terms] = lengths.map((length) =>
      all.subarray(end, (end += length)),
    );
  }

  get cost(): number {
    let sum = 0;
    for (let i = 0; i < this.terms.length; i++) sum += this.terms[i];
    return sum;
  }

  set(other: Path): this {
    this.states.set(other.states);
    this.commands.set(other.commands);
    this.constraints.set(other.constraints);
    this.terms.set(other.terms);
    return this;
  }
}
