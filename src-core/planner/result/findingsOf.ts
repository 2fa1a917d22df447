import { advise } from '../advice/advise.ts';
import type { Budget } from '../passes/Budget.ts';
import type { Solution } from '../passes/Solution.ts';
import type { ShortestResult } from '../shortest/findShortest.ts';
import { trackingGains } from '../tracking/trackingGains.ts';
import type { Findings } from './assemblePlan.ts';
import { stageRecordOf } from './StageRecord.ts';

/** Of a plan in one piece. With `search`, the solution is that of a search for the shortest time. */
export function findingsOf(solution: Solution, budget: Budget, search?: Omit<ShortestResult, 'solution'>): Findings {
  const { manoeuvre, agility, sequence, results, trajectory, audits } = solution;
  const stopReason = budget.stopReason ?? results[results.length - 1].stopReason;
  return {
    manoeuvre,
    audits,
    stages: results.map(stageRecordOf),
    iterations: results.flatMap((result) => result.iterations),
    gains: trackingGains(manoeuvre, agility, trajectory),
    settings: { ...manoeuvre.settings, starts: sequence.starts, passes: [...sequence.passes] },
    stoppedAt: budget.stopReason ? budget.iterations : null,
    warnings: search?.warnings ?? [],
    summary: { stopReason, shortest: search !== undefined, ...(search && { shortestTime: search.time }) },
    advise: (assessment) => advise(solution, assessment, stopReason, search?.time === null),
  };
}
