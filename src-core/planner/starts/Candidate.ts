import type { ConstraintKind } from '../../requirements/limits/buildLimits.ts';
import type { PassSettings } from '../settings/passSchema.ts';
import { COST_TERMS, type Iteration } from '../Plan.ts';
import type { SlewProblem } from '../problem/SlewProblem.ts';
import { SNAPSHOT_INTERVALS } from '../problem/tuning.ts';
import { correctErrors, packSnapshot } from '../passes/snapshot.ts';
import { Path } from '../solver/ControlProblem.ts';
import { Descent } from '../solver/Descent.ts';
import type { Policy } from '../solver/Policy.ts';

/** A pass that runs very long keeps coarser snapshots, to bound the run's size. */
const snapshotIntervals = (iteration: number): number => (iteration < 300 ? SNAPSHOT_INTERVALS : 20);

/** A descent from one start, with the record of its iterations. */
export class Candidate {
  readonly start: Path;
  readonly descent: Descent;
  private readonly iterations: Iteration[] = [];
  private published = 0;
  private readonly problem: SlewProblem;
  private readonly stage: number;

  constructor(problem: SlewProblem, policy: Policy, pass: PassSettings, start: Path, stage: number) {
    this.problem = problem;
    this.stage = stage;
    this.start = start;
    this.descent = new Descent(policy, pass, new Path(problem).set(start));
  }

  iterate(): void {
    const { descent, problem, iterations } = this;
    descent.iterate();
    const { path } = descent;
    const [angle, rate, effort, wheels] = COST_TERMS.map((_, i) => path.terms[i]);
    iterations.push({
      stage: this.stage,
      outer: descent.outer,
      cost: path.cost,
      terms: { angle, rate, effort, wheels },
      violations: violationsOf(problem, path),
      stepSize: descent.stepSize,
      regularisation: descent.regularisation.value,
      penalty: descent.penalty.weight,
      snapshot: packSnapshot(problem, path, snapshotIntervals(iterations.length)),
    });
  }

  /** The iterations since the last call. */
  publish(): Iteration[] {
    const fresh = this.iterations.slice(this.published);
    for (const { snapshot } of fresh) correctErrors(this.problem, snapshot, snapshotIntervals(this.published++));
    return fresh;
  }
}

/** The worst violation of each kind of limit, as the solver samples them. */
export function violationsOf(problem: SlewProblem, { constraints }: Path): Partial<Record<ConstraintKind, number>> {
  const violations: Partial<Record<ConstraintKind, number>> = {};
  problem.manoeuvre.limits.forEach(({ kind, clearance = 0 }, i) => {
    const margin = problem.margin + clearance;
    let worst = violations[kind] ?? 0;
    for (let at = 2 * i; at < constraints.length; at += problem.constraintCount) {
      worst = Math.max(worst, constraints[at] - margin, constraints[at + 1] - margin);
    }
    violations[kind] = worst;
  });
  return violations;
}
