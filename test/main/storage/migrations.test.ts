import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { MIGRATIONS } from '../../../src-main/storage/migrations.ts';
import { openDatabase } from '../../../src-main/storage/openDatabase.ts';
import { ProjectFile } from '../../../src-main/storage/ProjectFile.ts';
import { scratchFolder } from '../scratchFolder.ts';
import { sampleRun } from './sampleRun.ts';

const WRITE = { write: true, create: false };

/** The hardest kind: it rebuilds a table that others refer to. */
const NEXT = [
  ...MIGRATIONS,
  `CREATE TABLE next (id INTEGER PRIMARY KEY AUTOINCREMENT, document TEXT NOT NULL, colour TEXT) STRICT;
   INSERT INTO next SELECT id, document, 'red' FROM scenarios;
   DROP TABLE scenarios;
   ALTER TABLE next RENAME TO scenarios`,
];

function presentFile() {
  const project = ProjectFile.open(join(scratchFolder(), 'a.slew'), { create: true });
  project.addRun(sampleRun(project.addScenario({}), 1));
  project.close();
  return { path: project.path, bytes: readFileSync(project.path) };
}

function colours(...args: Parameters<typeof openDatabase>): unknown[] {
  const database = openDatabase(...args);
  const found = database.prepare('SELECT colour FROM scenarios JOIN runs ON scenario_id = scenarios.id').pluck().all();
  database.close();
  return found;
}

describe('migrating to a later format', () => {
  it('keeps the rows, and a backup of the file as it was', () => {
    const { path, bytes } = presentFile();
    expect(colours(path, WRITE, NEXT)).toEqual(['red']);
    expect(colours(path, WRITE, NEXT)).toEqual(['red']);
    expect(readFileSync(`${path}.format-${MIGRATIONS.length}.bak`).equals(bytes)).toBe(true);
    expect(() => ProjectFile.open(path)).toThrow(/newer Slewbench/);
  });

  it('changes nothing if a step fails, and replaces no earlier backup', () => {
    const { path, bytes } = presentFile();
    expect(() => openDatabase(path, WRITE, [...NEXT, 'DROP TABLE nothing_such'])).toThrow(/no such table/);
    expect(readFileSync(path).equals(bytes)).toBe(true);
    colours(path, WRITE, NEXT);
    expect(readFileSync(`${path}.format-${MIGRATIONS.length}.2.bak`).equals(bytes)).toBe(true);
  });

  it('is done in memory for a reader', () => {
    const { path, bytes } = presentFile();
    expect(colours(path, { write: false, create: false }, NEXT)).toEqual(['red']);
    expect(readFileSync(path).equals(bytes)).toBe(true);
  });
});
