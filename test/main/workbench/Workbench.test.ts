import { chmodSync, cpSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import type { PlanRun, SimulationRun } from '../../../src-core/run/Run.ts';
import { sampleRun } from '../storage/sampleRun.ts';
import { QUICK_SLEW } from '../sampleScenarios.ts';
import { scratchFolder } from '../scratchFolder.ts';
import { start } from './startWorkbench.ts';

describe('calls', () => {
  it('are checked on arrival', async () => {
    const { workbench } = start();
    for (const name of ['constructor', 'nothing', 3]) {
      expect(await workbench.call(name, {})).toMatchObject({ ok: false, failure: { kind: 'input' } });
    }
    expect(await workbench.call('getRun', { id: '1' })).toMatchObject({ failure: { problems: [{ path: ['id'] }] } });
  });

  it('list, write and read files, but do not write over the open project', async () => {
    const folder = scratchFolder();
    const { call } = start(folder, join(folder, 'p10.slew'));
    const [path, bytes] = [join(folder, 'p2.csv'), new Uint8Array([1, 2])];
    mkdirSync(join(folder, 'z'));
    await call('writeFile', { path, bytes });
    await expect(call('writeFile', { path, bytes })).rejects.toThrow(/already exists/);
    await expect(call('writeFile', { path: join(folder, 'p10.slew'), bytes, overwrite: true })).rejects.toThrow(/open/);
    expect(await call('readFile', { path })).toStrictEqual(bytes);
    await expect(call('readFile', { path: folder })).rejects.toThrow(/not a file/);
    const { entries } = await call('listFolder', {});
    expect(entries.map(({ name }) => name).slice(0, 4)).toEqual(['data', 'z', 'p2.csv', 'p10.slew']);
  });
});

describe('a practice run', () => {
  it('leaves the project as it is, and is no longer given once a job has begun', async () => {
    const { call, state } = start();
    const { id } = await call('addScenario', { document: QUICK_SLEW });
    const before = await state();
    const run = (await call('getPracticeRun', { index: 0 })) as PlanRun;
    expect(run.result.history.t.length).toBeGreaterThan(10);
    expect(await call('getPracticeRun', { index: 100 })).toBeNull();
    expect(await state()).toEqual(before);
    await call('plan', { scenarioId: id });
    await expect.poll(() => call('getPracticeRun', { index: 0 })).toBeNull();
  });
});

describe('a long run', () => {
  it('reaches the window thinned, with all the rows of a span on request, and the api whole', async () => {
    const { call, workbench } = start();
    const { project } = workbench.session;
    const id = project.addRun(sampleRun(project.addScenario({}), 1, 2_000_000));
    const times = (run: unknown) => (run as SimulationRun).result.history.t;
    const view = await call('getRunView', { id });
    expect(view.storedRows).toBe(2_000_000);
    expect(times(view).length).toBeLessThan(760_000);
    const detail = times(await call('getRunView', { id, span: [1000, 2000] }));
    expect(detail.filter((time) => time >= 1000 && time <= 2000)).toHaveLength(1001);
    expect(times(await call('getRun', { id })).length).toBe(2_000_000);
  });
});

describe('projects', () => {
  it('are saved under a name, remembered, and found whole on reopening', async () => {
    const { call, state, workbench, folder } = start();
    const { id } = await call('addScenario', { document: { name: 'Half written' } });
    const before = (await state()).project;
    const saved = await call('saveProjectAs', { path: join(folder, 'Mission') });
    expect(saved).toMatchObject({ key: before.key, name: 'Mission', path: join(folder, 'Mission.slew') });
    await call('updateScenario', { id, note: 'Later' });
    await call('setPreferences', { preferences: { dark: true } });
    await workbench.close();
    expect(readdirSync(join(folder, 'data/untitled'))).toEqual([]);

    const again = start(folder);
    expect(await again.state()).toMatchObject({
      recentProjects: [saved.path],
      preferences: { dark: true },
      notices: [],
    });
    const { scenarios } = await again.call('openProject', { path: saved.path! });
    expect(scenarios).toEqual([{ id, document: { name: 'Half written' }, note: 'Later' }]);
  });

  it('are recovered when untitled, but not from under a running workbench', async () => {
    const { call, folder } = start();
    await call('addScenario', { document: { name: 'Unsaved' } });
    expect((await start(folder).state()).project.scenarios).toEqual([]);
    // What a crash leaves: the files, with nobody holding them.
    const afterCrash = scratchFolder();
    cpSync(folder, afterCrash, { recursive: true });
    expect(await start(afterCrash).state()).toMatchObject({
      project: { path: null, scenarios: [{ document: { name: 'Unsaved' } }] },
      notices: [expect.stringContaining('recovered')],
    });
  });

  it('are kept among the recent ones when left untitled', async () => {
    const { call, state, events } = start();
    await call('addScenario', { document: { name: 'Unsaved' } });
    expect((await call('newProject', {})).scenarios).toEqual([]);
    expect(events.at(-1)).toMatchObject({ type: 'notice', message: expect.stringContaining('recent projects') });
    const [path] = (await state()).recentProjects;
    expect((await call('openProject', { path })).scenarios).toHaveLength(1);
  });

  it('stay open when another cannot be opened', async () => {
    const { call, state, folder } = start();
    const { project } = await state();
    writeFileSync(join(folder, 'bad.slew'), 'Dear colleague, …');
    await expect(call('openProject', { path: join(folder, 'bad.slew') })).rejects.toThrow(/not a Slewbench project/);
    await expect(call('openProject', { path: join(folder, 'none.slew') })).rejects.toThrow(/no such file/);
    expect((await state()).project).toEqual(project);
  });

  it.each(['in use', 'read-only'])('open for reading when %s, and can be saved elsewhere', async (why) => {
    const folder = scratchFolder();
    const path = join(folder, 'a.slew');
    const first = start(folder, path);
    await first.call('addScenario', { document: QUICK_SLEW });
    if (why === 'read-only') await first.workbench.close().then(() => chmodSync(path, 0o444));
    const { call, state } = start(folder, path);
    expect(await state()).toMatchObject({
      project: { readOnly: true },
      notices: [expect.stringMatching(/reading only/)],
    });
    await expect(call('plan', { scenarioId: 1 })).rejects.toThrow(/read-only/);
    expect(await call('saveProjectAs', { path: join(folder, 'b.slew') })).toMatchObject({ readOnly: false });
    expect((await call('importProject', { path })).scenarios).toHaveLength(2);
  });

  it('open though the settings file is damaged', async () => {
    const folder = scratchFolder();
    mkdirSync(join(folder, 'data'));
    writeFileSync(join(folder, 'data/settings.json'), '{"recentProjects": 3, "preferences": {"dark": true}}');
    expect(await start(folder).state()).toMatchObject({ recentProjects: [], preferences: { dark: true } });
  });
});

describe('jobs', () => {
  it('plan the scenario as it was, and announce the run before they end', async () => {
    const { call, next, events } = start();
    const { id } = await call('addScenario', { document: QUICK_SLEW });
    const { jobId } = await call('plan', { scenarioId: id });
    await call('updateScenario', { id, document: { name: 'Changed meanwhile' } });
    expect(await next('jobEnded')).toEqual({ type: 'jobEnded', jobId, runIds: [1] });
    expect(events.at(-2)).toMatchObject({ type: 'projectChanged', project: { runs: [{ name: 'Plan 1' }] } });
    expect(await call('getRun', { id: 1 })).toMatchObject({
      scenario: QUICK_SLEW,
      result: { summary: { onTarget: true } },
    });
    await expect(call('plan', { scenarioId: id })).rejects.toThrow(/spacecraft/);
  });

  it('leave a run that is exported in the background, while the project is edited', async () => {
    const { call, next, folder } = start();
    const { id } = await call('addScenario', { document: QUICK_SLEW });
    await call('simulate', { scenarioId: id });
    const { runIds } = await next('jobEnded');
    const request = { runIds: [...runIds], format: 'folder' as const, path: join(folder, 'run') };
    await Promise.all([call('exportRuns', request), call('updateScenario', { id, note: 'Meanwhile' })]);
    expect(readdirSync(request.path).sort()).toEqual(['arrays.npz', 'manifest.json']);
    await expect(call('exportRuns', request)).rejects.toMatchObject({
      name: 'InputError',
      message: expect.stringMatching(/already there/),
    });
  });

  it('sweep a setting, after checking every value', async () => {
    const { call, next, state } = start();
    const { id } = await call('addScenario', { document: QUICK_SLEW });
    const sweep = { scenarioId: id, kind: 'simulation', path: 'duration_s' } as const;
    await expect(call('sweep', { ...sweep, values: [5, -1] })).rejects.toThrow(/duration_s.*at Duration = [-−]1 s/);
    await call('sweep', { ...sweep, values: [5, 60] });
    expect((await next('jobEnded')).runIds).toEqual([1, 2]);
    const [short, long] = (await state()).project.runs;
    expect(short).toMatchObject({ name: 'Duration = 5 s', summary: { onTarget: false } });
    expect(long).toMatchObject({ sweep: { group: short.sweep?.group, value: 60 }, summary: { onTarget: true } });
  });

  it('hold their project open, follow it to a new name, and store what they had when cancelled', async () => {
    const { call, next, flying, folder } = start();
    const { jobId } = await flying();
    await expect(call('newProject', {})).rejects.toThrow(/still running/);
    await call('saveProjectAs', { path: join(folder, 'a.slew') });
    await call('cancelJob', { jobId });
    const { runIds } = await next('jobEnded');
    expect(await call('getRun', { id: runIds[0] })).toMatchObject({ summary: { failure: { kind: 'cancelled' } } });
  });

  it('stop when the user agrees to that in leaving the project', async () => {
    const { call, flying, workbench, state } = start();
    await flying();
    expect((await call('newProject', { stopJobs: true })).scenarios).toEqual([]);
    expect(workbench.jobs.count).toBe(0);
    const [path] = (await state()).recentProjects;
    expect((await call('openProject', { path })).runs).toHaveLength(1);
  });

  it.each([false, true])('fly the very plan, and record which (shortest: %s)', async (shortest) => {
    const { call, next, state } = start();
    const { id } = await call('addScenario', { document: { ...QUICK_SLEW, simulation: { step_s: 0.25 } } });
    await call('plan', { scenarioId: id, shortest });
    await next('jobEnded');
    await call('simulate', { scenarioId: id, planId: 1 });
    await next('jobEnded');
    const [plan, flight] = [await call('getRun', { id: 1 }), await call('getRun', { id: 2 })];
    expect(flight.flownPlan).toEqual({ id: 1, name: 'Plan 1' });
    expect((flight as SimulationRun).result.planned?.signals.attitude).toEqual(
      (plan as PlanRun).result.history.signals.attitude,
    );

    await expect(call('simulate', { scenarioId: id, planId: 2 })).rejects.toThrow(/Simulation 1 is not a plan/);
    await call('updateScenario', { id, document: { ...QUICK_SLEW, duration_s: 61 } });
    await expect(call('simulate', { scenarioId: id, planId: 1 })).rejects.toThrow(/duration_s/);
    expect((await state()).jobs).toEqual([]);
  });

  it('stop when their scenario is deleted', async () => {
    const { call, flying, workbench, state } = start();
    await call('deleteScenario', { id: (await flying()).id });
    expect([workbench.jobs.count, (await state()).project.runs]).toEqual([0, []]);
  });

  it('store what they had when the workbench closes', async () => {
    const { flying, workbench, folder } = start();
    await flying();
    await workbench.close();
    expect((await start(folder).state()).project.runs).toHaveLength(1);
  });
});
