import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import * as library from '../../src-core/index.ts';
import { withValueAt } from '../../src-core/input/json.ts';
import { fixture } from '../core/readers/samples.ts';
import { projectWith } from '../main/files/storedRuns.ts';
import { flown, QUARTER_TURN } from '../main/quarterTurn.ts';
import { QUICK_SLEW } from '../main/sampleScenarios.ts';
import { scratchFolder } from '../main/scratchFolder.ts';

const pages = ['library', 'run-folders']
  .map((name) => readFileSync(new URL(`../../docs/${name}.md`, import.meta.url), 'utf8'))
  .join('');
const examples = [...pages.matchAll(/```ts\n(.*?)```/gs)].map(([, code]) => code);
const [planning, scheduling, campaigning, reading, identifying, loading] = examples;

function folderWith(files: Record<string, string | object>): string {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(files)) {
    writeFileSync(join(folder, name), typeof content === 'string' ? content : JSON.stringify(content));
  }
  return folder;
}

const shipped = (id: string) =>
  JSON.parse(readFileSync(new URL(`../../resources/examples/${id}.json`, import.meta.url), 'utf8'));

function run(code: string, cwd: string): string {
  const entry = new URL('../../src-core/index.ts', import.meta.url).href;
  writeFileSync(join(cwd, 'example.mts'), code.replaceAll("'slewbench'", JSON.stringify(entry)));
  return execFileSync(process.execPath, ['example.mts'], {
    cwd,
    encoding: 'utf8',
    env: { ...process.env, FORCE_COLOR: '0' },
  });
}

test('the first example plans and flies the turn', () => {
  const folder = scratchFolder();
  expect(run(planning, folder)).toMatch(/^goal met · within limits · on target at .*\nFlown, it ends 0\.0° off\n$/);
  expect(readFileSync(join(folder, 'turn.csv'), 'utf8')).toMatch(/^t_s,qw,/);
});

test('the example of a day schedules, flies and fits it', () => {
  const folder = folderWith({ 'day.json': { ...shipped('day-of-imaging'), duration_s: 9000 } });
  expect(run(scheduling, folder)).toMatch(
    /^\d eclipses\n[^]*Tokyo: [^]*requirements? met · within limits.*\nThe fitted profile is within .* met, within limits\n$/,
  );
  expect(readFileSync(join(folder, 'day.uplink'), 'latin1')).toContain('My script');
});

test('the example of a campaign flies every run', () => {
  const campaign = { runs: 3, dispersions: [{ path: 'initial.rate_deg_s', type: 'normal', sigma: 0.1 }] };
  expect(run(campaigning, folderWith({ 'campaign.json': { ...QUICK_SLEW, campaign } }))).toMatch(
    /^100 % of 3 runs passed.* 3\n$/,
  );
});

test('the example of a file picks an object from it', () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'stations.txt'), fixture('cases/orbits/two-objects.txt'));
  expect(run(reading, folder)).toBe('TLE EXAMPLESAT-1 2026-03-01T10:00:00.000288Z tle\n');
});

test('the example of telemetry finds the inertia that was flown', () => {
  const truth = {
    ...QUICK_SLEW,
    initial: { rate_deg_s: [2, -1, 1] },
    simulation: { ...(QUICK_SLEW.simulation as object), step_s: 0.2 },
  };
  const { history } = library.simulateScenario(library.parseScenario(truth).scenario, {
    now: () => 0,
    cancelled: () => false,
  });
  const guess = withValueAt(truth, ['spacecraft', 'inertia_kg_m2', 2, 2], 0.013);
  const folder = folderWith({ 'guess.json': guess, 'flown.csv': library.historyCsv(history) });
  expect(run(identifying, folder)).toBe('Passed: true\nIzz: 0.0100\n');
});

test('the example of a run folder loads it', async () => {
  const { folder, write } = projectWith(flown(QUARTER_TURN));
  await write('folder', 'my-run');
  expect(run(loading, folder)).toMatch(
    /^t_s \[ 121 \]\nattitude_wxyz \[ 121, 4 \]\n[^]*orbit \[ 6999\d{3}\.\d+, 587\d\d\.\d+, 737\d\d\.\d+ \]\n$/,
  );
});

test('the pages name every function and class of the library, and have no example that is not run', () => {
  expect(examples).toHaveLength(6);
  const callable = Object.entries(library).filter(([, value]) => typeof value === 'function');
  expect(callable.map(([name]) => name).filter((name) => !pages.includes(name))).toEqual([]);
});
