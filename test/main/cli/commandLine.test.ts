import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import type { JsonObject } from '../../../src-core/input/json.ts';
import { checkScenario } from '../../../src-core/scenario/checkScenario.ts';
import { projectWith } from '../files/storedRuns.ts';
import { flown, HOSTILE_NAME, planned, QUARTER_TURN } from '../quarterTurn.ts';
import { ENDLESS_FLIGHT } from '../sampleScenarios.ts';
import { scratchFolder } from '../scratchFolder.ts';
import { MAIN, slewbench } from './slewbench.ts';

const COLUMNS =
  't_s,qw,qx,qy,qz,wx_rad_s,wy_rad_s,wz_rad_s,wheel1_N_m_s,wheel2_N_m_s,wheel3_N_m_s,wheel1_N_m,wheel2_N_m,wheel3_N_m,' +
  'error_deg,x_km,y_km,z_km,bx_T,by_T,bz_T,sun_x,sun_y,sun_z,illumination,error_mrp_x';

const jsonLines = (text: string) =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

function started(cwd: string, words: string) {
  const child = spawn(process.execPath, [MAIN, ...words.split(' ')], {
    cwd,
    env: { ...process.env, SLEWBENCH_DATA_DIR: cwd },
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  return child;
}

function folderWith(scenarios: Record<string, JsonObject>): string {
  const folder = scratchFolder();
  for (const [name, document] of Object.entries(scenarios))
    writeFileSync(join(folder, `${name}.json`), JSON.stringify(document));
  return folder;
}

test('plan gives a line, a table and a stored run for each good scenario, whatever the bad ones do', async () => {
  const folder = folderWith({
    turn: QUARTER_TURN,
    misspelt: { ...QUARTER_TURN, tolerence_deg: 2 },
    free: { ...QUARTER_TURN, goals: [] },
  });
  const { status, stdout, stderr } = await slewbench(
    folder,
    'plan misspelt.json turn.json absent.json free.json --json --csv out --project p.slew',
  );
  expect(status).toBe(2);
  expect(stderr).toMatch(/misspelt\.json.*tolerence_deg.*tolerance_deg/);
  expect(stderr).toMatch(/absent\.json.*no such file/);

  const [turn, free, ...others] = jsonLines(stdout);
  const number = expect.any(Number);
  expect(others).toEqual([]);
  expect(turn).toMatchObject({
    name: 'Quarter turn',
    id: 1,
    feasible: true,
    final_rate_deg_s: number,
    settle_time_s: number,
    max_violation: number,
  });
  expect(turn.final_error_deg).toBeLessThan(0.1);
  expect(turn.compute_ms).toBeGreaterThan(0);
  expect(turn.passes.at(-1)).toMatchObject({
    iterations: number,
    cost: number,
    max_violation: number,
    stop_reason: expect.any(String),
  });
  expect(free).toMatchObject({ final_error_deg: null, settle_time_s: null, on_target: false });

  const table = (name: string) =>
    readFileSync(join(folder, 'out', name), 'utf8')
      .trim()
      .split('\n')
      .map((line) => line.split(','));
  const [header, ...rows] = table('turn.csv');
  const error = header.indexOf('error_deg');
  expect(header.join().slice(0, COLUMNS.length)).toBe(COLUMNS);
  expect([rows[0][0], rows.at(-1)![0], Number(rows.at(-1)![error])]).toEqual(['0', '120', turn.final_error_deg]);
  expect(table('free.csv')[1][error]).toBe('');

  expect((await slewbench(folder, 'simulate turn.json --project p.slew')).status).toBe(0);
  expect(jsonLines((await slewbench(folder, 'list p.slew --json')).stdout)).toMatchObject([
    { id: 1, kind: 'plan', name: 'Plan 1', scenario: 'Quarter turn' },
    { id: 2, kind: 'plan' },
    { id: 3, kind: 'simulation', name: 'Simulation 1' },
  ]);
});

test('a plan that is not feasible is kept, and the status is 3', async () => {
  const tumbling = {
    ...QUARTER_TURN,
    initial: { rate_deg_s: [0, 0, 10] },
    planner: { preset: 'fast', constraints: { wmax: 0.01 } },
  };
  const folder = folderWith({ tumbling: { ...tumbling, name: HOSTILE_NAME } });
  const { status, stdout } = await slewbench(folder, 'plan tumbling.json --csv .');
  expect([status, existsSync(join(folder, 'tumbling.csv'))]).toEqual([3, true]);
  expect(stdout).toMatch(/✗ .*breaks the rate limit/);
  expect(stdout).not.toContain('\u001b');
});

test('a shortest plan ends early, and repeats bit for bit', async () => {
  const folder = folderWith({ turn: QUARTER_TURN });
  const [line] = jsonLines((await slewbench(folder, 'plan turn.json --shortest --json --project p.slew')).stdout);
  expect(line).toMatchObject({ feasible: true, on_target: true });
  expect(line.duration_s).toBeLessThan(30);
  expect(await slewbench(folder, 'rerun p.slew')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/the same, bit for bit/),
  });
});

test('rerun finds a change in the last bit of one number', async () => {
  const changed = flown(QUARTER_TURN);
  new BigUint64Array(changed.result.history.signals.rate!.buffer)[3 * 40] ^= 1n;
  const { folder } = projectWith(planned(QUARTER_TURN), changed, flown(QUARTER_TURN));
  const { status, stdout } = await slewbench(folder, 'rerun Test.slew --all --json');
  expect(status).toBe(3);
  expect(jsonLines(stdout)).toMatchObject([
    { same: true },
    { same: false, difference: expect.stringMatching(/"Body rate" at 40 s/) },
    { same: true },
  ]);
});

test('export takes the latest run, and names a run folder unless told its path', async () => {
  const { folder } = projectWith(flown(QUARTER_TURN), flown({ ...QUARTER_TURN, name: '../Second' }));
  expect((await slewbench(folder, 'export Test.slew --format folder')).status).toBe(0);
  expect(readdirSync(join(folder, 'output'))).toEqual([expect.stringMatching(/^Second_\d{8}_\d{6}$/)]);

  mkdirSync(join(folder, 'runs', 'Quarter-turn'), { recursive: true });
  const again = await slewbench(folder, 'export Test.slew --format folder --run 1 --parent runs --no-timestamp');
  expect(again).toMatchObject({ status: 2, stderr: expect.stringMatching(/Quarter-turn.*already there/) });
});

test('example lists the examples and writes a valid one', async () => {
  const folder = scratchFolder();
  const [{ id }] = jsonLines((await slewbench(folder, 'example --json')).stdout);
  await slewbench(folder, `example ${id} --out mine.json`);
  expect(checkScenario(JSON.parse(readFileSync(join(folder, 'mine.json'), 'utf8'))).errors).toEqual([]);
});

test.each([
  ['plna turn.json', /Did you mean "plan"/],
  ['plan', /missing required argument/],
  ['plan a/turn.json b/turn.json --csv out', /both be written to turn\.csv/],
  ['list absent.slew', /absent\.slew/],
  ['list absent.slew extra', /too many arguments/],
  ['export p.slew --format pdf --out x', /choices are/],
  ['export p.slew --format aem', /--out/],
  ['serve --port 70000', /from 0 to 65535/],
])('"%s" is bad input', async (words, message) => {
  const folder = scratchFolder();
  expect(await slewbench(folder, words)).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
  expect(readdirSync(folder)).toEqual([]);
});

test.skipIf(process.platform === 'win32')('Ctrl-C keeps what is done', async () => {
  const folder = folderWith({ turn: QUARTER_TURN, long: { ...ENDLESS_FLIGHT, duration_s: 4e5 } });
  const child = started(folder, 'simulate turn.json long.json turn.json --workers 1 --json --project p.slew');
  await once(child.stdout, 'data');
  child.kill('SIGINT');
  expect((await once(child, 'exit'))[0]).toBe(3);
  const [first, ...rest] = jsonLines((await slewbench(folder, 'list p.slew --json')).stdout);
  expect(first).toMatchObject({ scenario: 'Quarter turn', failure: null });
  // The second has a beginning to keep only if it had started.
  expect(rest.map(({ failure }) => failure.kind)).toEqual(rest.length > 0 ? ['cancelled'] : []);
});
