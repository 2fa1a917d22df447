import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { recogniseFile, type RecognisedData } from '../../../src-core/readers/recogniseFile.ts';
import { findOrbitHistory, toOrbit } from '../../../src-core/runFolder/orbitHistories.ts';
import { EXPORT_FORMATS } from '../../../src-core/writers/exportFormats.ts';
import { AttitudeHistory } from '../../../src-core/guidance/AttitudeHistory.ts';
import { InputError } from '../../../src-core/input/InputError.ts';
import { withValueAt } from '../../../src-core/input/json.ts';
import { quaternionAt, rotationAngle, slerp } from '../../../src-core/math/quaternion.ts';
import { DEGREE } from '../../../src-core/math/units.ts';
import type { TableOrbitSettings } from '../../../src-core/orbit/orbitSchema.ts';
import { Instant } from '../../../src-core/time/Instant.ts';
import { exportRuns } from '../../../src-main/files/exportRuns.ts';
import { importRunFolder, loadRunFolder } from '../../../src-main/files/importRunFolder.ts';
import { loadScenario } from '../../../src-main/files/loadScenario.ts';
import { flown, HOSTILE_NAME, planned, QUARTER_TURN } from '../quarterTurn.ts';
import { projectWith } from './storedRuns.ts';

const plan = planned(QUARTER_TURN);
const flight = flown(QUARTER_TURN);
const { history } = plan.result;
const start = Instant.parse(QUARTER_TURN.start as string);

const text = ({ paths }: { paths: string[] }, index = 0) => readFileSync(paths[index], 'utf8');
const rowsOf = (csv: string) =>
  Papa.parse<Record<string, number> & { utc: string }>(csv.trim(), {
    header: true,
    dynamicTyping: (name) => name !== 'utc',
  }).data;
const readBack = ({ paths }: { paths: string[] }) =>
  recogniseFile(readFileSync(paths[0]), 'file', start) as RecognisedData;

/** Over the rows at the plan's knots, all of which must be there. */
function largestGap(all: readonly (readonly number[])[], from: number, signal: Float64Array, unit = 1): number {
  const rows = all.filter(([time]) => history.t.some((knot) => Math.abs(knot - time) < 1e-6));
  const width = signal.length / history.t.length;
  expect(rows.length).toBe(history.t.length);
  const gaps = rows.flatMap((row, k) =>
    row.slice(from, from + width).map((value, i) => value * unit - signal[k * width + i]),
  );
  expect(gaps.length).toBe(signal.length);
  return Math.max(...gaps.map(Math.abs));
}

describe('round trips', () => {
  test.each([{ format: 'aem' }, { format: 'aem', aemVersion: 2 }, { format: 'csv' }, { format: 'commands' }] as const)(
    '%o gives the attitude history back',
    async (options) => {
      const { folder, project } = projectWith(plan);
      const written = await exportRuns(project, { runIds: [1], path: join(folder, 'turn'), ...options });
      expect(/AEM_VERS += 2\.0/.test(text(written))).toBe('aemVersion' in options);
      const { epoch, segments } = readBack(written).attitude!.history;
      expect(Instant.parse(epoch).secondsSince(start)).toBe(0);
      expect(largestGap(segments[0].rows, 0, history.t)).toBeLessThan(1e-6);
      expect(largestGap(segments[0].rows, 1, history.signals.attitude!)).toBeLessThan(1e-12);
    },
  );

  test.each(['oem', 'csv', 'czml'] as const)('%s gives the orbit back', async (format) => {
    const { segments } = readBack(await projectWith(plan).write(format)).orbits[0].orbit as TableOrbitSettings;
    expect(largestGap(segments[0].rows, 1, history.signals.position!, 1e3)).toBeLessThan(1e-8);
    expect(largestGap(segments[0].rows, 4, history.signals.velocity!, 1e3)).toBeLessThan(1e-11);
  });

  test.each([
    ['stk', 1e-6],
    ['czml', 1e-3],
    ['uplink', 0.012],
  ] as const)('%s gives the attitude back', async (format, allowedDeg) => {
    const found = readBack(await projectWith(plan).write(format));
    const back = new AttitudeHistory(found.attitude!.history, start);
    const errors = [...history.t].map((t, k) =>
      rotationAngle(back.at(t).attitude, quaternionAt(history.signals.attitude!, 4 * k)),
    );
    expect(Math.max(...errors) / DEGREE).toBeLessThan(allowedDeg);
    expect(found.orbits).toHaveLength(format === 'czml' ? 1 : 0);
  });

  test('a command table on a chosen step has its gains at the same times', async () => {
    const { folder, project } = projectWith(plan);
    const written = await exportRuns(project, {
      runIds: [1],
      format: 'commands',
      path: join(folder, 'a.csv'),
      stepSeconds: 10,
    });
    const times = Array.from({ length: 13 }, (_, i) => 10 * i);
    for (const index of [0, 1]) expect(rowsOf(text(written, index)).map((row) => row.t_s)).toEqual(times);
  });

  test('a scenario loads as it was, and the schema that it names accepts it', async () => {
    const { folder, write } = projectWith(plan);
    const written = await write('scenario', 'turn.json');
    const { $schema, ...document } = (await loadScenario(written.paths[0])).document;
    expect(document).toEqual(QUARTER_TURN);
    const schema = z.fromJSONSchema(JSON.parse(readFileSync(join(folder, $schema as string), 'utf8')));
    expect(schema.safeParse(JSON.parse(text(written))).success).toBe(true);
    expect(schema.safeParse({ ...document, duration_s: 'long' }).success).toBe(false);
  });

  test.each([
    ['a plan', () => plan],
    ['a free flight, with its NaN errors', () => flown({ ...QUARTER_TURN, goals: [] })],
    ['a flight along a plan', () => flown({ ...QUARTER_TURN, simulation: {} })],
  ])('a run folder gives back %s, bit for bit', async (_, make) => {
    const { project, write } = projectWith({ ...make(), name: HOSTILE_NAME, note: 'Kept' });
    const { paths } = await write('folder');
    const { id } = importRunFolder(project, loadRunFolder(join(paths[0], 'manifest.json')));
    expect({ ...project.run(id), id: 1 }).toEqual(project.run(1));
  });

  test("a run folder's orbit history is an orbit again, between its rows too", async () => {
    const { paths } = await projectWith(flown(withValueAt(QUARTER_TURN, ['simulation', 'record_every_s'], 30))).write(
      'folder',
    );
    const { position } = toOrbit(findOrbitHistory(loadRunFolder(paths[0]))).stateAt(start.plus(45));
    position.forEach((value, i) => expect(value).toBeCloseTo(flight.result.history.signals.position![3 * 45 + i], 1));
  });
});

describe('the command table', () => {
  test('has each knot at its UTC time, and gains that oppose an error', async () => {
    const written = await projectWith(plan).write('commands', 'turn.csv');
    expect(written.paths[1]).toMatch(/turn\.gains\.csv$/);
    const commands = rowsOf(text(written));
    expect(commands.flatMap((row) => [row.wheel1_N_m, row.wheel2_N_m, row.wheel3_N_m].map((u) => u + 0))).toEqual(
      [...history.signals.wheelCommand!].map((u) => u + 0),
    );
    expect(commands.at(-1)).toMatchObject({ utc: '2026-03-01T00:02:00.000000Z', t_s: 120 });

    const gains = rowsOf(text(written, 1));
    expect(gains.map(({ t_s }) => t_s)).toEqual([...plan.result.gains.t]);
    expect(Object.keys(gains[0]).length).toBe(2 + 3 * 9);
    // Once at rest, each wheel pushes against a turn and a rate about its own axis, and hardly heeds the others.
    const resting = gains[Math.floor(0.7 * gains.length)];
    for (const [i, axis] of [...'xyz'].entries()) {
      for (const state of ['dw', 'dth']) {
        const own = resting[`k_wheel${i + 1}_${state}${axis}`];
        expect(own).toBeLessThan(-10 * Math.abs(resting[`k_wheel${i + 1}_${state}${'yzx'[i]}`]));
      }
    }
  });

  test('counts a leap second', async () => {
    const run = flown({ ...QUARTER_TURN, start: '2016-12-31T23:59:59Z', duration_s: 2 });
    const written = await projectWith(run).write('commands');
    expect(rowsOf(text(written)).map(({ utc }) => utc.slice(11, 19))).toEqual(['23:59:59', '23:59:60', '00:00:00']);
    expect(written.warnings[0].message).toMatch(/Only a plan has gains/);
  });
});

test('the STK file has the scalar last, and body rates in degrees that turn its quaternions', async () => {
  const file = text(await projectWith(flight).write('stk'));
  expect(file).toMatch(
    /^stk\.v\.11\.0\n[^]*NumberOfAttitudePoints \d+\nScenarioEpoch +1 Mar 2026 00:00:00\.000000\n[^]*\nEND Attitude\n$/,
  );
  const rows = file.match(/^ *[-\d].*$/gm)!.map((line) => line.trim().split(/ +/).map(Number));
  [120, 2 / 7 / Math.SQRT2, 3 / 7 / Math.SQRT2, 6 / 7 / Math.SQRT2, Math.SQRT1_2].forEach((value, i) =>
    expect(rows.at(-1)![i]).toBeCloseTo(value, 2),
  );
  expect(file).toContain(`NumberOfAttitudePoints ${rows.length}\n`);
  // The scalar part changes by −½ v·ω.
  const middle = rows.findIndex(([time]) => time === 15);
  const [before, [, x, y, z, , ...rate], after] = rows.slice(middle - 1);
  const change = (-(x * rate[0] + y * rate[1] + z * rate[2]) * DEGREE) / 2;
  expect((after[4] - before[4]) / (after[0] - before[0]) / change).toBeCloseTo(1, 1);
});

test("a steady turn between an AEM's rows stays on the motion, where one between the recorded rows would not", async () => {
  const controller = { type: 'none' };
  const tumble = (record_every_s: number) =>
    flown({
      ...QUARTER_TURN,
      duration_s: 60,
      initial: { rate_deg_s: [3, 1, 5] },
      simulation: { step_s: 0.25, record_every_s, controller },
    });
  const [truth, coarse] = [tumble(0.25).result.history, tumble(6)];
  const worstGap = (rows: readonly (readonly number[])[]) =>
    Math.max(
      ...truth.t.map((time, k) => {
        const next = rows.findIndex((row, i) => i > 0 && row[0] >= time);
        const [a, b] = [rows[next - 1], rows[next]];
        const between = slerp(quaternionAt(a, 1), quaternionAt(b, 1), (time - a[0]) / (b[0] - a[0]));
        return rotationAngle(between, quaternionAt(truth.signals.attitude!, 4 * k)) / DEGREE;
      }),
    );
  const { write } = projectWith(coarse);
  expect(worstGap(readBack(await write('csv')).attitude!.history.segments[0].rows)).toBeGreaterThan(0.5);
  expect(worstGap(readBack(await write('aem')).attitude!.history.segments[0].rows)).toBeLessThan(0.02);
});

test('a two-line set gives the message its designator', async () => {
  const lines = readFileSync(new URL('../../fixtures/cases/orbits/clean.tle', import.meta.url), 'utf8')
    .trim()
    .split('\n');
  const run = flown({ ...QUARTER_TURN, duration_s: 2, orbit: { type: 'tle', lines } });
  const [, year, piece] = /^1 \S+ +(\d\d)(\w+)/.exec(lines.at(-2)!)!;
  expect(text(await projectWith(run).write('oem'))).toMatch(new RegExp(`OBJECT_ID += (19|20)${year}-${piece}\n`));
});

test('hostile names stay text in every format, and no file lands elsewhere', async () => {
  const axes = { [HOSTILE_NAME]: [1, 0, 0] };
  const scenario = withValueAt(
    { ...QUARTER_TURN, name: HOSTILE_NAME, description: HOSTILE_NAME },
    ['spacecraft', 'axes'],
    axes,
  );
  const run = { ...plan, scenario, name: HOSTILE_NAME, note: HOSTILE_NAME };
  const { folder, write } = projectWith(run, run);
  for (const format of EXPORT_FORMATS) await write(format);
  await write('report', 'comparison', [1, 2]);
  const read = (name: string) => readFileSync(join(folder, name), 'utf8');

  const written = readdirSync(folder).filter((name) => !name.includes('Test.slew'));
  expect(written.sort()).toEqual(
    [...EXPORT_FORMATS, 'comparison', 'commands.gains.csv', 'slewbench-scenario.schema.json'].sort(),
  );
  for (const name of ['aem', 'oem', 'stk']) expect(read(name)).toMatch(/^[ -~\n]*$/);
  for (const name of ['aem', 'oem']) expect(read(name).match(/^META_STOP/gm)).toHaveLength(1);
  for (const name of ['csv', 'commands', 'commands.gains.csv']) expect(read(name)).not.toContain('=');
  for (const name of ['report', 'comparison']) {
    expect(read(name)).not.toMatch(/<script/i);
    expect(read(name)).toContain('&#60;script&#62;');
  }
  expect(JSON.parse(read('scenario')).name).toBe(HOSTILE_NAME);
});

describe('warnings', () => {
  test('a plan that is not feasible says so, in the file too', async () => {
    const summary = { ...plan.summary, feasible: false };
    const written = await projectWith({ ...plan, summary, result: { ...plan.result, summary } }).write('aem');
    expect(written.warnings).toEqual([{ message: 'The plan is not feasible' }]);
    expect(text(written)).toContain('COMMENT The plan is not feasible');
  });

  test('rows too far apart to interpolate are pointed out', async () => {
    const simulation = { record_every_s: 400, controller: { type: 'none' } };
    const { write } = projectWith(
      flown({ ...QUARTER_TURN, duration_s: 800, initial: { rate_deg_s: [0, 0, 1] }, simulation }),
    );
    expect((await write('aem')).warnings[0].message).toMatch(/turns up to 400° between rows/);
    expect((await write('oem')).warnings[0].message).toMatch(/up to 400 s apart/);
  });
});

describe('refusals', () => {
  test('nothing that exists is replaced unless that is asked for, and a folder never', async () => {
    const { folder, project, write } = projectWith(plan);
    const path = join(folder, 'old.csv');
    writeFileSync(path, 'old');
    await expect(write('csv', 'old.csv')).rejects.toThrow(/already exists/);
    expect(readFileSync(path, 'utf8')).toBe('old');
    await exportRuns(project, { runIds: [1], format: 'csv', path, overwrite: true });
    expect(readFileSync(path, 'utf8')).toMatch(/^t_s,/);

    const { paths } = await write('folder');
    await expect(
      exportRuns(project, { runIds: [1], format: 'folder', path: paths[0], overwrite: true }),
    ).rejects.toThrow(InputError);
    expect(readdirSync(paths[0]).sort()).toEqual(['arrays.npz', 'manifest.json']);
  });

  test.skipIf(process.platform === 'win32')('the project is not replaced, even through a link', async () => {
    const { folder, project } = projectWith(plan);
    symlinkSync(project.path, join(folder, 'link.csv'));
    for (const path of [project.path, join(folder, 'link.csv')]) {
      await expect(exportRuns(project, { runIds: [1], format: 'csv', path, overwrite: true })).rejects.toThrow(
        /is a project/,
      );
    }
  });

  test('only a report takes several runs', async () => {
    const { folder, write } = projectWith(plan, flight);
    await expect(write('aem', 'both', [1, 2])).rejects.toThrow(/Only a report/);
    expect(existsSync(join(folder, 'both'))).toBe(false);
  });

  test('a run folder whose run does not fit its arrays adds nothing', async () => {
    const { project, write } = projectWith(plan);
    const folder = loadRunFolder((await write('folder')).paths[0]);
    const short = folder.items.map((item) =>
      item.label === 'rate_rad_s' ? { ...item, values: item.values.slice(3) } : item,
    );
    expect(() => importRunFolder(project, { ...folder, items: short })).toThrow(/damaged at history/);
    const values = withValueAt(folder.values, ['run', 'result', 'summary', 'advice'], 7);
    expect(() => importRunFolder(project, { ...folder, values })).toThrow(/damaged at summary\.advice/);
    expect(project.runs()).toHaveLength(1);
  });
});

test('a file with the name of the gains is replaced only on request, and nothing is written until then', async () => {
  const { folder, project } = projectWith(plan);
  const [path, gains] = ['turn.csv', 'turn.gains.csv'].map((name) => join(folder, name));
  writeFileSync(gains, 'mine');
  const request = { runIds: [1], format: 'commands', path, overwrite: true } as const;
  await expect(exportRuns(project, request)).rejects.toThrow(/turn.gains.csv already exists/);
  expect([existsSync(path), readFileSync(gains, 'utf8')]).toEqual([false, 'mine']);
  expect(text(await exportRuns(project, { ...request, overwriteGains: true }), 1)).toMatch(/^utc,t_s,k_/);
});

test.each(['report', 'aem', 'czml', 'scenario'] as const)('%s has the present name of the scenario', async (format) => {
  const { project, write } = projectWith(plan);
  project.updateScenario(1, { document: { ...QUARTER_TURN, name: 'Renamed since' } });
  expect(text(await write(format))).toContain('Renamed since');
});
