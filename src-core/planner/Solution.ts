import type { Reference } from '../guidance/Goal.ts';
import type { Agility } from './Agility.ts';
import { auditLimits, type LimitAudit } from './auditLimits.ts';
import type { Budget } from './Budget.ts';
import { missOf, type Miss } from './Miss.ts';
import { motionOf, type Motion } from './problem/Motion.ts';
import type { Task } from './problem/Task.ts';
import type { Recipe } from './Recipe.ts';
import { runPasses, type Outcome } from './runPasses.ts';

/** A recipe carried out, and judged. */
export class Solution {
  readonly task: Task;
  readonly agility: Agility;
  readonly recipe: Recipe;
  readonly outcomes: readonly Outcome[];
  readonly motion: Motion;
  readonly audits: readonly LimitAudit[];
  /** Of the limit that is most broken, or nearest to it. */
  readonly worstAudit: LimitAudit;
  readonly constraintTolerance: number;
  readonly feasible: boolean;
  readonly finalMiss: Miss;
  private readonly references: readonly Reference[];

  constructor(task: Task, agility: Agility, recipe: Recipe, budget: Budget) {
    this.task = task;
    this.agility = agility;
    this.recipe = recipe;
    this.outcomes = runPasses(task, agility, recipe, budget);
    const { problem, path } = this.outcomes[this.outcomes.length - 1];
    this.references = problem.references;
    this.motion = motionOf(problem, path);
    this.audits = auditLimits(task, this.motion);
    this.worstAudit = this.audits.reduce((a, b) => (b.worst > a.worst ? b : a));
    // A draft's loose tolerance must not pass for the plan's because the planner was stopped early.
    const lastPass = Math.min(
      task.settings.passes.length > 0 ? (task.settings.num_passes ?? Infinity) : Infinity,
      recipe.passes.length,
    );
    this.constraintTolerance = recipe.passes[Math.max(0, lastPass - 1)].auglag.constraint_tol;
    this.feasible = this.worstAudit.worst <= this.constraintTolerance;
    this.finalMiss = this.missAt(problem.intervals);
  }

  missAt(knot: number): Miss {
    const { t, states } = this.motion;
    const size = states.length / t.length;
    return missOf(this.references[knot], states.slice(knot * size, (knot + 1) * size));
  }
}
