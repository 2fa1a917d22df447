import { describe, expect, it } from 'vitest';
import { stagesAt } from '../../../src-renderer/passes/replay.ts';
import { planRun, scenarioCase } from '../../core/presentation/runs.ts';

const passes = [10, 5].map((dt) => ({ dt, auglag: { max_outer_iters: 1 }, ilqr: { max_iters: 3 } }));
const { iterations, stages } = planRun(scenarioCase('plan/half-turn', { 'planner.passes': passes })).result;
const finished = stages.map(({ history }) => history);

const sketch = (count: number, stored = finished) =>
  stagesAt(iterations, stored, count).map(
    ({ stage, history, ahead }) => `${stage} ${ahead ? 'ahead' : history === finished[stage] ? 'done' : 'snapshot'}`,
  );

describe('stagesAt', () => {
  it('goes from the warm start, through snapshots, to each pass’s own result', () => {
    expect(iterations.map(({ stage }) => stage)).toEqual([1, 1, 1, 2, 2, 2]);
    expect(sketch(0)).toEqual(['0 done', '1 ahead', '2 ahead']);
    expect(sketch(2)).toEqual(['0 done', '1 ahead', '1 snapshot', '2 ahead']);
    expect(sketch(3)).toEqual(['0 done', '1 done', '2 ahead']);
    expect(sketch(6)).toEqual(['0 done', '1 done', '2 done']);
  });

  it('shows a running plan by snapshots, which end where the passes do', () => {
    expect(sketch(4, [])).toEqual(['1 snapshot', '2 snapshot']);
    const last = stagesAt(iterations, [], 6)[1].history;
    expect(last.signals.error!.at(-1)).toBeCloseTo(finished[2].signals.error!.at(-1)!, 5);
  });
});
