import Database from 'better-sqlite3';
import { readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { crc32 } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { pack } from '../../../src-core/api/pack.ts';
import { InputError } from '../../../src-core/input/InputError.ts';
import { Random } from '../../../src-core/math/Random.ts';
import { ProjectFile } from '../../../src-main/storage/ProjectFile.ts';
import { scratchFolder } from '../scratchFolder.ts';
import { sampleRun } from './sampleRun.ts';

function soundFile(samples = 2000): string {
  const project = ProjectFile.open(join(scratchFolder(), 'a.slew'), { create: true });
  project.addRun(sampleRun(project.addScenario({ name: 'First' }), 7, samples));
  project.close();
  return project.path;
}

function alter(path: string, sql: string, ...values: unknown[]): void {
  const database = new Database(path);
  if (values.length > 0) database.prepare(sql).run(...values);
  else database.exec(sql);
  database.close();
}

function readAll(path: string, options = {}): void {
  const project = ProjectFile.open(path, options);
  try {
    project.scenarios();
    for (const { id } of project.runs()) project.run(id);
  } finally {
    project.close();
  }
}

function expectRefused(path: string, message: RegExp): void {
  const before = readFileSync(path);
  for (const options of [{ create: true }, { readOnly: true }]) {
    expect(() => readAll(path, options)).toThrow(InputError);
    expect(() => readAll(path, options)).toThrow(message);
  }
  expect(readFileSync(path).equals(before)).toBe(true);
  expect(readdirSync(dirname(path))).toEqual(['a.slew']);
}

describe('a file that is not a sound project', () => {
  it.each([50, 100, 4096, 5000, 40_960, -4096, -100, -1])('is refused when cut at byte %i', (length) => {
    const path = soundFile();
    truncateSync(path, length > 0 ? length : readFileSync(path).length + length);
    expectRefused(path, /damaged or cut short/);
  });

  it('is named for what it is', () => {
    const path = join(scratchFolder(), 'a.slew');
    expect(() => readAll(path)).toThrow(/a\.slew cannot be read: there is no such file/);
    expect(() => readAll(dirname(path))).toThrow(/it is a folder/);
    writeFileSync(path, '');
    expect(() => readAll(path)).toThrow(/it is empty/);
    alter(path, 'CREATE TABLE recipes (name TEXT)');
    expectRefused(path, /another program's database/);
    for (const text of ['{"name": "A scenario, not a project"}', 'x']) {
      writeFileSync(path, text);
      expectRefused(path, /not a Slewbench project: it is another kind of file/);
    }
  });

  it.each([
    ['PRAGMA user_version = 99', /newer Slewbench, in format 99/],
    ['CREATE TRIGGER wipe AFTER INSERT ON scenarios BEGIN DELETE FROM runs; END', /altered.*trigger "wipe"/],
    ["ALTER TABLE scenarios ADD COLUMN extra TEXT AS (upper('x'))", /altered.*table "scenarios"/],
    ['DROP TABLE results; CREATE VIEW results AS SELECT 1 AS run_id', /altered.*view "results"/],
    ['DROP TABLE results', /altered.*table "results"/],
    ["UPDATE scenarios SET document = '[1]'", /scenario 1: document must be an object/],
    ["UPDATE scenarios SET document = '{'", /damaged.*scenario 1/],
    [`UPDATE scenarios SET document = '{"__proto__": {"x": 1}}'`, /__proto__/],
    [`UPDATE scenarios SET document = '${'{"a":'.repeat(999)}1${'}'.repeat(999)}'`, /nested/],
    ["UPDATE runs SET kind = 'script'", /run 1: kind/],
    ["UPDATE runs SET summary = json_set(summary, '$.effort', '<b>')", /run 1: summary.effort must be a number/],
    ['DELETE FROM results', /run 1: has no result/],
  ])('is refused after %s', (sql, message) => {
    const path = soundFile();
    alter(path, sql);
    expectRefused(path, message);
  });

  it('is refused when its arrays disagree, though the checksum is right', () => {
    const path = soundFile();
    const history = { t: new Float64Array([0, 1]), signals: { attitude: new Float64Array(5) } };
    const data = pack({ ...sampleRun(1, 7).result, history });
    alter(path, 'UPDATE results SET data = ?, crc32 = ?', data, crc32(data));
    expectRefused(path, /history has a signal whose length does not match/);
  });

  it('still opens after a database browser has analysed it and changed its journal', () => {
    const path = soundFile();
    alter(path, 'ANALYZE; PRAGMA journal_mode = WAL');
    readAll(path);
    expect(readFileSync(path)[18]).toBe(1);
  });

  it('is read or refused, but meets no bug, with bytes changed at random', () => {
    const path = soundFile(10);
    const sound = readFileSync(path);
    const used = [...sound.keys()].filter((i) => sound[i] !== 0);
    const random = new Random(3);
    let refused = 0;
    for (let trial = 0; trial < 400; trial++) {
      const bytes = Buffer.from(sound);
      bytes[used[Math.floor(used.length * random.uniform())]] = 256 * random.uniform();
      writeFileSync(path, bytes);
      try {
        readAll(path, { readOnly: trial % 2 === 0 });
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        refused++;
      }
    }
    expect(refused).toBeGreaterThan(100);
  });
});
