import type { ControlProblem, Path } from './ControlProblem.ts';
import type { Penalty } from './Penalty.ts';
import type { Regularisation } from './Regularisation.ts';
import { Riccati } from './Riccati.ts';

/** A force this small only asks for the gradient of a constraint that damps the step. */
const TOKEN_FORCE = 1e-100;

/** The affine policy δu = α d + K δx about a path: the backward pass makes it and the forward pass flies it. */
export class Policy {
  readonly problem: ControlProblem;
  private readonly riccati: Riccati;

  constructor(problem: ControlProblem) {
    this.problem = problem;
    this.riccati = new Riccati(problem, problem.workspace);
  }

  /** The largest entry of d. */
  get largestStep(): number {
    return this.riccati.arrays.prediction[2];
  }

  /** By how much the model says that a step α lowers the cost. */
  predictedGain(stepSize: number): number {
    const { prediction } = this.riccati.arrays;
    return -stepSize * (prediction[0] + stepSize * prediction[1]);
  }

  /** False if the model is not convex at some knot, which more regularisation mends. */
  backwardPass(path: Path, penalty: Penalty, regularisation: Regularisation): boolean {
    const { problem, riccati } = this;
    riccati.arrays.jitter.set(regularisation.jitter);
    problem.setNominal(path);
    problem.expandEnd();
    riccati.terminate();
    for (let k = problem.intervals - 1; k >= 0; k--) {
      const isConstrained = this.loadForces(k, path, penalty);
      problem.expand(k, isConstrained);
      if (isConstrained) riccati.addPenalties();
      if (!riccati.stepBack(k, regularisation.value)) return false;
    }
    return Number.isFinite(this.predictedGain(1));
  }

  /** Flies the policy of the last backward pass into `path`. False if it leaves the state bounds. */
  forwardPass(stepSize: number, path: Path): boolean {
    return this.problem.flyPolicy(stepSize, path);
  }

  /** False if no constraint of interval k bears on the step. */
  private loadForces(k: number, { constraints }: Path, { multipliers, weight, anticipation }: Penalty): boolean {
    const { forces, stiffness } = this.riccati.arrays;
    let isConstrained = false;
    for (let i = 0, at = k * forces.length; i < forces.length; i++, at++) {
      const force = multipliers[at] + weight * constraints[at];
      stiffness[i] = force > 0 ? weight : weight * anticipation[at];
      forces[i] = force > 0 ? force : stiffness[i] > 0 ? TOKEN_FORCE : 0;
      if (forces[i] > 0) isConstrained = true;
    }
    return isConstrained;
  }
}
