import Database from 'better-sqlite3';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { unpackSnapshot } from '../../../src-core/planner/passes/snapshot.ts';
import type { PlanRun, SimulationRun } from '../../../src-core/run/Run.ts';
import { verdictOf } from '../../../src-core/run/verdictOf.ts';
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

  expect(
    project
      .runs()
      .slice(0, 3)
      .map(({ kind }) => kind),
  ).toEqual(['plan', 'simulation', 'campaign']);
  for (const { id } of project.runs()) expect(verdictOf(project.run(id)).text).not.toMatch(/undefined|NaN/);
  expect(parseScenario(project.scenario(1).document).scenario.name).toBe('Quick slew');
  const [plan, flight] = [project.run(1) as PlanRun, project.run(2) as SimulationRun];
  const snapshot = unpackSnapshot(plan.result.iterations.at(-1)!.snapshot);
  expect(snapshot.t.at(-1)).toBe(60);
  for (const { result } of [plan, flight]) expect([...result.history.signals.attitude!.slice(-4)]).toEqual(TURNED);

  const campaign = new CampaignStore(project, project.duplicateRun(3));
  expect(campaign.outcomes().map(({ member, failure }) => [member, failure])).toEqual([0, 1, 2].map((i) => [i, null]));
  expect(campaign.ensemble('error', 0).samples[0]).toBeCloseTo(Math.PI / 6, 5);
});

it('reads what format 2 added', () => {
  const project = ProjectFile.open(join(import.meta.dirname, '../../fixtures/projects/format-2.slew'), {
    readOnly: true,
  });
  onTestFinished(() => project.close());
  expect(project.runs().slice(2)).toMatchObject([
    { display: { label: 'Baseline' }, summary: { verdict: { passed: expect.any(Number) } } },
    { replayOf: { campaignId: 3, member: 1 } },
    { flownPlan: { id: 1, name: 'Plan 1' }, summary: { assessment: { complete: true } } },
    { kind: 'estimate' },
    { kind: 'telemetry' },
  ]);
});

describe('a project of format 1', () => {
  function copyOfFirstFormat(sql = ''): string {
    const path = join(scratchFolder(), 'old.slew');
    copyFileSync(join(import.meta.dirname, '../../fixtures/projects/format-1.slew'), path);
    new Database(path).exec(sql).close();
    return path;
  }

  function open(...args: Parameters<typeof ProjectFile.open>): ProjectFile {
    const project = ProjectFile.open(...args);
    onTestFinished(() => project.close());
    return project;
  }

  it.each([false, true])('gets the verdict from the histories that it stored (read-only: %s)', async (readOnly) => {
    const project = open(copyOfFirstFormat(), { readOnly });
    expect(verdictOf(project.runInfo(1))).toMatchObject({ tone: 'warning', text: expect.stringMatching(/predates/) });
    expect(verdictOf(project.run(1)).tone).toBe('good');
    expect(await project.judgeOldRuns()).toBe(2);
    expect(
      project
        .runs()
        .slice(0, 2)
        .map((run) => verdictOf(run).tone),
    ).toEqual(['good', 'good']);
    expect((project.run(2) as SimulationRun).result.summary.assessment?.passed).toBe(true);
    project.close();
    expect(await open(project.path, { readOnly }).judgeOldRuns()).toBe(readOnly ? 2 : 0);
  });

  it('loses a tick that its history does not earn, and gets none where its own figures speak against one', async () => {
    const project = open(
      copyOfFirstFormat(`
        UPDATE runs SET summary = json_set(summary, '$.feasible', json('false')) WHERE id = 1;
        UPDATE runs SET scenario = json_set(scenario, '$.planner.constraints.wmax', 0.001) WHERE id = 2`),
    );
    await project.judgeOldRuns();
    expect(verdictOf(project.runInfo(1)).text).toMatch(/predates/);
    expect(verdictOf(project.runInfo(2))).toMatchObject({ tone: 'bad', text: expect.stringMatching(/rate limit/) });
  });

  it.each([
    ['Campaign 1, run 2', { campaignId: 3, member: 2 }],
    ['Campaign 1, run 2b', undefined],
    ['Campaign 2, run 2', undefined],
  ])('tells a replay by its name, %s', (name, replayOf) => {
    const sql = `PRAGMA foreign_keys = OFF; UPDATE runs SET id = 4, name = '${name}' WHERE id = 2`;
    expect(open(copyOfFirstFormat(sql)).runInfo(4).replayOf).toEqual(replayOf);
  });
});
