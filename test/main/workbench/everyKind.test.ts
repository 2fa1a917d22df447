import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import type { JsonObject } from '../../../src-core/input/json.ts';
import type { HistoryRun } from '../../../src-core/run/Run.ts';
import { RUN_KINDS } from '../../../src-core/run/runKinds.ts';
import { verdictOf } from '../../../src-core/run/verdictOf.ts';
import { QUICK_SLEW } from '../sampleScenarios.ts';
import { start } from './startWorkbench.ts';

const sensors = [
  { type: 'gyro' },
  { type: 'star_tracker', axis: [1, 0, 0], sun_exclusion_deg: 0, earth_exclusion_deg: 0 },
];
const document = {
  ...QUICK_SLEW,
  spacecraft: { ...(QUICK_SLEW.spacecraft as JsonObject), sensors },
  simulation: { step_s: 0.25 },
  campaign: { runs: 2 },
};

it('makes a run of every kind, which has a verdict and a report, and comes back from its folder', async () => {
  const { call, next, state, folder } = start();
  const { id: scenarioId } = await call('addScenario', { document });
  const finish = async (started: Promise<unknown>) => {
    await started;
    expect((await next('jobEnded')).failure).toBeUndefined();
  };
  const path = join(folder, 'log.csv');
  await finish(call('plan', { scenarioId }));
  await finish(call('simulate', { scenarioId, planId: 1 }));
  await call('exportRuns', { runIds: [2], format: 'csv', path });
  await finish(call('estimate', { scenarioId, path }));
  await call('importTelemetry', {
    scenarioId,
    files: [{ name: 'log.csv', bytes: new Uint8Array(readFileSync(path)) }],
  });
  await finish(call('startCampaign', { scenarioId, planId: 1, workers: 1 }));

  const { runs } = (await state()).project;
  expect(runs.map(({ kind }) => kind).sort()).toEqual(Object.keys(RUN_KINDS).sort());
  for (const run of runs) {
    expect(verdictOf(run).text).not.toMatch(/predates|undefined|NaN/);
    const report = join(folder, `${run.kind}.html`);
    await call('exportRuns', { runIds: [run.id], format: 'report', path: report });
    expect(readFileSync(report, 'utf8')).toContain(RUN_KINDS[run.kind].title);
    if (!RUN_KINDS[run.kind].hasHistory) continue;

    await call('exportRuns', { runIds: [run.id], format: 'folder', path: join(folder, run.kind) });
    const [manifest, arrays] = ['manifest.json', 'arrays.npz'].map((name) =>
      readFileSync(join(folder, run.kind, name)),
    );
    const { id } = await call('importRunFolder', { manifest, arrays });
    const [first, again] = [await call('getRun', { id: run.id }), await call('getRun', { id })] as HistoryRun[];
    expect([again.summary, again.result.history, again.flownPlan?.name]).toEqual([
      first.summary,
      first.result.history,
      first.flownPlan?.name,
    ]);
  }
});
