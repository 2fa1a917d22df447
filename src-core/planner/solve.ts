import { goalAt } from '../guidance/Goal.ts';
import type { Mission } from '../guidance/Mission.ts';
import { DEGREE } from '../math/units.ts';
import { brokenAtStart, goalConflicts } from './advice/obstacles.ts';
import { assessAgility } from './Agility.ts';
import type { Budget } from './Budget.ts';
import type { PlannerSettings } from './plannerSchema.ts';
import { buildTask } from './problem/Task.ts';
import { chooseRecipe } from './Recipe.ts';
import { Solution } from './Solution.ts';
import { PRESET_STYLES, type Style } from './Style.ts';

/** A fault that an automatic plan can have, and the style of a further try that may mend it. */
interface Remedy {
  /** The setting that it chooses anew, which the user must have left to the planner. */
  readonly changes: 'passes' | 'starts';
  isNeeded(solution: Solution): boolean;
  restyle(style: Style): Style;
}

/** An error that has been under this and then grows by as much again is winding, or a spike. */
const WINDING = 40 * DEGREE;

const REMEDIES: readonly Remedy[] = [
  {
    changes: 'passes',
    isNeeded: ({ feasible, task, constraintTolerance }) =>
      !feasible && brokenAtStart(task, constraintTolerance).length === 0,
    restyle: (style) => ({ ...thorough(style), draftPenalty: 3e4 }),
  },
  {
    changes: 'passes',
    isNeeded: (solution) =>
      !isOnGoal(solution) && goalConflicts(solution.task, solution.task.mission.duration).length === 0,
    // Where time runs out, the final angle comes before the final rate.
    restyle: (style) => ({ ...thorough(style), finalRate: 0.001, finalWeight: [10, 30] }),
  },
  {
    changes: 'starts',
    isNeeded: (solution) =>
      solution.task.settings.preset !== 'fast' && solution.recipe.starts > 1 && errorsOf(solution).relapse > WINDING,
    restyle: (style) => ({ ...style, starts: 3 * style.starts }),
  },
];

function thorough(style: Style): Style {
  return {
    ...style,
    draftKnots: 2 * style.draftKnots,
    starts: 32,
    iterations: [60, 150],
    costTolerance: [0.25, 0.025],
  };
}

/** Plans, and tries again for each fault of the best plan so far that a setting left automatic could mend. */
export function solve(mission: Mission, settings: PlannerSettings, budget: Budget): Solution {
  const task = buildTask(mission, settings);
  const agility = assessAgility(task);
  const style = PRESET_STYLES[settings.preset];
  let best = new Solution(task, agility, chooseRecipe(task, agility, style), budget);
  if (settings.num_passes !== undefined) return best;
  const isAutomatic = { passes: settings.passes.length === 0, starts: settings.starts === undefined };
  for (const [i, remedy] of REMEDIES.entries()) {
    if (budget.stopReason || !isAutomatic[remedy.changes] || !remedy.isNeeded(best)) continue;
    budget.enterPart('Looking for a better plan', i + 1, REMEDIES.length + 1);
    const next = new Solution(task, agility, chooseRecipe(task, agility, remedy.restyle(style)), budget);
    if (isBetter(next, best)) best = next;
  }
  return best;
}

/** With room to spare. */
function isOnGoal({ finalMiss, task }: Solution): boolean {
  return finalMiss.angle < task.mission.tolerance / 2;
}

/** Limits come first, then the final error, then the error on the way. */
function isBetter(a: Solution, b: Solution): boolean {
  if (a.feasible !== b.feasible) return a.feasible;
  const excess = a.worstAudit.worst - b.worstAudit.worst;
  if (!a.feasible && Math.abs(excess) > a.constraintTolerance) return excess < 0;
  if (isOnGoal(a) && isOnGoal(b)) return errorsOf(a).mean < errorsOf(b).mean;
  return a.finalMiss.angle < b.finalMiss.angle;
}

/** The mean error over the knots, and the most that it climbs back after nearing the last goal. */
function errorsOf(solution: Solution): { mean: number; relapse: number } {
  const { goals } = solution.task.mission;
  const { t } = solution.motion;
  let sum = 0;
  let relapse = 0;
  let least = Infinity;
  t.forEach((time, knot) => {
    const { angle } = solution.missAt(knot);
    const isSameGoal = knot > 0 && goalAt(goals, time) === goalAt(goals, t[knot - 1]);
    least = isSameGoal ? Math.min(least, angle) : angle;
    // Leaving one goal early for the next is no fault.
    if (least < WINDING && goalAt(goals, time) === goals.at(-1)) relapse = Math.max(relapse, angle - least);
    sum += angle;
  });
  return { mean: sum / t.length, relapse };
}
