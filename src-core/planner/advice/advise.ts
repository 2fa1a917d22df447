import { formatAngle, formatRate, formatSeconds } from '../../math/formatQuantity.ts';
import { STOP_REASONS, type StopReason } from '../Plan.ts';
import type { Solution } from '../passes/Solution.ts';
import { activeLimits } from './activeLimits.ts';
import { goalFaults } from './goalFaults.ts';
import { brokenAtStart } from './obstacles.ts';
import { isKept } from '../../requirements/limits/Limit.ts';

const MOST_GOALS_TOLD = 3;
const UNFINISHED: Partial<Record<StopReason, string>> = {
  warm_start: 'Raise num_passes.',
  iteration_limit: 'Raise ilqr.max_iters or auglag.max_outer_iters.',
  penalty_limit: 'Raise auglag.penalty_max.',
  regularisation_limit: 'Raise reg.reg_max.',
  cost_limit: 'Raise ilqr.max_cost.',
};

/**
 * Why a plan breaks a limit or misses a goal, and what to try; empty when all is well. `isUnreached` marks a search
 * for the shortest time that found none, perhaps only for the final rate.
 */
export function advise(solution: Solution, stopReason: StopReason, isUnreached: boolean): string[] {
  const { manoeuvre, feasible, finalMiss } = solution;
  const faults = goalFaults(solution).slice(-MOST_GOALS_TOLD);
  if (feasible && faults.length === 0 && !isUnreached) return [];
  if (stopReason === 'cancelled') return ['The planner was cancelled before it had finished.'];

  const advice = [...(feasible ? [] : brokenLimits(solution)), ...faults.flatMap(({ sentences }) => sentences)];
  const isTooFast = isUnreached && advice.length === 0;
  if (isTooFast) {
    const miss = `${formatAngle(finalMiss.angle)} and ${formatRate(finalMiss.rate)}`;
    advice.push(
      `Even the longest manoeuvre, of ${formatSeconds(manoeuvre.mission.duration)}, misses the goal by ${miss}.`,
    );
  }
  if (stopReason === 'time_limit') {
    advice.push(
      `The planner ran into its time limit of ${formatSeconds(manoeuvre.settings.time_limit_s)}. Raise time_limit_s.`,
    );
  } else if (faults.some(({ isExplained }) => !isExplained) || isTooFast) {
    advice.push(...causesOfMiss(solution, stopReason));
  }
  return advice;
}

function brokenLimits({ manoeuvre, audits }: Solution): string[] {
  const atStart = brokenAtStart(manoeuvre);
  if (atStart.length > 0) return atStart;
  const passes =
    manoeuvre.settings.passes.length > 0 ? ' If it can be kept, raise auglag.penalty_init or max_outer_iters.' : '';
  return audits
    .filter(({ worst }) => !isKept(worst))
    .map(
      ({ limit, worstTime, activeTime }) =>
        `The ${limit.label} is broken, most at ${formatSeconds(worstTime)}, and is active for ${formatSeconds(activeTime)}. ` +
        limit.remedy +
        passes,
    );
}

function causesOfMiss(solution: Solution, stopReason: StopReason): string[] {
  const { settings, mission } = solution.manoeuvre;
  const { rods, wheels, torquers } = mission.spacecraft;
  const isTuned = settings.passes.length > 0;
  const remedy = isTuned || stopReason === 'warm_start' ? UNFINISHED[stopReason] : undefined;
  if (remedy) return [`The last pass did not converge (${STOP_REASONS[stopReason].toLowerCase()}). ${remedy}`];
  const active = activeLimits(solution);
  if (rods.length === 0 && !solution.agility.isFullyActuated) {
    const parts = wheels.length > 0 ? 'wheels' : torquers.length > 0 ? 'torquers' : 'actuators';
    return [`The working ${parts} give no torque about at least one axis. Add a wheel or magnetorquers.`, ...active];
  }
  if (active.length > 0) return [...active, 'Or allow more time for the goal.'];
  if (isTuned) {
    return [
      'No limit holds the plan back, so the weights do. Raise angle and angle_N, lower control_mult, or remove the passes.',
    ];
  }
  return [
    'No limit holds the plan back, so it may have settled on a poor way round. Raise starts, or allow more time.',
  ];
}
