import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { AEM_FRAMES, fixture, kvn, segment } from '../../core/readers/samples.ts';
import { historyCsv } from '../../../src-core/writers/historyCsv.ts';
import { withWrongInertia } from '../../core/identification/noisyTelemetry.ts';
import { SLEWING_3U } from '../../core/telemetry/spacecraft.ts';
import { flown, QUARTER_TURN } from '../quarterTurn.ts';
import { scratchFolder } from '../scratchFolder.ts';
import { slewbench } from './slewbench.ts';

const SLOW = { timeout: 60_000 };
const TURN = ['2026-05-01T00:00:00 0 0 0 1', '2026-05-01T00:00:30 0 0 0.1 0.995', '2026-05-01T00:01:00 0 0 0.199 0.98'];

function folderOfFiles(): string {
  const folder = scratchFolder();
  const files = {
    'base.json': JSON.stringify({ ...QUARTER_TURN, start: '2026-03-01T12:00:00Z' }),
    'two.txt': fixture('cases/orbits/two-objects.txt'),
    'bad.tle': fixture('cases/orbits/wrong-checksum.tle'),
    'turn.aem': kvn('AEM', '2.0', segment({ ...AEM_FRAMES, ATTITUDE_TYPE: 'QUATERNION' }, TURN)),
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

test('import says what each file holds, and goes on past a bad one', SLOW, async () => {
  const { status, stdout, stderr } = await slewbench(folderOfFiles(), 'import bad.tle two.txt turn.aem');
  expect(status).toBe(2);
  expect(stderr).toMatch(/bad.tle: line 2: the checksum/);
  expect(stdout).toMatch(
    /2 orbits, as TLE[^]*EXAMPLESAT-1 +99017[^]*Covers +2026-05-01 00:00:00 to 2026-05-01 00:01:00/,
  );
});

test('import puts a chosen orbit into a scenario', SLOW, async () => {
  const { status, stdout } = await slewbench(folderOfFiles(), 'import two.txt --scenario base.json --object 99020');
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({ goals: QUARTER_TURN.goals, orbit: { lines: { 0: 'EXAMPLESAT-2' } } });
});

test('an attitude history is followed, once the start is moved to it', SLOW, async () => {
  const folder = folderOfFiles();
  const command = 'import turn.aem --scenario base.json --follow --out follow.json';
  expect(await slewbench(folder, command)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/runs from[^]*--move-start/),
  });
  expect(existsSync(join(folder, 'follow.json'))).toBe(false);

  expect((await slewbench(folder, `${command} --move-start`)).status).toBe(0);
  expect(JSON.parse(readFileSync(join(folder, 'follow.json'), 'utf8')).start).toBe('2026-05-01T00:00:00Z');
  const { stdout } = await slewbench(folder, 'plan follow.json --json --csv out --project a.slew');
  expect(JSON.parse(stdout).final_error_deg).toBeLessThan(0.1);
  const [, , , , qz] = readFileSync(join(folder, 'out/follow.csv'), 'utf8').trim().split('\n').at(-1)!.split(',');
  expect(Math.abs(Number(qz))).toBeCloseTo(0.199, 2);

  await slewbench(folder, 'export a.slew --format folder --out run');
  expect((await slewbench(folder, 'import run a.slew base.json --project b.slew')).status).toBe(0);
  expect((await slewbench(folder, 'list b.slew --json')).stdout.trim().split('\n')).toHaveLength(2);
});

test('a refusal names the option that answers it, and the import says what it took and left out', SLOW, async () => {
  const folder = folderOfFiles();
  writeFileSync(join(folder, 'q.csv'), 't_s,q1,q2,q3,q4,mode\n0,0,0,0,1,safe\n120,0,0,0.6,0.8,safe');
  const command = 'import q.csv --scenario base.json';
  expect(await slewbench(folder, command)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/q1 or q4.*--scalar \(first, last\)/),
  });
  const { stdout, stderr } = await slewbench(folder, `${command} --scalar LAST --date-order day-first`);
  expect(JSON.parse(stdout).attitude_histories.q.segments[0].rows[1]).toEqual([120, 0.8, 0, 0, 0.6]);
  expect(stderr).toMatch(
    /--date-order has no effect[^]*Took the attitude history \(2 rows\). Left out the column mode/,
  );
});

test('a CAD report and a list of sites go into a scenario', SLOW, async () => {
  const folder = folderOfFiles();
  writeFileSync(join(folder, 'cad.txt'), fixture('cases/tables/cad-positive.txt'));
  writeFileSync(join(folder, 'sites.csv'), 'name,lat,lon\nRome,41.9,12.5');
  const { stdout } = await slewbench(folder, 'import cad.txt sites.csv --scenario base.json --duration 15');
  expect(JSON.parse(stdout)).toMatchObject({
    spacecraft: { mass_kg: 4.083, inertia_kg_m2: { 0: [0.0344078, 0.0004718, 0.0040721] } },
    activities: [{ name: 'Rome', duration_s: 15, goal: { axis: 'camera' } }],
  });
});

test('telemetry becomes a run, and the model is fitted to it', SLOW, async () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'guess.json'), JSON.stringify(withWrongInertia(SLEWING_3U)));
  writeFileSync(join(folder, 'flown.csv'), historyCsv(flown(SLEWING_3U).result.history));
  const imported = await slewbench(folder, 'import flown.csv --telemetry --scenario guess.json --project a.slew');
  expect(imported).toMatchObject({ status: 0, stderr: expect.stringMatching(/as run 1/) });
  expect((await slewbench(folder, 'export a.slew --format report --out a.html')).status).toBe(0);

  const fit = JSON.parse((await slewbench(folder, 'identify guess.json flown.csv --json --out fitted.json')).stdout);
  expect(fit.inertia_kg_m2[2][2]).toBeCloseTo(0.01, 5);
  expect(fit.residual_after_deg_s).toBeLessThan(fit.residual_before_deg_s / 50);
  expect(JSON.parse(readFileSync(join(folder, 'fitted.json'), 'utf8')).spacecraft.inertia_kg_m2).toEqual(
    fit.inertia_kg_m2,
  );
  expect((await slewbench(folder, 'identify guess.json flown.csv --out guess.json')).stderr).toMatch(/is an input/);
});
