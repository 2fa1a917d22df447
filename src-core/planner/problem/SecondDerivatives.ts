import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import type { Reference } from '../../guidance/Goal.ts';
import { fromAxisAngle, multiply, quaternionAt } from '../../math/quaternion.ts';
import { RATE_OFFSET } from '../../spacecraft/Spacecraft.ts';
import { Expansion, Path, type ControlProblem } from '../solver/ControlProblem.ts';
import type { StateCost } from './StateCost.ts';
import type { Manoeuvre } from './Manoeuvre.ts';

type Problem = ControlProblem & { readonly manoeuvre: Manoeuvre; readonly times: Float64Array };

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
  private readonly probe: Path;
  private readonly jacobian: Float64Array;
  private readonly noForces: Float64Array;
  private readonly expansion: Expansion;

  constructor(problem: Problem) {
    const size = problem.errorSize + problem.commandSize;
    this.problem = problem;
    this.probe = new Path(problem);
    this.jacobian = new Float64Array(problem.errorSize * size);
    this.noForces = new Float64Array(problem.constraintCount);
    this.expansion = new Expansion(size);
  }

  /** Puts the exact Hessian in rate and attitude, with negative curvature dropped, in the place of Gauss–Newton's. */
  replaceOfCost(cost: StateCost, reference: Reference, state: Float64Array, out: Expansion): void {
    const { expansion } = this;
    const exact = hessianOf(6, (coordinate, amount) => {
      const moved = state.slice();
      displace(moved, 0, coordinate, amount);
      expansion.clear();
      cost.expand(reference, moved, expansion);
      return expansion.gradient.slice();
    });
    const { eigenvectorMatrix: vectors, realEigenvalues } = new EigenvalueDecomposition(exact, {
      assumeSymmetric: true,
    });
    const positive = vectors
      .mmul(Matrix.diag(realEigenvalues.map((value) => Math.max(0, value))))
      .mmul(vectors.transpose());
    for (let i = 0; i < 6; i++) for (let j = i; j < 6; j++) out.hessian[i * out.size + j] = positive.get(i, j);
  }

  addOfDynamics(k: number, path: Path, costate: Float64Array, out: Expansion): void {
    const { problem, probe, jacobian, noForces } = this;
    const { errorSize: n, commandSize: m, stateSize } = problem;
    const hessian = hessianOf(n + m, (coordinate, amount) => {
      probe.states.set(path.states.subarray(k * stateSize, (k + 1) * stateSize), k * stateSize);
      probe.commands.set(path.commands.subarray(k * m, (k + 1) * m), k * m);
      if (coordinate < n) displace(probe.states, k * stateSize, coordinate, amount);
      else probe.commands[k * m + coordinate - n] += amount;
      problem.linearise(k, probe, noForces, jacobian, noForces);
      return Float64Array.from({ length: n + m }, (_, j) =>
        costate.reduce((sum, p, i) => sum + p * jacobian[j * n + i], 0),
      );
    });
    addTo(out, hessian);
  }

  /** The curvature of each limit at the end of the interval, seen through the interval's dynamics. */
  addOfLimits(k: number, path: Path, forces: Float64Array, out: Expansion): void {
    if (!forces.some((force) => force > 0)) return;
    const { problem, jacobian, noForces } = this;
    const { errorSize: n, stateSize, times } = problem;
    const atEnd = hessianOf(n, (coordinate, amount) => {
      const moved = path.states.slice((k + 1) * stateSize, (k + 2) * stateSize);
      displace(moved, 0, coordinate, amount);
      const total = new Float64Array(n);
      problem.manoeuvre.limits.forEach((limit, i) => {
        const gradient = new Float64Array(n);
        limit.gradient(times[k + 1], moved, gradient);
        // A convex limit's curvature is in the model already.
        const force = limit.rateCurvature > 0 ? 0 : Math.max(0, forces[2 * i]) + Math.max(0, forces[2 * i + 1]);
        for (let r = 0; r < n; r++) total[r] += force * gradient[r];
      });
      return total;
    });
    problem.linearise(k, path, noForces, jacobian, noForces);
    const transposed = Matrix.from1DArray(out.size, n, jacobian);
    addTo(out, transposed.mmul(atEnd).mmul(transposed.transpose()));
  }
}

/** Symmetrising removes the skew part that arises from differencing gradients taken in turning axes. */
function hessianOf(size: number, gradientAt: (coordinate: number, amount: number) => Float64Array): Matrix {
  const rows = Array.from({ length: size }, (_, i) => {
    const [after, before] = [gradientAt(i, STEP), gradientAt(i, -STEP)];
    return Array.from({ length: size }, (_, j) => (after[j] - before[j]) / (4 * STEP) || 0);
  });
  const half = new Matrix(rows);
  return half.add(half.transpose());
}

function addTo({ size, hessian }: Expansion, matrix: Matrix): void {
  for (let i = 0; i < size; i++) for (let j = i; j < size; j++) hessian[i * size + j] += matrix.get(i, j);
}
