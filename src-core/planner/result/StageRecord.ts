import type { PassResult } from '../passes/runPasses.ts';
import type { StageSummary } from '../Plan.ts';
import { trajectoryOf, type Trajectory } from '../problem/Trajectory.ts';
import { violationsOf } from '../starts/Candidate.ts';

/** What is kept of the warm start or of a pass. Plain data. */
export interface StageRecord extends Pick<
  StageSummary,
  'dt' | 'iterations' | 'cost' | 'maxViolation' | 'stopReason' | 'computeMs'
> {
  readonly trajectory: Trajectory;
}

export function stageRecordOf({ problem, path, iterations, stopReason, computeMs }: PassResult): StageRecord {
  const trajectory = trajectoryOf(problem, path);
  return {
    trajectory,
    dt: trajectory.t[1],
    iterations: iterations.length,
    cost: path.cost,
    maxViolation: Math.max(...Object.values(violationsOf(problem, path))),
    stopReason,
    computeMs,
  };
}
