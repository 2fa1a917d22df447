import type { History } from '../../src-core/history/History.ts';
import type { Iteration } from '../../src-core/planner/Plan.ts';
import { unpackSnapshot } from '../../src-core/planner/passes/snapshot.ts';

export interface StageAt {
  /** 0 is the warm start. */
  readonly stage: number;
  readonly history: History;
  /** The replay has not reached the end of this stage; this is where it will get to. */
  readonly ahead: boolean;
}

/**
 * Each stage's trajectory after that many iterations. `finished` has those of a stored plan; while the planner runs
 * it is empty, and each pass is shown by its latest snapshot.
 */
export function stagesAt(iterations: readonly Iteration[], finished: readonly History[], count: number): StageAt[] {
  const latest = new Map(iterations.slice(0, count).map((iteration) => [iteration.stage, iteration]));
  const unfinished = new Set(iterations.slice(count).map(({ stage }) => stage));
  const next = Math.min(...unfinished);
  const stored = finished.map((history, stage) => ({ stage, history, ahead: stage >= next }));
  const underWay = [...latest]
    .filter(([stage]) => unfinished.has(stage) || stage >= finished.length)
    .map(([stage, { snapshot }]) => ({ stage, history: unpackSnapshot(snapshot), ahead: false }));
  return [...stored, ...underWay].sort((a, b) => a.stage - b.stage);
}

export function stageLabel(stage: number): string {
  return stage === 0 ? 'Warm start' : `Pass ${stage}`;
}
