import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { fromAxisAngle, multiply, quaternionAt } from '../../math/quaternion.ts';
import { RATE_OFFSET } from '../../spacecraft/Spacecraft.ts';
import type { PassSettings } from '../settings/passSchema.ts';
import { jacobianIndex, widthsOf } from '../solver/Riccati.ts';
import type { Manoeuvre } from './Manoeuvre.ts';
import type { SlewKernel, SlewWorkspace } from './SlewKernel.ts';
import type { ControlProblem } from '../solver/ControlProblem.ts';

type Problem = ControlProblem & { manoeuvre: Manoeuvre; kernel: SlewKernel; workspace: SlewWorkspace };

const STEP = 1e-6;

/** Moves the state at `states[at]` by `amount` along one coordinate of δx = [δω, δθ, δh]. */
export function displace(states: Float64Array, at: number, coordinate: number, amount: number): void {
  if (coordinate < 3) states[at + RATE_OFFSET + coordinate] += amount;
  else if (coordinate >= 6) states[at + 1 + coordinate] += amount;
  else {
    const turn = fromAxisAngle([Number(coordinate === 3), Number(coordinate === 4), Number(coordinate === 5)], amount);
    states.set(multiply(quaternionAt(states, at), turn), at);
  }
}

/**
 * The optional Hessians, as central differences of the analytic gradients. That is slow, but Gauss–Newton is the
 * default and seldom loses, and a new cost, torque or limit then needs first derivatives only.
 */
export class SecondDerivatives {
  private readonly problem: Problem;
  private readonly pass: PassSettings;
  private ofCost?: Matrix;
  private added: Matrix[] = [];

  private constructor(problem: Problem, pass: PassSettings) {
    this.problem = problem;
    this.pass = pass;
  }

  static ifAskedFor(problem: Problem, pass: PassSettings): SecondDerivatives | undefined {
    const isAskedFor = pass.cost.use_cost_hess || pass.reg.use_dynamics_hess || pass.reg.use_constraint_hess;
    return isAskedFor ? new SecondDerivatives(problem, pass) : undefined;
  }

  /** Works them out for knot k. That overwrites the local model, so it comes before the knot's own expansion. */
  measure(k: number, isConstrained: boolean): void {
    const { cost, reg } = this.pass;
    this.ofCost = cost.use_cost_hess ? this.costHessian(k) : undefined;
    this.added = [];
    if (reg.use_dynamics_hess && k < this.problem.intervals) this.added.push(this.dynamicsHessian(k));
    if (reg.use_constraint_hess && isConstrained) this.added.push(this.limitsHessian(k));
  }

  /** Puts what was measured into the local model. */
  apply(): void {
    const { hessian } = this.problem.workspace.arrays;
    const { width } = widthsOf(this.problem);
    const put = (matrix: Matrix, kept: number): void => {
      for (let i = 0; i < matrix.rows; i++) {
        for (let j = 0; j <= i; j++) hessian[i * width + j] = kept * hessian[i * width + j] + matrix.get(i, j);
      }
    };
    if (this.ofCost) put(this.ofCost, 0);
    for (const matrix of this.added) put(matrix, 1);
  }

  /** The exact Hessian in rate and attitude, with negative curvature dropped. It replaces Gauss–Newton's. */
  private costHessian(k: number): Matrix {
    const { kernel, workspace } = this.problem;
    const exact = this.differenceAt(k, 6, () => {
      kernel.expandKnot(k);
      return workspace.arrays.gradient.slice();
    });
    const { eigenvectorMatrix: vectors, realEigenvalues } = new EigenvalueDecomposition(exact, {
      assumeSymmetric: true,
    });
    return vectors.mmul(Matrix.diag(realEigenvalues.map((value) => Math.max(0, value)))).mmul(vectors.transpose());
  }

  private dynamicsHessian(k: number): Matrix {
    const { errorSize, commandSize, workspace } = this.problem;
    const costate = Matrix.rowVector(workspace.arrays.valueGradient.subarray(0, errorSize));
    const substeps = this.problem.kernel.beginInterval(k, true);
    return this.differenceAt(k, errorSize + commandSize, () => costate.mmul(this.jacobianOf(k, substeps)).getRow(0));
  }

  /** The curvature of each limit at the end of the interval, seen through the interval's dynamics. */
  private limitsHessian(k: number): Matrix {
    const { errorSize: n, stateSize, manoeuvre, workspace, kernel } = this.problem;
    const { nominalStates, forces, times } = workspace.arrays;
    const atEnd = this.differenceAt(k + 1, n, () => {
      const state = nominalStates.slice((k + 1) * stateSize, (k + 2) * stateSize);
      const total = new Float64Array(n);
      manoeuvre.limits.forEach((limit, i) => {
        const gradient = new Float64Array(n);
        // A convex limit's curvature is in the model already.
        const force = limit.rateCurvature > 0 ? 0 : forces[2 * i] + forces[2 * i + 1];
        if (force > 0) limit.gradient(times[k + 1], state, gradient);
        for (let r = 0; r < n; r++) total[r] += force * gradient[r];
      });
      return total;
    });
    const jacobian = this.jacobianOf(k, kernel.beginInterval(k, true));
    return jacobian.transpose().mmul(atEnd).mmul(jacobian);
  }

  /** In a given number of sub-steps, since a difference across a change of their number would be noise. */
  private jacobianOf(k: number, substeps: number): Matrix {
    const { errorSize: n, commandSize: m, kernel, workspace } = this.problem;
    kernel.beginInterval(k, true);
    for (let s = 0; s < substeps; s++) kernel.lineariseSubstep(k, s, substeps);
    const matrix = new Matrix(n, n + m);
    for (let i = 0; i < n; i++)
      for (let j = 0; j < n + m; j++) matrix.set(i, j, workspace.arrays.jacobian[jacobianIndex(n, i, j)]);
    return matrix;
  }

  /** The Hessian over the first `size` coordinates of z, from a gradient that reads knot k of the nominal path. */
  private differenceAt(k: number, size: number, gradient: () => ArrayLike<number>): Matrix {
    const { errorSize: n, commandSize: m, stateSize, workspace } = this.problem;
    const state = workspace.arrays.nominalStates.subarray(k * stateSize, (k + 1) * stateSize);
    const command = workspace.arrays.nominalCommands.subarray(k * m, (k + 1) * m);
    const [keptState, keptCommand] = [state.slice(), command.slice()];
    return hessianOf(size, (coordinate, amount) => {
      if (coordinate < n) displace(state, 0, coordinate, amount);
      else command[coordinate - n] += amount;
      const result = gradient();
      state.set(keptState);
      command.set(keptCommand);
      return result;
    });
  }
}

/** Symmetrising removes the skew part that arises from differencing gradients taken in turning axes. */
function hessianOf(size: number, gradientAt: (coordinate: number, amount: number) => ArrayLike<number>): Matrix {
  const rows = Array.from({ length: size }, (_, i) => {
    const [after, before] = [gradientAt(i, STEP), gradientAt(i, -STEP)];
    return Array.from({ length: size }, (_, j) => (after[j] - before[j]) / (4 * STEP) || 0);
  });
  const half = new Matrix(rows);
  return half.add(half.transpose());
}
