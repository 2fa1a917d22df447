import { goalAt } from '../../guidance/Goal.ts';
import { brokenAtStart, goalConflicts } from '../advice/obstacles.ts';
import { assessAgility } from '../problem/Agility.ts';
import type { Budget } from '../passes/Budget.ts';
import type { Manoeuvre } from '../problem/Manoeuvre.ts';
import { chooseSequence } from './chooseSequence.ts';
import { Solution } from '../passes/Solution.ts';
import { PRESETS, type Preset } from './presets.ts';
import { RETRY } from './tuning.ts';
import { LIMIT_TOLERANCE } from '../../requirements/limits/Limit.ts';

/** A fault that an automatic plan can have, and the preset of a further try that may mend it. */
interface Retry {
  /** The setting that it chooses anew, which the user must have left to the planner. */
  readonly changes: 'passes' | 'starts';
  isNeeded(solution: Solution): boolean;
  adjust(preset: Preset): Preset;
}

const RETRIES: readonly Retry[] = [
  {
    changes: 'passes',
    isNeeded: ({ feasible, manoeuvre }) => !feasible && brokenAtStart(manoeuvre).length === 0,
    adjust: (preset) => ({ ...thorough(preset), ...RETRY.forLimits }),
  },
  {
    changes: 'passes',
    isNeeded: (solution) =>
      !isOnGoal(solution) && goalConflicts(solution.manoeuvre, solution.manoeuvre.mission.duration).length === 0,
    adjust: (preset) => ({ ...thorough(preset), ...RETRY.forArrival }),
  },
  {
    changes: 'starts',
    isNeeded: (solution) =>
      solution.manoeuvre.settings.preset !== 'fast' &&
      solution.sequence.starts > 1 &&
      errorsOf(solution).relapse > RETRY.winding,
    adjust: (preset) => ({ ...preset, starts: RETRY.startFactor * preset.starts }),
  },
];

function thorough(preset: Preset): Preset {
  return { ...preset, ...RETRY.thorough, draftKnots: RETRY.knotFactor * preset.draftKnots };
}

/** Plans, and tries again for each fault of the best plan so far that a setting left automatic could mend. */
export function solveWithRetries(manoeuvre: Manoeuvre, budget: Budget): Solution {
  const { settings } = manoeuvre;
  const agility = assessAgility(manoeuvre);
  const preset = PRESETS[settings.preset];
  let best = new Solution(manoeuvre, agility, chooseSequence(manoeuvre, agility, preset), budget);
  if (settings.num_passes !== undefined) return best;
  const isAutomatic = { passes: settings.passes.length === 0, starts: settings.starts === undefined };
  for (const [i, retry] of RETRIES.entries()) {
    if (budget.stopReason || !isAutomatic[retry.changes] || !retry.isNeeded(best)) continue;
    budget.enterPart('Looking for a better plan', i + 1, RETRIES.length + 1);
    const next = new Solution(manoeuvre, agility, chooseSequence(manoeuvre, agility, retry.adjust(preset)), budget);
    if (isBetter(next, best)) best = next;
  }
  return best;
}

/** With room to spare. */
function isOnGoal({ finalMiss, manoeuvre }: Solution): boolean {
  return finalMiss.angle < manoeuvre.mission.tolerance / 2;
}

/** Limits come first, then the final error, then the error on the way. */
function isBetter(a: Solution, b: Solution): boolean {
  if (a.feasible !== b.feasible) return a.feasible;
  const excess = a.worstAudit.worst - b.worstAudit.worst;
  if (!a.feasible && Math.abs(excess) > LIMIT_TOLERANCE) return excess < 0;
  if (isOnGoal(a) && isOnGoal(b)) return errorsOf(a).mean < errorsOf(b).mean;
  return a.finalMiss.angle < b.finalMiss.angle;
}

/** The mean error over the knots, and the most that it climbs back after nearing the last goal. */
function errorsOf(solution: Solution): { mean: number; relapse: number } {
  const { goals } = solution.manoeuvre.mission;
  const { t } = solution.trajectory;
  let sum = 0;
  let relapse = 0;
  let least = Infinity;
  t.forEach((time, knot) => {
    const { angle } = solution.missAt(knot);
    const isSameGoal = knot > 0 && goalAt(goals, time) === goalAt(goals, t[knot - 1]);
    least = isSameGoal ? Math.min(least, angle) : angle;
    // Leaving one goal early for the next is no fault.
    if (least < RETRY.winding && goalAt(goals, time) === goals.at(-1)) relapse = Math.max(relapse, angle - least);
    sum += angle;
  });
  return { mean: sum / t.length, relapse };
}
