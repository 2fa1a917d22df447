import { Kernel, type Workspace } from './Kernel.ts';
import { KERNEL_BASE64 } from './riccatiKernel.generated.ts';
import { BOUND_DAMPING_POLE } from './tuning.ts';

export interface Dimensions {
  readonly intervals: number;
  /** At least six. */
  readonly errorSize: number;
  readonly commandSize: number;
  /** How many constraints c ≤ 0 each interval has. */
  readonly constraintCount: number;
}

/** The lengths of a row over δx, and over z = [δx, commands]. Both are even, as the kernels work on pairs. */
export function widthsOf({ errorSize, commandSize }: Dimensions): { errorWidth: number; width: number } {
  const size = errorSize + commandSize;
  return { errorWidth: errorSize + (errorSize & 1), width: size + (size & 1) };
}

/** Where ∂δx[row] / ∂z[column] lies in the Jacobian, which is stored by pairs of columns. */
export function jacobianIndex(errorSize: number, row: number, column: number): number {
  return (column & ~1) * errorSize + 2 * row + (column & 1);
}

export type SolverArray = keyof ReturnType<typeof solverArrayLengths>;

/** What a problem's workspace must hold for the solver. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- The names are the type.
export function solverArrayLengths(dimensions: Dimensions) {
  const { intervals, errorSize: n, commandSize: m, constraintCount } = dimensions;
  const { errorWidth, width } = widthsOf(dimensions);
  return {
    // The problem writes these: the bound on each command's size, the path's commands, and one knot's local model.
    bounds: intervals * m,
    nominalCommands: intervals * m,
    gradient: width,
    /** By rows. Only the lower triangle counts. */
    hessian: (n + m) * width,
    jacobian: n * width,
    constraintGradients: constraintCount * width,
    // The solver writes these.
    forces: constraintCount,
    stiffness: constraintCount,
    jitter: m,
    valueGradient: errorWidth,
    valueHessian: errorWidth * errorWidth,
    /** d and K of the policy δu = α d + K δx, with a row of K for each interval and command. */
    steps: intervals * m,
    gains: intervals * m * errorWidth,
    /** The slope and the curvature of the cost in α, and the largest entry of d. */
    prediction: 3,
    // The kernel's scratch space.
    pairs: 2 * Math.max(n, m),
    lower: m,
    upper: m,
    factor: m * m,
    pivots: m,
    direction: 2 * m,
    free: m,
    side: m,
  };
}

interface RiccatiKernel {
  addPenalties(count: number): void;
  stepBack(k: number, rho: number): number;
}

const KERNEL = new Kernel<RiccatiKernel>(KERNEL_BASE64);

/** iLQR's backward recursion, with a box-constrained QP at each knot. The arithmetic is in src-kernel/solver. */
export class Riccati {
  readonly arrays: Workspace<SolverArray>['arrays'];
  readonly errorWidth: number;
  readonly width: number;
  private readonly dimensions: Dimensions;
  private readonly kernel: RiccatiKernel;

  constructor(dimensions: Dimensions, workspace: Workspace<SolverArray>) {
    const { errorSize, commandSize } = dimensions;
    const { errorWidth, width } = widthsOf(dimensions);
    this.dimensions = dimensions;
    this.arrays = workspace.arrays;
    this.errorWidth = errorWidth;
    this.width = width;
    const boundDampingPole = BOUND_DAMPING_POLE;
    this.kernel = KERNEL.start(workspace, { errorSize, commandSize, errorWidth, width, boundDampingPole });
  }

  /** Takes the local model, a cost of the state alone, as the cost-to-go. */
  terminate(): void {
    const { errorWidth, width } = this;
    const { gradient, hessian, valueGradient, valueHessian, prediction } = this.arrays;
    for (let i = 0; i < this.dimensions.errorSize; i++) {
      valueGradient[i] = gradient[i];
      for (let j = 0; j <= i; j++) {
        valueHessian[i * errorWidth + j] = valueHessian[j * errorWidth + i] = hessian[i * width + j];
      }
    }
    prediction.fill(0);
  }

  /** Adds to the local model the penalty of each constraint that bears a force. */
  addPenalties(): void {
    this.kernel.addPenalties(this.dimensions.constraintCount);
  }

  /** From the local model of knot k to its policy and cost-to-go. False if, damped by ρ, it is not convex. */
  stepBack(k: number, rho: number): boolean {
    return this.kernel.stepBack(k, rho) !== 0;
  }
}
