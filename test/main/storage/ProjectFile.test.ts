import { chmodSync, copyFileSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { InputError } from '../../../src-core/input/InputError.ts';
import { scenarioIdFor } from '../../../src-main/files/scenarioIdFor.ts';
import { ProjectFile } from '../../../src-main/storage/ProjectFile.ts';
import { scratchFolder } from '../scratchFolder.ts';
import { sampleRun } from './sampleRun.ts';

function open(...args: Parameters<typeof ProjectFile.open>): ProjectFile {
  const project = ProjectFile.open(...args);
  onTestFinished(() => project.close());
  return project;
}

function filled() {
  const folder = scratchFolder();
  const project = open(join(folder, 'a.slew'), { create: true });
  project.addRun(sampleRun(project.addScenario({ name: 'First' }, 'A note'), 7));
  return { project, beside: (name: string) => join(folder, name) };
}

describe('ProjectFile', () => {
  it('gives back a run bit for bit, NaN and infinity included', () => {
    const { project } = filled();
    project.close();
    const reopened = open(project.path);
    expect(reopened.run(1)).toEqual({
      ...sampleRun(1, 7),
      id: 1,
      name: 'Simulation 1',
      note: '',
      createdAt: expect.stringMatching(/^\d{4}-.*Z$/),
      productVersion: expect.stringMatching(/^\d+\.\d+\.\d+/),
    });
    expect(reopened.scenarios()).toEqual([{ id: 1, document: { name: 'First' }, note: 'A note' }]);
  });

  it('keeps awkward names as text', () => {
    const { project, beside } = filled();
    const name = `'); DROP TABLE runs; -- <script> =1+1 ../x \u0000 é 🛰`;
    project.updateRun(1, { name });
    project.updateScenario(1, { document: { name } });
    project.saveCopy(beside("it's 100% #é.slew"), { withRuns: true, overwrite: false });
    const copy = open(beside("it's 100% #é.slew"));
    expect([copy.runInfo(1).name, copy.scenario(1).document.name]).toEqual([name, name]);
  });

  it('never uses an id or a default name twice, and deletes runs with their scenario', () => {
    const { project } = filled();
    project.addRun(sampleRun(1, 8));
    project.deleteRun(1);
    expect(project.runInfo(project.addRun(sampleRun(1, 9)))).toMatchObject({ id: 3, name: 'Simulation 3' });
    project.deleteScenario(1);
    expect(project.runs()).toEqual([]);
    expect(project.read((db) => db.prepare('SELECT * FROM results').all())).toEqual([]);
    expect(project.addScenario({})).toBe(2);
    expect(() => project.run(3)).toThrow('The project has no run 3');
    expect(() => project.addRun(sampleRun(1, 1))).toThrow('The project has no scenario 1');
  });

  it('shrinks when a run is deleted', () => {
    const { project } = filled();
    const { size } = statSync(project.path);
    project.deleteRun(project.addRun(sampleRun(1, 2, 100_000)));
    expect(statSync(project.path).size).toBe(size);
  });

  it('refuses to store what it could not read again', () => {
    const { project } = filled();
    const deep = JSON.parse(`${'{"a":'.repeat(5000)}1${'}'.repeat(5000)}`);
    expect(() => project.addScenario(deep)).toThrow(/nested more than 64/);
    expect(() => project.addScenario(JSON.parse('{"__proto__": {}}'))).toThrow(InputError);
    expect(() => project.addRun({ ...sampleRun(1, 1), createdAt: 'yesterday' })).toThrow();
    expect([project.scenarios().length, project.runs().length]).toEqual([1, 1]);
  });

  it('is whole in its one file while it is open', () => {
    const { project, beside } = filled();
    copyFileSync(project.path, beside('b.slew'));
    expect(open(beside('b.slew')).run(1)).toEqual(project.run(1));
    project.close();
    expect(readdirSync(dirname(project.path)).filter((name) => name.startsWith('a.'))).toEqual(['a.slew']);
  });

  it('saves a copy without the runs, or any trace of them', () => {
    const { project, beside } = filled();
    project.saveCopy(beside('b.slew'), { withRuns: false, overwrite: false });
    expect(readFileSync(beside('b.slew')).includes('Seed 7')).toBe(false);
    const copy = open(beside('b.slew'));
    expect([copy.scenarios(), copy.runs()]).toEqual([project.scenarios(), []]);
  });

  it('replaces a file only when told to, and never itself or an open project', () => {
    const { project, beside } = filled();
    writeFileSync(beside('b.slew'), 'precious');
    const replace = { withRuns: true, overwrite: true };
    expect(() => project.saveCopy(beside('b.slew'), { ...replace, overwrite: false })).toThrow(/already exists/);
    expect(readFileSync(beside('b.slew'), 'utf8')).toBe('precious');
    expect(() => project.saveCopy(project.path, replace)).toThrow(/this project itself/);
    project.saveCopy(beside('b.slew'), replace);
    expect(open(beside('b.slew')).runs()).toEqual(project.runs());
    expect(() => project.saveCopy(beside('b.slew'), replace)).toThrow(/another Slewbench/);
  });

  it('carries on in the new file after a move, and frees the old', () => {
    const { project, beside } = filled();
    project.moveTo(beside('new/b.slew'), { overwrite: false });
    project.addRun(sampleRun(1, 8));
    expect(open(beside('a.slew')).runs()).toHaveLength(1);
    expect(open(beside('new/b.slew'), { readOnly: true }).runs()).toHaveLength(2);
  });

  it('imports and duplicates runs with the rows of every table that belongs to them', () => {
    const { project: source } = filled();
    source.addRun({ ...sampleRun(1, 8), sweep: { group: 'g', path: 'duration_s', value: 5 } });
    source.write((db) => db.exec("INSERT INTO campaign_signals VALUES (1, 'error', 0, x'0102')"));
    const { project } = filled();
    project.importFrom(source);
    project.importFrom(source);
    expect(project.run(2)).toEqual({ ...source.run(1), id: 2, scenarioId: 2 });
    expect(project.runInfo(3).sweep?.group).not.toBe(project.runInfo(5).sweep?.group);
    expect(project.run(project.duplicateRun(2))).toEqual({ ...project.run(2), id: 6, name: 'Simulation 1 (copy)' });
    expect(project.read((db) => db.prepare('SELECT run_id FROM campaign_signals').pluck().all())).toEqual([2, 4, 6]);
  });

  it('gives imported scenarios names of their own, and links imported runs to each other', () => {
    const { project: source } = filled();
    source.addRun({ ...sampleRun(1, 8), flownPlan: { id: 1, name: 'Plan 1' }, replayOf: { campaignId: 1, member: 4 } });
    source.addRun({ ...sampleRun(1, 9), flownPlan: { id: 99, name: 'Gone' }, replayOf: { campaignId: 99, member: 4 } });
    source.updateRun(1, { display: { label: 'A' } });
    const { project } = filled();
    project.importFrom(source);
    project.importFrom(source);
    expect(project.scenarios().map(({ document }) => document.name)).toEqual(['First', 'First (2)', 'First (3)']);
    expect(
      project
        .runs()
        .slice(4)
        .map(({ display, flownPlan, replayOf }) => [display, flownPlan, replayOf]),
    ).toEqual([
      [{ label: 'A' }, undefined, undefined],
      [undefined, { id: 5, name: 'Plan 1' }, { campaignId: 5, member: 4 }],
      [undefined, { name: 'Gone' }, undefined],
    ]);
  });

  it('finds the scenario of a new run without reading the others again', () => {
    const { project } = filled();
    const reads = vi.spyOn(project, 'scenario');
    const documents = Array.from({ length: 20 }, (_, index) => ({ name: 'Case', duration_s: index }));
    const ids = documents.map((document) => scenarioIdFor(project, document));
    expect(documents.map(({ name, duration_s }) => scenarioIdFor(project, { duration_s, name }))).toEqual(ids);
    expect([new Set(ids).size, reads.mock.calls]).toEqual([20, [[1]]]);
    project.updateScenario(1, { document: { name: 'Edited' } });
    expect([scenarioIdFor(project, { name: 'Edited' }), scenarioIdFor(project, { name: 'First' })]).toEqual([1, 22]);
  });

  it('imports nothing from a project with a damaged run', () => {
    const [{ project: source }, { project }] = [filled(), filled()];
    source.write((db) => db.exec('UPDATE results SET crc32 = 1'));
    expect(() => project.importFrom(source)).toThrow(/damaged.*run 1: its checksum is wrong/);
    expect(project.scenarios()).toHaveLength(1);
  });

  it('says that the disk is full, keeps what it had, and carries on once there is room', () => {
    const { project } = filled();
    project.read((db) => db.pragma('max_page_count = 40'));
    expect(() => project.addRun(sampleRun(1, 8, 100_000))).toThrow(/disk that holds .* is full.*before it is safe/);
    expect(project.runs()).toHaveLength(1);
    project.read((db) => db.pragma('max_page_count = 100000'));
    expect(project.run(project.addRun(sampleRun(1, 8, 100_000))).name).toBe('Simulation 2');
  });

  it('reads a read-only file, leaves it unchanged, and can save it elsewhere', () => {
    const { project, beside } = filled();
    project.close();
    chmodSync(project.path, 0o444);
    const before = readFileSync(project.path);
    expect(() => open(project.path)).toThrow(/a\.slew is read-only/);
    const reader = open(project.path, { readOnly: true });
    expect(() => reader.deleteRun(1)).toThrow(/open read-only/);
    reader.moveTo(beside('b.slew'), { overwrite: false });
    reader.deleteRun(1);
    expect(readFileSync(project.path).equals(before)).toBe(true);
  });

  it.skipIf(process.platform === 'win32')('says so when its file is moved away, and can still be saved', () => {
    const { project, beside } = filled();
    renameSync(project.path, beside('gone.slew'));
    expect(() => project.addScenario({})).toThrow(/moved or deleted/);
    project.moveTo(beside('b.slew'), { overwrite: false });
    expect(project.runs()).toHaveLength(1);
  });
});
