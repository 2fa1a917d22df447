import { describeMotion, orbitSignals } from '../history/describeMotion.ts';
import { measureFigures } from '../history/measureFigures.ts';
import { advise } from './advice/advise.ts';
import { violationsOf } from './Attempt.ts';
import type { Budget } from './Budget.ts';
import type { Plan, Stage } from './Plan.ts';
import { motionOf } from './problem/Motion.ts';
import type { Outcome } from './runPasses.ts';
import type { ShortestResult } from './shortest/findShortest.ts';
import type { Solution } from './Solution.ts';
import { trackingGains } from './trackingGains.ts';

/** With `search`, the solution is that of a search for the shortest time. */
export function assemblePlan(solution: Solution, budget: Budget, search?: Omit<ShortestResult, 'solution'>): Plan {
  const { task, agility, recipe, outcomes, motion, feasible, worstAudit: worst } = solution;
  const { mission, settings } = task;
  const last = outcomes[outcomes.length - 1];
  const maxViolation = Math.max(0, worst.worst);
  const stopReason = budget.stopReason ?? last.stopReason;
  const stages = outcomes.map((outcome, i) => stageOf(outcome, i, outcome === last ? maxViolation : undefined));
  const { history } = stages[stages.length - 1];
  const figures = measureFigures(history, mission.spacecraft, mission.tolerance);
  return {
    summary: {
      ...figures,
      feasible,
      onTarget: figures.settleTime !== null,
      maxViolation,
      worstConstraint: feasible ? null : { label: worst.limit.label, time: worst.worstTime },
      stopReason,
      advice: advise(solution, stopReason, search?.isReached === false),
      shortest: search !== undefined,
      duration: mission.duration,
      stages: stages.map((stage) => stage.summary),
    },
    history: { t: history.t, signals: { ...history.signals, ...orbitSignals(mission.orbit, history.t) } },
    stages,
    iterations: outcomes.flatMap((outcome) => outcome.iterations),
    gains: trackingGains(task, agility, motion),
    settings: { ...settings, starts: recipe.starts, passes: [...recipe.passes] },
    stoppedAt: budget.stopReason ? budget.iterations : null,
    warnings: search?.warnings ?? [],
  };
}

function stageOf(outcome: Outcome, index: number, auditedViolation?: number): Stage {
  const { problem, path, iterations, stopReason, computeMs } = outcome;
  const { mission } = problem.task;
  const { t, states, commands } = motionOf(problem, path);
  const history = describeMotion(mission, t, states, commands);
  return {
    history,
    summary: {
      ...measureFigures(history, mission.spacecraft, mission.tolerance),
      label: index === 0 ? 'Warm start' : `Pass ${index}`,
      dt: t[1],
      iterations: iterations.length,
      cost: path.cost,
      maxViolation: auditedViolation ?? Math.max(...Object.values(violationsOf(problem, path))),
      stopReason,
      computeMs,
    },
  };
}
