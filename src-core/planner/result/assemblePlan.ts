import { describeMotion, orbitSignals } from '../../history/describeMotion.ts';
import { measureFigures } from '../../history/measureFigures.ts';
import { advise } from '../advice/advise.ts';
import { violationsOf } from '../starts/Candidate.ts';
import type { Budget } from '../passes/Budget.ts';
import type { Plan, Stage } from '../Plan.ts';
import { trajectoryOf } from '../problem/Trajectory.ts';
import type { PassResult } from '../passes/runPasses.ts';
import type { ShortestResult } from '../shortest/findShortest.ts';
import type { Solution } from '../passes/Solution.ts';
import { trackingGains } from '../tracking/trackingGains.ts';

/** With `search`, the solution is that of a search for the shortest time. */
export function assemblePlan(solution: Solution, budget: Budget, search?: Omit<ShortestResult, 'solution'>): Plan {
  const { manoeuvre, agility, sequence, results, trajectory, feasible, worstAudit: worst } = solution;
  const { mission, settings } = manoeuvre;
  const last = results[results.length - 1];
  const maxViolation = Math.max(0, worst.worst);
  const stopReason = budget.stopReason ?? last.stopReason;
  const stages = results.map((result, i) => stageOf(result, i, result === last ? maxViolation : undefined));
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
    iterations: results.flatMap((result) => result.iterations),
    gains: trackingGains(manoeuvre, agility, trajectory),
    settings: { ...settings, starts: sequence.starts, passes: [...sequence.passes] },
    stoppedAt: budget.stopReason ? budget.iterations : null,
    warnings: search?.warnings ?? [],
  };
}

function stageOf(result: PassResult, index: number, auditedViolation?: number): Stage {
  const { problem, path, iterations, stopReason, computeMs } = result;
  const { mission } = problem.manoeuvre;
  const { t, states, commands } = trajectoryOf(problem, path);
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
