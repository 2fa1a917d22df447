import { copyFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { expect, it, onTestFinished } from 'vitest';
import type { SimulationRun } from '../../../src-core/run/Run.ts';
import { ProjectFile } from '../../../src-main/storage/ProjectFile.ts';
import { scratchFolder } from '../scratchFolder.ts';
import { sampleRun } from './sampleRun.ts';

/** Two arrays of three parts each. */
const LARGE = sampleRun(1, 7, 600_000);

function open(path = join(scratchFolder(), 'a.slew')): ProjectFile {
  const project = ProjectFile.open(path, { create: true });
  onTestFinished(() => project.close());
  if (project.scenarios().length === 0) project.addScenario({});
  return project;
}

function errorBytes(run: unknown): Buffer {
  return Buffer.from((run as SimulationRun).result.history.signals.error!.buffer);
}

it('stores a large run between other edits, shows it only when whole, and gives it back bit for bit', async () => {
  const project = open();
  const stored = project.addRunInSteps(LARGE);
  let edits = 0;
  for (; project.runs().length === 0; await setImmediate()) project.updateScenario(1, { note: `${++edits}` });
  expect(edits).toBeGreaterThanOrEqual(6);
  for (const id of [await stored, project.duplicateRun(1)]) {
    expect(errorBytes(await project.runInSteps(id)).equals(errorBytes(LARGE))).toBe(true);
  }
});

it('drops what a crash left of a run that was being stored', async () => {
  const project = open();
  const { size } = statSync(project.path);
  const stored = project.addRunInSteps(LARGE);
  for (let turn = 0; turn < 3; turn++) await setImmediate();
  copyFileSync(project.path, `${project.path}.crashed`);
  await stored;
  expect(statSync(`${project.path}.crashed`).size).toBeGreaterThan(size + 1e6);
  const recovered = open(`${project.path}.crashed`);
  expect([recovered.runs(), statSync(recovered.path).size]).toEqual([[], size]);
});

it('leaves nothing of a run for which the disk has no room', async () => {
  const project = open();
  project.read((database) => database.pragma('max_page_count = 1500'));
  await expect(project.addRunInSteps(LARGE)).rejects.toThrow(/disk that holds .* is full/);
  expect(project.read((database) => database.prepare('SELECT id FROM runs').all())).toEqual([]);
});

it.each([
  'UPDATE result_parts SET crc32 = 1 WHERE part = 1',
  'DELETE FROM result_parts WHERE part = 1',
  'DELETE FROM result_parts WHERE part = 2',
  'DELETE FROM result_parts WHERE array = 1',
  'DELETE FROM result_parts',
])('refuses a run after %s', (sql) => {
  const project = open();
  project.addRun(LARGE);
  project.write((database) => database.exec(sql));
  expect(() => project.run(1)).toThrow(/damaged.*run 1/);
});
