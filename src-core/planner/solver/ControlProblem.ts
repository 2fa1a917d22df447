/**
 * What the solver knows of a problem. States may lie on a manifold: they are stored in `stateSize` numbers, and differ
 * by `errorSize`. Derivatives are with respect to z = [state error, commands], and commands are scaled by their limits.
 */
export interface ControlProblem {
  readonly intervals: number;
  readonly stateSize: number;
  readonly errorSize: number;
  readonly commandSize: number;
  /** How many constraints c ≤ 0 each interval has. */
  readonly constraintCount: number;
  readonly termCount: number;
  readonly initialState: Float64Array;
  /** For each interval and command, the bound on its size. */
  readonly bounds: Float64Array;

  /** Flies interval k, writing its constraints and the next state. False if that state is out of bounds. */
  advance(k: number, path: Path): boolean;
  /** Adds the cost of knot k to the path's terms. */
  addCost(k: number, path: Path): void;
  /** Adds the gradient and Hessian of the cost of knot k. */
  expandCost(k: number, path: Path, out: Expansion): void;
  /**
   * The derivatives of interval k: of its end state, a column for each z; and a row of `constraintGradients` for each
   * constraint whose `forces` entry is positive.
   */
  linearise(
    k: number,
    path: Path,
    forces: Float64Array,
    jacobian: Float64Array,
    constraintGradients: Float64Array,
  ): void;
  /** Adds the convex part of the constraints' curvature, which Gauss–Newton keeps, to the next state's Hessian. */
  addConvexity(forces: Float64Array, hessian: Float64Array): void;
  /** Adds the second derivatives of the dynamics and constraints that the settings ask for, given their multipliers. */
  addCurvature?(k: number, path: Path, costate: Float64Array, forces: Float64Array, out: Expansion): void;
  /** The error of state k of `path` from that of `nominal`. */
  difference(k: number, path: Path, nominal: Path, out: Float64Array): void;
}

/** A quadratic in z. Only the Hessian's upper triangle is read. */
export class Expansion {
  readonly size: number;
  readonly gradient: Float64Array;
  readonly hessian: Float64Array;

  constructor(size: number) {
    this.size = size;
    this.gradient = new Float64Array(size);
    this.hessian = new Float64Array(size * size);
  }

  clear(): void {
    this.gradient.fill(0);
    this.hessian.fill(0);
  }
}

/** States and commands at the knots, row by row, with what they cost and break. */
export class Path {
  readonly states: Float64Array;
  readonly commands: Float64Array;
  readonly constraints: Float64Array;
  readonly terms: Float64Array;

  constructor(problem: ControlProblem) {
    this.states = new Float64Array((problem.intervals + 1) * problem.stateSize);
    this.commands = new Float64Array(problem.intervals * problem.commandSize);
    this.constraints = new Float64Array(problem.intervals * problem.constraintCount);
    this.terms = new Float64Array(problem.termCount);
    this.states.set(problem.initialState);
  }

  get cost(): number {
    let sum = 0;
    for (let i = 0; i < this.terms.length; i++) sum += this.terms[i];
    return sum;
  }
}
