import { Path } from './ControlProblem.ts';
import { Penalty } from './Penalty.ts';
import type { Policy } from './Policy.ts';
import { Regularisation } from './Regularisation.ts';
import type { SolverSettings, SolverStop } from './SolverSettings.ts';
import { FRUITLESS_OUTER, RELATIVE_ABOVE } from './tuning.ts';

/**
 * Augmented-Lagrangian iLQR from one starting path, an iteration at a time, so that several can race and any can be
 * stopped. Descents of one problem may share a policy, which holds nothing between iterations.
 */
export class Descent {
  path: Path;
  readonly penalty: Penalty;
  readonly regularisation: Regularisation;
  outer = 0;
  /** α of the last iteration; 0 if it took no step. */
  stepSize = 0;
  stopReason?: SolverStop;
  private readonly policy: Policy;
  private readonly settings: SolverSettings;
  private trial: Path;
  private inner = 0;
  private fruitlessSteps = 0;
  private fruitlessOuters = 0;
  private innerStop?: SolverStop;
  private outerCost: number;
  private outerViolation = Infinity;

  constructor(policy: Policy, settings: SolverSettings, start: Path) {
    this.policy = policy;
    this.settings = settings;
    this.path = start;
    this.trial = new Path(policy.problem);
    this.penalty = new Penalty(start.constraints.length, settings.auglag);
    this.regularisation = new Regularisation(policy.problem.commandSize, settings.reg);
    this.outerCost = start.cost;
  }

  get violation(): number {
    const { constraints } = this.path;
    let worst = 0;
    for (let i = 0; i < constraints.length; i++) if (constraints[i] > worst) worst = constraints[i];
    return worst;
  }

  iterate(): void {
    if (this.innerStop) this.beginOuterIteration();
    this.innerStop = this.innerIteration();
    if (this.innerStop) this.stopReason = this.judgeOuterIteration(this.innerStop);
  }

  private innerIteration(): SolverStop | undefined {
    const { policy, penalty, regularisation } = this;
    const { ilqr } = this.settings;
    this.stepSize = 0;
    const merit = this.path.cost + penalty.costOf(this.path);
    if (!(merit <= ilqr.max_cost)) return 'cost_limit';
    while (!policy.backwardPass(this.path, penalty, regularisation)) {
      if (!regularisation.afterFailedBackwardPass()) return 'regularisation_limit';
    }
    if (policy.largestStep < ilqr.grad_tol || policy.predictedGain(1) === 0) return 'converged';

    const gain = this.lineSearch(merit);
    if (gain > 0) {
      regularisation.afterSuccess(this.stepSize);
      this.fruitlessSteps = 0;
      if (gain < this.scaled(ilqr.cost_tol)) return 'converged';
    } else {
      if (!regularisation.afterFailedLineSearch()) return 'regularisation_limit';
      if (++this.fruitlessSteps >= ilqr.z_count_lim) return 'stalled';
    }
    return ++this.inner >= ilqr.max_iters ? 'iteration_limit' : undefined;
  }

  /** Takes the longest acceptable step and returns what it gained; 0 if there is none. */
  private lineSearch(merit: number): number {
    const { policy, penalty, path, trial } = this;
    const { max_iters, beta1, beta2 } = this.settings.linesearch;
    penalty.decayAnticipation();
    for (let halvings = 0, stepSize = 1; halvings <= max_iters; halvings++, stepSize /= 2) {
      if (!policy.forwardPass(stepSize, trial)) continue;
      const gain = merit - trial.cost - penalty.costOf(trial);
      const ratio = gain / policy.predictedGain(stepSize);
      if (!(gain > 0 && ratio >= beta1 && ratio <= beta2)) {
        penalty.learnFrom(path, trial);
        continue;
      }
      this.path = trial;
      this.trial = path;
      this.stepSize = stepSize;
      return gain;
    }
    return 0;
  }

  /** Why the pass ends here; undefined if another outer iteration is due. */
  private judgeOuterIteration(innerStop: SolverStop): SolverStop | undefined {
    if (innerStop === 'cost_limit' || innerStop === 'regularisation_limit') return innerStop;
    const { auglag } = this.settings;
    const { violation, penalty, path } = this;
    if (violation <= auglag.constraint_tol) {
      const isUnconstrained = innerStop !== 'iteration_limit' && penalty.costOf(path) === 0;
      if (isUnconstrained || Math.abs(path.cost - this.outerCost) < this.scaled(auglag.total_cost_tol))
        return innerStop;
    } else {
      // A penalty that is small beside the cost cannot be expected to mend anything yet.
      const isStiff = penalty.costOf(path) > path.cost;
      const isAtCeiling = penalty.weight >= auglag.penalty_max;
      const isFruitless = violation > FRUITLESS_OUTER.share * this.outerViolation && (isStiff || isAtCeiling);
      this.fruitlessOuters = isFruitless ? this.fruitlessOuters + 1 : 0;
      if (this.fruitlessOuters >= FRUITLESS_OUTER.count) return isAtCeiling ? 'penalty_limit' : 'stalled';
    }
    return this.outer + 1 >= auglag.max_outer_iters ? 'iteration_limit' : undefined;
  }

  private scaled(costTolerance: number): number {
    return costTolerance * Math.max(1, this.path.cost / RELATIVE_ABOVE);
  }

  private beginOuterIteration(): void {
    this.outerCost = this.path.cost;
    this.outerViolation = this.violation;
    this.penalty.update(this.path);
    this.outer++;
    this.inner = this.fruitlessSteps = 0;
    this.regularisation.value = Math.min(this.regularisation.value, this.settings.reg.reg_init);
  }
}
