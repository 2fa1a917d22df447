import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { AEM_FRAMES, fixture, kvn, segment } from '../../core/readers/samples.ts';
import { QUARTER_TURN } from '../quarterTurn.ts';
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
