import { clamp } from '../../math/units.ts';
import type { ControlProblem, Path } from './ControlProblem.ts';
import type { Penalty } from './Penalty.ts';
import type { Regularisation } from './Regularisation.ts';
import { Riccati } from './Riccati.ts';
import { BOUND_DAMPING_POLE } from './tuning.ts';

/**
 * From 0 for no command to 19 at the limit. The forward pass clips feedback that the model counted on, so commands
 * near their limits are trusted less.
 */
function dampingNearBound(command: number): number {
  return 1 / (BOUND_DAMPING_POLE - Math.min(1, command * command)) - 1 / BOUND_DAMPING_POLE;
}

/** The affine policy δu = α d + K δx about a path: the backward pass makes it and the forward pass flies it. */
export class Policy {
  readonly problem: ControlProblem;
  /** The model predicts that a step α changes the cost by α · slope + α² · curvature. */
  slope = 0;
  curvature = 0;
  /** The largest entry of d. */
  largestStep = 0;
  private readonly steps: Float64Array;
  private readonly gains: Float64Array;
  private readonly riccati: Riccati;
  private readonly forces: Float64Array;
  private readonly stiffness: Float64Array;
  private readonly constraintGradients: Float64Array;
  private readonly error: Float64Array;

  constructor(problem: ControlProblem) {
    const { intervals, errorSize, commandSize, constraintCount } = problem;
    this.problem = problem;
    this.steps = new Float64Array(intervals * commandSize);
    this.gains = new Float64Array(intervals * commandSize * errorSize);
    this.riccati = new Riccati(errorSize, commandSize);
    this.forces = new Float64Array(constraintCount);
    this.stiffness = new Float64Array(constraintCount);
    this.constraintGradients = new Float64Array(constraintCount * (errorSize + commandSize));
    this.error = new Float64Array(errorSize);
  }

  /** False if the model is not convex at some knot, which more regularisation mends. */
  backwardPass(path: Path, penalty: Penalty, regularisation: Regularisation): boolean {
    const { problem, riccati, forces, stiffness } = this;
    const { errorSize: n, commandSize: m, constraintCount, bounds } = problem;
    const { model, qp } = riccati;
    this.slope = this.curvature = this.largestStep = 0;
    model.clear();
    problem.expandCost(problem.intervals, path, model);
    riccati.terminate();
    for (let k = problem.intervals - 1; k >= 0; k--) {
      for (let i = 0, at = k * constraintCount; i < constraintCount; i++, at++) {
        const force = penalty.multipliers[at] + penalty.weight * path.constraints[at];
        stiffness[i] = penalty.weight * (force > 0 ? 1 : penalty.anticipation[at]);
        // The least force there is asks for the gradient of a constraint that only damps.
        forces[i] = force > 0 ? force : stiffness[i] > 0 ? 1e-100 : 0;
      }
      model.clear();
      problem.expandCost(k, path, model);
      problem.addCurvature?.(k, path, riccati.valueGradient, forces, model);
      problem.linearise(k, path, forces, riccati.jacobian, this.constraintGradients);
      this.addPenalties();
      problem.addConvexity(forces, riccati.valueHessian);

      riccati.addCostToGo();
      for (let i = 0, at = k * m; i < m; i++, at++) {
        const damping = 1 + regularisation.jitter[i] + dampingNearBound(path.commands[at]);
        model.hessian[(n + i) * (model.size + 1)] += regularisation.value * damping;
        qp.lower[i] = -bounds[at] - path.commands[at];
        qp.upper[i] = bounds[at] - path.commands[at];
      }
      if (!riccati.minimise(this.gains, k * m * n)) return false;
      this.keepStep(k);
    }
    return Number.isFinite(this.slope + this.curvature);
  }

  /** Flies the policy from the initial state into `path`. False if it leaves the state bounds. */
  forwardPass(nominal: Path, stepSize: number, path: Path): boolean {
    const { problem, steps, gains, error } = this;
    const { intervals, errorSize: n, commandSize: m, bounds } = problem;
    path.terms.fill(0);
    for (let k = 0; k < intervals; k++) {
      problem.difference(k, path, nominal, error);
      for (let at = k * m; at < (k + 1) * m; at++) {
        let command = nominal.commands[at] + stepSize * steps[at];
        for (let j = 0; j < n; j++) command += gains[at * n + j] * error[j];
        path.commands[at] = clamp(command, -bounds[at], bounds[at]);
      }
      problem.addCost(k, path);
      if (!problem.advance(k, path)) return false;
    }
    problem.addCost(intervals, path);
    return true;
  }

  private addPenalties(): void {
    const { forces, stiffness, constraintGradients: rows } = this;
    const { size, gradient, hessian } = this.riccati.model;
    for (let c = 0, at = 0; c < forces.length; c++, at += size) {
      if (!(forces[c] > 0)) continue;
      for (let i = 0; i < size; i++) {
        gradient[i] += forces[c] * rows[at + i];
        const scaled = stiffness[c] * rows[at + i];
        for (let j = i; j < size; j++) hessian[i * size + j] += scaled * rows[at + j];
      }
    }
  }

  private keepStep(k: number): void {
    const { solution, gradient, hessian } = this.riccati.qp;
    const m = solution.length;
    for (let i = 0; i < m; i++) {
      const step = solution[i];
      let bend = 0;
      for (let j = 0; j < m; j++) bend += hessian[i * m + j] * solution[j];
      this.steps[k * m + i] = step;
      this.slope += step * gradient[i];
      this.curvature += 0.5 * step * bend;
      this.largestStep = Math.max(this.largestStep, Math.abs(step));
    }
  }
}
