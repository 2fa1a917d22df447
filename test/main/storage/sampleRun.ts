import type { NewRun } from '../../../src-main/storage/ProjectFile.ts';

/** A made-up simulation of any size, whose every number follows from `seed`. */
export function sampleRun(scenarioId: number, seed: number, samples = 10): NewRun {
  const t = Float64Array.from({ length: samples }, (_, i) => i);
  const summary = {
    finalError: seed,
    finalRate: Infinity,
    settleTime: null,
    averageError: NaN,
    effort: 0.5,
    peakRate: 0.1,
    peakMomentumShare: null,
    onTarget: false,
    failure: null,
  };
  const history = { t, signals: { error: t.map((time) => (time === 1 ? NaN : Math.sin(seed + time))) } };
  const result = { summary, history, settings: { seed }, warnings: [] };
  return { scenarioId, kind: 'simulation', scenario: { name: `Seed ${seed}` }, computeMs: 1.5, summary, result };
}
