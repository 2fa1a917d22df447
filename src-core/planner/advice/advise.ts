import type { FieldPath } from '../../input/InputError.ts';
import { formatAngle, formatRate, formatSeconds } from '../../math/formatQuantity.ts';
import type { Assessment } from '../../requirements/Assessment.ts';
import { describeBreach } from '../../requirements/describeAssessment.ts';
import { lostGoals } from '../automatic/solveBeyondTheWheels.ts';
import type { Solution } from '../passes/Solution.ts';
import { STOP_REASONS, type StopReason } from '../Plan.ts';
import type { Manoeuvre } from '../problem/Manoeuvre.ts';
import { stateAtKnot } from '../problem/trajectoryRows.ts';
import { missAt } from '../shortest/arrival.ts';
import { activeLimits } from './activeLimits.ts';
import type { Advice } from './Advice.ts';
import { goalAdvice } from './goalAdvice.ts';
import { momentumHint } from './momentumConflict.ts';
import { brokenAtStart } from './obstacles.ts';
import { MOST_GOALS_TOLD } from './tuning.ts';

/** What to raise in the last pass when it stops short. */
const UNFINISHED: Partial<Record<StopReason, { label: string; path: FieldPath }>> = {
  iteration_limit: { label: 'its iterations, or its outer iterations', path: ['ilqr', 'max_iters'] },
  penalty_limit: { label: 'its largest penalty', path: ['auglag', 'penalty_max'] },
  regularisation_limit: { label: 'its largest ρ', path: ['reg', 'reg_max'] },
  cost_limit: { label: 'its largest cost', path: ['ilqr', 'max_cost'] },
};

/**
 * Why a plan of one piece breaks a limit or misses a goal, and what to try; empty when all is well. `isUnreached` marks
 * a search for the shortest time that found none, perhaps only for the final rate.
 */
export function advise(
  solution: Solution,
  assessment: Assessment,
  stopReason: StopReason,
  isUnreached: boolean,
): Advice[] {
  const { manoeuvre, trajectory } = solution;
  if (assessment.passed && !isUnreached) return [];
  const missed = assessment.goals.filter(({ met }) => !met).slice(-MOST_GOALS_TOLD);
  const goals = missed.map((result) => goalAdvice(manoeuvre, result));
  const advice = [...brokenLimits(manoeuvre, assessment), ...goals.flatMap((goal) => goal.advice)];
  const isTooFast = isUnreached && advice.length === 0;
  if (isTooFast) {
    const { mission } = manoeuvre;
    const { angle, rate } = missAt(mission, mission.duration, stateAtKnot(trajectory, trajectory.t.length - 1));
    const miss = `${formatAngle(angle)} and ${formatRate(rate)}`;
    const message = `Even the longest manoeuvre, of ${formatSeconds(manoeuvre.mission.duration)}, misses the goal by ${miss}.`;
    advice.push({ message, path: ['duration_s'] });
  }
  if (isTooFast || goals.some(({ isExplained }) => !isExplained)) {
    const message =
      'With that much stored momentum, the planner makes only a brief try. Mend that first, and plan again.';
    const wasBrief = lostGoals(manoeuvre.mission, manoeuvre.settings).length > 0;
    advice.push(...(wasBrief ? [{ message }] : causesOfMiss(solution, stopReason)));
  }
  return stoppedEarly(stopReason) ?? advice;
}

/** Nothing else can be said of a plan that was not finished. */
export function stoppedEarly(stopReason: StopReason): Advice[] | undefined {
  if (stopReason === 'cancelled') return [{ message: 'The planner was cancelled before it had finished.' }];
  if (stopReason !== 'time_limit') return undefined;
  return [{ message: 'The planner ran into its time limit. Raise it.', path: ['planner', 'time_limit_s'] }];
}

export function brokenLimits(manoeuvre: Manoeuvre, { limits }: Assessment): Advice[] {
  const atStart = brokenAtStart(manoeuvre);
  if (atStart.length > 0) return atStart;
  const broken = limits.filter(({ met }) => !met);
  const advice = broken.map((result): Advice => {
    const planned = manoeuvre.limits.find(({ label }) => label === result.label);
    const remedy =
      planned?.remedy ?? (result.kind === 'battery' ? 'Leave out a load, or face the Sun for longer.' : '');
    return { message: `The plan ${describeBreach(result)}. ${remedy}`.trim(), path: result.field };
  });
  const { length } = manoeuvre.settings.passes;
  if (length === 0 || broken.every(({ kind }) => kind === 'battery')) return advice;
  const message = 'If it can be kept, raise the first penalty or the outer iterations of the last pass.';
  return [...advice, { message, path: [...lastPass(manoeuvre), 'auglag', 'penalty_init'] }];
}

function lastPass({ settings: { passes, num_passes } }: Manoeuvre): FieldPath {
  return ['planner', 'passes', Math.max(0, Math.min(num_passes ?? Infinity, passes.length) - 1)];
}

/** What holds back a plan whose goal could be held, were it reached. */
function causesOfMiss(solution: Solution, stopReason: StopReason): Advice[] {
  const { manoeuvre, agility } = solution;
  const { rods, wheels, torquers } = manoeuvre.mission.spacecraft;
  const isTuned = manoeuvre.settings.passes.length > 0;
  if (stopReason === 'warm_start') {
    return [{ message: 'No pass was run. Raise the number of passes to run.', path: ['planner', 'num_passes'] }];
  }
  const unfinished = isTuned && UNFINISHED[stopReason];
  if (unfinished) {
    const message = `The last pass did not converge (${STOP_REASONS[stopReason].toLowerCase()}). Raise ${unfinished.label}.`;
    return [{ message, path: [...lastPass(manoeuvre), ...unfinished.path] }];
  }
  const active = activeLimits(solution);
  if (rods.length === 0 && !agility.isFullyActuated) {
    const parts = wheels.length > 0 ? 'wheels' : torquers.length > 0 ? 'torquers' : 'actuators';
    const message = `The working ${parts} give no torque about at least one axis. Add a wheel or magnetorquers.`;
    return [{ message, path: ['spacecraft', 'wheels'] }, ...active];
  }
  if (active.length > 0) return [...active, momentumHint(solution) ?? { message: 'Or allow more time for the goal.' }];
  if (isTuned) {
    const message =
      'No limit holds the plan back, so the weights do. Raise those of the angle, lower that of the effort, or remove the passes.';
    return [{ message, path: [...lastPass(manoeuvre), 'cost', 'angle'] }];
  }
  const message =
    'No limit holds the plan back, so it may have settled on a poor way round. Try more starts, or allow more time.';
  return [{ message, path: ['planner', 'starts'] }];
}
