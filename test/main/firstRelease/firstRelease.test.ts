import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../../../src-main/installation.ts';
import { slewbench } from '../cli/slewbench.ts';
import { scratchFolder } from '../scratchFolder.ts';
import { observeCommands, observeNames, RELEASE_FOLDER, type Facts } from './observe.ts';

// Release 0.1.0 made every file of this folder, or was run on it. They are never made again.
const read = (name: string) => readFileSync(join(RELEASE_FOLDER, name), 'utf8');
const recorded: { commands: Facts; names: Facts } = JSON.parse(read('observed.json'));

function lost(then: Facts, now: Facts): string[] {
  return Object.entries(then).flatMap(([key, facts]) =>
    facts.filter((fact) => !now[key].includes(fact)).map((fact) => `${key}: ${fact}`),
  );
}

function releaseCopy(): string {
  const folder = scratchFolder();
  cpSync(RELEASE_FOLDER, folder, { recursive: true });
  return folder;
}

test('its command lines keep their statuses, JSON fields and CSV columns', { timeout: 240_000 }, () => {
  expect(lost(recorded.commands, observeCommands(PACKAGE_ROOT))).toEqual([]);
});

test('its options, exports, scenario fields and api calls are all still there', async () => {
  expect(lost(recorded.names, await observeNames(PACKAGE_ROOT))).toEqual([]);
});

test('its project lists the same figures, and is not changed by being read', async () => {
  const folder = releaseCopy();
  const records = (text: string) =>
    text
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
  const { stdout } = await slewbench(folder, 'list study.slew --json');
  // The wording of the verdict is no part of the promise.
  const then = records(read('list.jsonl')).map((record) => ({ ...record, verdict: expect.any(String) }));
  expect(records(stdout)).toMatchObject(then);
  expect(readFileSync(join(folder, 'study.slew')).equals(readFileSync(join(RELEASE_FOLDER, 'study.slew')))).toBe(true);
});

test('a plan of its project can be flown', async () => {
  const { status, stdout } = await slewbench(releaseCopy(), 'simulate slew.json --plan study.slew --json');
  expect([status, JSON.parse(stdout)]).toMatchObject([0, { passed: true, flown_plan: 'Plan 1' }]);
});

// The test of the installed package compiles the same script against the package's types.
test('its script prints what it printed', () => {
  const folder = releaseCopy();
  const library = pathToFileURL(join(PACKAGE_ROOT, 'src-core/index.ts'));
  writeFileSync(join(folder, 'script.mts'), read('script.mts').replaceAll("'slewbench'", `'${library}'`));
  expect(execFileSync(process.execPath, ['script.mts'], { cwd: folder, encoding: 'utf8' })).toBe(read('script.txt'));
});
