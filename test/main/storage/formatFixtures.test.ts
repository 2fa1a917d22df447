import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { unpackSnapshot } from '../../../src-core/planner/passes/snapshot.ts';
import type { PlanRun, SimulationRun } from '../../../src-core/run/Run.ts';
import { parseScenario } from '../../../src-core/scenario/checkScenario.ts';
import { CampaignStore } from '../../../src-main/campaign/CampaignStore.ts';
import { MIGRATIONS } from '../../../src-main/storage/migrations.ts';
import { ProjectFile } from '../../../src-main/storage/ProjectFile.ts';
import { scratchFolder } from '../scratchFolder.ts';

/** Each fixture turns 30° about z. */
const TURNED = [Math.cos(Math.PI / 12), 0, 0, Math.sin(Math.PI / 12)].map((value) => expect.closeTo(value, 2));

it.each(MIGRATIONS.map((_, index) => index + 1))('reads and extends a project of format %i', (format) => {
  const path = join(scratchFolder(), 'old.slew');
  copyFileSync(join(import.meta.dirname, `../../fixtures/projects/format-${format}.slew`), path);
  const project = ProjectFile.open(path);
  onTestFinished(() => project.close());

  expect(project.runs().map(({ kind }) => kind)).toEqual(['plan', 'simulation', 'campaign']);
  expect(parseScenario(project.scenario(1).document).scenario.name).toBe('Quick slew');
  const [plan, flight] = [project.run(1) as PlanRun, project.run(2) as SimulationRun];
  const snapshot = unpackSnapshot(plan.result.iterations.at(-1)!.snapshot);
  expect(snapshot.t.at(-1)).toBe(60);
  for (const { result } of [plan, flight]) expect([...result.history.signals.attitude!.slice(-4)]).toEqual(TURNED);

  const campaign = new CampaignStore(project, project.duplicateRun(3));
  expect(campaign.outcomes().map(({ member, failure }) => [member, failure])).toEqual([0, 1, 2].map((i) => [i, null]));
  expect(campaign.ensemble('error', 0).samples[0]).toBeCloseTo(Math.PI / 6, 5);
});
