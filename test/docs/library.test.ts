import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import * as library from '../../src-core/index.ts';
import { fixture } from '../core/readers/samples.ts';
import { projectWith } from '../main/files/storedRuns.ts';
import { flown, QUARTER_TURN } from '../main/quarterTurn.ts';
import { scratchFolder } from '../main/scratchFolder.ts';

const page = readFileSync(new URL('../../docs/library.md', import.meta.url), 'utf8');
const [planning, reading, loading] = [...page.matchAll(/```ts\n(.*?)```/gs)].map(([, code]) => code);

function run(code: string, cwd: string): string {
  const entry = new URL('../../src-core/index.ts', import.meta.url).href;
  writeFileSync(join(cwd, 'example.mts'), code.replace("'slewbench'", JSON.stringify(entry)));
  return execFileSync(process.execPath, ['example.mts'], {
    cwd,
    encoding: 'utf8',
    env: { ...process.env, FORCE_COLOR: '0' },
  });
}

test('the first example plans and flies the turn', () => {
  const folder = scratchFolder();
  expect(run(planning, folder)).toMatch(/^within limits · on target at .*\nFlown, it ends 0\.0° off\n$/);
  expect(readFileSync(join(folder, 'turn.csv'), 'utf8')).toMatch(/^t_s,qw,/);
});

test('the second example picks an object from a file', () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'stations.txt'), fixture('cases/orbits/two-objects.txt'));
  expect(run(reading, folder)).toBe('TLE EXAMPLESAT-1 2026-03-01T10:00:00.000288Z tle\n');
});

test('the third example loads a run folder', async () => {
  const { folder, write } = projectWith(flown(QUARTER_TURN));
  await write('folder', 'my-run');
  expect(run(loading, folder)).toMatch(
    /^t_s \[ 121 \]\nattitude_wxyz \[ 121, 4 \]\n[^]*\[ 6999\d{3}\.\d+, 587\d\d\.\d+, 737\d\d\.\d+ \]\n$/,
  );
});

test('the page names every function and class of the library', () => {
  const callable = Object.entries(library).filter(([, value]) => typeof value === 'function');
  expect(callable.map(([name]) => name).filter((name) => !page.includes(name))).toEqual([]);
});
