import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { scratchFolder } from '../scratchFolder.ts';
import { sampleRun } from '../storage/sampleRun.ts';
import { start } from './startWorkbench.ts';

function withRun() {
  const folder = scratchFolder();
  const started = start(folder, join(folder, 'a.slew'));
  const { project, key } = started.workbench.session;
  project.addRun(sampleRun(project.addScenario({ name: 'Slew', duration_s: 60 }, 'A note'), 7, 300_000));
  const type = (value: number, gesture?: string) =>
    started.call('edit', { key, gesture, edit: { of: 'scenario', id: 1, changes: [{ path: ['duration_s'], value }] } });
  const labels = async () => (await started.state()).project.history;
  return { ...started, project, type, labels };
}

it('tells every window of an edit, and takes a gesture back as one step', async () => {
  const { call, type, project, events } = withRun();
  for (const value of [1, 12, 120]) await type(value, 'typing');
  expect(events.at(-1)).toMatchObject({ type: 'edited', history: { undo: 'the edit of Duration in “Slew”' } });
  expect(await call('undo', {})).toMatchObject({ of: 'scenario', id: 1 });
  expect([project.scenario(1).document.duration_s, await call('undo', {})]).toEqual([60, null]);
  await call('redo', {});
  expect(project.scenario(1).document.duration_s).toBe(120);
});

it('keeps no step for a gesture that ends where it began', async () => {
  const { type, labels } = withRun();
  for (const value of [1, 12, 60]) await type(value, 'typing');
  expect(await labels()).toEqual({ undo: null, redo: null });
});

it('brings back a deleted run or scenario whole, under its own id', async () => {
  const { call, project } = withRun();
  await call('updateRun', { id: 1, name: 'Baseline' });
  const whole = () => JSON.stringify([project.scenarios(), project.runs()]);
  const before = whole();
  await call('deleteRun', { id: 1 });
  await call('undo', {});
  await call('deleteScenario', { id: 1 });
  for (const direction of ['undo', 'redo', 'undo'] as const) await call(direction, {});
  expect(whole()).toBe(before);
  expect(project.run(1)).toMatchObject({ result: { history: { t: { length: 300_000 } } } });
  expect(await call('undo', {})).toEqual({ label: 'renaming “Baseline”', of: 'run', id: 1 });
});

it('takes back a new scenario only until work is done in it', async () => {
  const { call, project, labels } = withRun();
  const { id } = await call('addScenario', { document: { name: 'Copy' }, note: 'Its note' });
  await call('undo', {});
  expect(project.scenarios()).toHaveLength(1);
  await call('redo', {});
  expect(project.scenario(id).note).toBe('Its note');
  project.addRun(sampleRun(id, 1));
  expect((await labels()).undo).toBeNull();
});

it.skipIf(process.platform === 'win32')('keeps a step that the file refused, for after Save as', async () => {
  const { call, project, folder } = withRun();
  await call('deleteRun', { id: 1 });
  renameSync(project.path, join(folder, 'gone'));
  await expect(call('undo', {})).rejects.toThrow(/moved or deleted/);
  await call('saveProjectAs', { path: join(folder, 'b.slew') });
  await call('undo', {});
  expect(project.runs()).toHaveLength(1);
});

it('refuses an edit that was made in another project', async () => {
  const { call, type, labels } = withRun();
  await type(5);
  await call('newProject', {});
  expect((await labels()).undo).toBeNull();
  await call('addScenario', { document: {} });
  await expect(type(6)).rejects.toThrow(/Another project has been opened/);
});
