import { goalAt } from '../../guidance/Goal.ts';
import { LIMIT_TOLERANCE } from '../../requirements/limits/Limit.ts';
import { brokenAtStart, goalConflicts } from '../advice/obstacles.ts';
import type { Budget } from '../passes/Budget.ts';
import { errorsOf, Solution } from '../passes/Solution.ts';
import { assessAgility } from '../problem/Agility.ts';
import { firstKnotOfHold } from '../problem/loadCosts.ts';
import type { Manoeuvre } from '../problem/Manoeuvre.ts';
import { RACE } from '../starts/tuning.ts';
import { firmerHold } from './choosePasses.ts';
import { chooseSequence } from './chooseSequence.ts';
import { PRESETS, type Preset } from './presets.ts';
import { HOLD, RETRY } from './tuning.ts';
import { lostGoals, solveBeyondTheWheels } from './solveBeyondTheWheels.ts';

/** A fault that an automatic plan can have, and the preset of a further try that may mend it. */
interface Retry {
  /** The setting that it chooses anew, which the user must have left to the planner. */
  readonly changes: 'passes' | 'starts';
  readonly isWorthAnyWork?: boolean;
  isNeeded(solution: Solution): boolean;
  adjust(preset: Preset): Preset;
}

const RETRIES: readonly Retry[] = [
  {
    changes: 'passes',
    isWorthAnyWork: true,
    isNeeded: ({ feasible, manoeuvre }) => !feasible && brokenAtStart(manoeuvre).length === 0,
    adjust: (preset) => ({ ...thorough(preset), ...RETRY.forLimits }),
  },
  {
    changes: 'passes',
    isNeeded: (solution) => (isHeld(solution) ? holdCostsMuch(solution) : mayBeReached(solution)),
    adjust: (preset) => ({ ...thorough(preset), ...RETRY.forHold }),
  },
  {
    changes: 'passes',
    isNeeded: (solution) => !isHeld(solution) && !endsOnGoal(solution) && mayBeReached(solution),
    adjust: (preset) => ({ ...thorough(preset), ...RETRY.forArrival }),
  },
  {
    changes: 'starts',
    isNeeded: (solution) =>
      solution.manoeuvre.settings.preset !== 'fast' &&
      solution.sequence.starts > 1 &&
      relapseOf(solution) > RETRY.winding,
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
  const mayRetry = settings.num_passes === undefined;
  const isAutomatic = { passes: settings.passes.length === 0, starts: settings.starts === undefined };
  const lost = lostGoals(manoeuvre.mission, settings);
  if (lost.length > 0) return solveBeyondTheWheels(manoeuvre, agility, lost, budget);
  let work = 0;
  const solve = (preset: Preset): Solution => {
    const solution = new Solution(manoeuvre, agility, chooseSequence(manoeuvre, agility, preset), budget);
    work += workOf(solution);
    const mayHold = mayRetry && isAutomatic.passes && preset.holdWeight[1] > 0 && !budget.stopReason;
    const needsHold = mayHold && work < RETRY.mostWork && !isHeld(solution) && mayBeReached(solution);
    return needsHold ? withFirmerHold(solution, budget) : solution;
  };

  const preset = PRESETS[settings.preset];
  let best = solve(preset);
  for (const [i, retry] of RETRIES.entries()) {
    if (!mayRetry || budget.stopReason || !isAutomatic[retry.changes] || !retry.isNeeded(best)) continue;
    if (work > RETRY.mostWork && !retry.isWorthAnyWork) continue;
    budget.enterPart('Looking for a better plan', i + 1, RETRIES.length + 1);
    const next = solve(retry.adjust(preset));
    if (isBetter(next, best)) best = next;
  }
  return best;
}

/** About the knots times the iterations. Unlike the clock, it makes the same choices on every machine. */
function workOf({ results, sequence }: Solution): number {
  const race = sequence.starts * (RACE.firstRound + RACE.laterRounds / (RACE.cut - 1)) * results[0].problem.intervals;
  return results.reduce((sum, { problem, iterations }) => sum + problem.intervals * iterations.length, race);
}

/** The same way round with one more pass, if that is better. */
function withFirmerHold(solution: Solution, budget: Budget): Solution {
  const { manoeuvre, agility, sequence, results } = solution;
  const passes = [...sequence.passes, firmerHold(sequence.passes[sequence.passes.length - 1])];
  budget.enterPart('Holding the goal more firmly', 1, RETRIES.length + 1);
  const firmer = new Solution(manoeuvre, agility, { ...sequence, passes }, budget, results);
  return isBetter(firmer, solution) ? firmer : solution;
}

function mayBeReached({ manoeuvre }: Solution): boolean {
  return goalConflicts(manoeuvre, manoeuvre.mission.duration).length === 0;
}

function isHeld({ manoeuvre: { mission }, trajectory, errors }: Solution): boolean {
  const held = errors.subarray(firstKnotOfHold(mission, trajectory.t, HOLD.share));
  return held.every((error) => error < HOLD.toleranceShare * mission.tolerance);
}

/** The draft's way round could be held only by arriving much later, so another may do better. */
function holdCostsMuch({ manoeuvre, errors, results }: Solution): boolean {
  return (
    manoeuvre.settings.preset !== 'fast' &&
    mean(errors) > RETRY.costlyHold * mean(errorsOf(results[1])) + manoeuvre.mission.tolerance
  );
}

/** With room to spare. */
function endsOnGoal({ finalMiss, manoeuvre }: Solution): boolean {
  return finalMiss.angle < manoeuvre.mission.tolerance / 2;
}

/** Limits come first, then the hold, then the final error, then the error on the way. */
function isBetter(a: Solution, b: Solution): boolean {
  if (a.feasible !== b.feasible) return a.feasible;
  const excess = a.worstAudit.worst - b.worstAudit.worst;
  if (!a.feasible && Math.abs(excess) > LIMIT_TOLERANCE) return excess < 0;
  if (isHeld(a) !== isHeld(b)) return isHeld(a);
  if (isHeld(a) || (endsOnGoal(a) && endsOnGoal(b))) return mean(a.errors) < mean(b.errors);
  return a.finalMiss.angle < b.finalMiss.angle;
}

const mean = (values: Float64Array): number => values.reduce((sum, value) => sum + value) / values.length;

/** The most that the error climbs back after nearing the last goal. Leaving an earlier goal for the next is no fault. */
function relapseOf({ manoeuvre: { mission }, trajectory, errors }: Solution): number {
  const last = goalAt(mission.goals, mission.duration);
  let relapse = 0;
  let least = Infinity;
  errors.forEach((error, knot) => {
    if (goalAt(mission.goals, trajectory.t[knot]) !== last) return;
    least = Math.min(least, error);
    if (least < RETRY.winding) relapse = Math.max(relapse, error - least);
  });
  return relapse;
}
