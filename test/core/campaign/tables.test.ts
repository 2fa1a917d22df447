import { expect, test } from 'vitest';
import { memberScenario } from '../../../src-core/campaign/memberScenario.ts';
import { tabulateMembers } from '../../../src-core/campaign/MemberTable.ts';
import { readConditions } from '../../../src-core/readers/readConditions.ts';
import { campaignCsvLines, conditionsCsv, conditionsJson } from '../../../src-core/writers/campaignCsv.ts';
import { InputError } from '../../../src-core/input/InputError.ts';
import { withValueAt } from '../../../src-core/input/json.ts';
import { Random } from '../../../src-core/math/Random.ts';
import { campaignOf, flyRuns, SLEW } from './campaignOf.ts';

const read = (text: string) => readConditions(new TextEncoder().encode(text));
const CLEAN =
  'initial.rate_deg_s[0],spacecraft.wheels[0].max_torque_N_m,start\n0.5,0.001,2026-03-02T00:00:00Z\n-1.5,,2026-03-01T06:00:00Z\n';

test('exported draws, read back as a table, give the same runs bit for bit', () => {
  const noisy = withValueAt(SLEW, ['simulation', 'navigation', 'rate', 'noise_deg_s'], 0.01);
  const dispersions = [
    { type: 'uniform_euler', path: 'goals[0].attitude' },
    { type: 'uniform_attitude', path: 'initial.attitude' },
    { type: 'inertia', sigma_percent: 3, sigma_deg: 1 },
    { type: 'circular_orbit', min_altitude_km: 500 },
    { type: 'start_time', max_s: 1e6 },
  ];
  const drawn = campaignOf({ runs: 3, dispersions }, noisy);
  const results = flyRuns(drawn);
  const table = tabulateMembers(
    drawn.brief.columns.map(({ path }) => path),
    results,
  );
  for (const text of [conditionsCsv(table), conditionsJson(table), [...campaignCsvLines(table)].join('')]) {
    expect(flyRuns(campaignOf({ seed: 99, table: read(text) }, noisy))).toEqual(results);
  }
});

test('a table that covers part of a dispersion is refused, with the columns that it would need', () => {
  const dispersions = [{ type: 'normal', path: 'initial.rate_deg_s', sigma: 1 }];
  expect(() => campaignOf({ dispersions, table: read(CLEAN) })).toThrow(
    /dispersions\[0\]: .* set by campaign\.table; give the table .*rate_deg_s\[1\], initial\.rate_deg_s\[2\]/,
  );
});

test('a table takes the place of the dispersions that it covers, and keeps their knowledge', () => {
  const dispersions = [
    { type: 'normal', path: 'spacecraft.wheels[0].max_torque_N_m', sigma: 1e-5, known: true },
    { type: 'uniform_attitude', path: 'initial.attitude' },
  ];
  const { runs, brief, valuesOf, warnings } = campaignOf({ dispersions, table: read(CLEAN) });
  expect(runs).toBe(2);
  expect(warnings).toEqual([{ path: ['campaign', 'dispersions', 0], message: 'is not drawn: the table sets it' }]);
  expect([0, 1].map((member) => memberScenario(brief, valuesOf(member)))).toMatchObject([
    {
      start: expect.stringMatching(/^2026-03-02T00:00:00/),
      initial: { rate_deg_s: [0.5, 2, -2] },
      spacecraft: { wheels: [{ max_torque_N_m: 0.001 }, {}, {}] },
    },
    {
      initial: { attitude: { quaternion_wxyz: valuesOf(1).slice(3) } },
      spacecraft: { wheels: [{ max_torque_N_m: 0.002 }, {}, {}] },
    },
  ]);
});

test.each([
  [
    'semicolons, decimal commas and a title',
    'Cases\r\n\r\nRun;Initial.Rate_deg_s[0];SPACECRAFT.WHEELS[0].MAX_TORQUE_N_M;Start\r\n1;0,5;0,001;2026-03-02 00:00:00\r\n2;-1,5;;2026-03-01 06:00\r\n',
  ],
  [
    'words for names, and remarks',
    CLEAN.replace('initial.rate_deg_s', 'Initial.Rate Deg S')
      .replace(/\n/g, ',Remarks\n')
      .replace(/Z,Remarks/g, 'Z,checked'),
  ],
  ['a byte-order mark', `\ufeff${CLEAN}`],
])('a table with %s reads as the clean one', (_, text) => {
  expect(read(text)).toEqual(read(CLEAN));
});

test('JSON may list a piece of a scenario for each run', () => {
  expect(read('[{"initial": {"rate_deg_s": [1, "2", 3]}}, {"run": 1, "initial.rate_deg_s[1]": 5,},]')).toMatchObject({
    columns: ['initial.rate_deg_s[0]', 'initial.rate_deg_s[1]', 'initial.rate_deg_s[2]'],
    rows: [
      [1, 2, 3],
      [null, 5, null],
    ],
  });
});

test('mistakes are named', () => {
  expect(() => read('initial.rate_deg_s[0],duration_s\n1,2\n3,soon\n')).toThrow(
    /line 3: duration_s: "soon" is not a number/,
  );
  const refusal = (columns: string[], rows: unknown[][], runs?: number) => () =>
    campaignOf({ runs, table: { columns, rows } });
  expect(refusal(['initial.rates[0]'], [[1]])).toThrow(/campaign\.table: .*did you mean initial\.rate_deg_s/);
  expect(refusal(['initial.rate_deg_s'], [[1]])).toThrow(/give a column for each/);
  expect(refusal(['duration_s', 'duration_s'], [[1, 1]])).toThrow(/is there twice/);
  expect(refusal(['duration_s'], [[1], [1, 2]])).toThrow(/rows\[1\]: has 2 cells/);
  expect(refusal(['duration_s'], [[1]], 5)).toThrow(/the table has 1 rows/);
  expect(refusal(['initial.attitude.mrp[0]', 'initial.attitude.euler_321_deg[0]'], [[0, 0]])).toThrow(/in two forms/);
});

test('damaged tables are read or refused, never a crash', () => {
  const random = new Random('tables');
  const pieces = [...',;[].\n"{}:-e9', 'start', '__proto__', '[99999999999]'];
  const pick = (count: number) => Math.floor(random.uniform(0, count));
  for (let i = 0; i < 400; i++) {
    let text = [CLEAN, '[{"initial": {"rate_deg_s": [1, 2, 3]}}]', '{"columns": ["duration_s"], "rows": [[5]]}'][i % 3];
    for (let edit = 0; edit <= pick(3); edit++) {
      const at = pick(text.length);
      text = text.slice(0, at) + pieces[pick(pieces.length)] + text.slice(at + pick(3));
    }
    try {
      campaignOf({ table: read(text) });
    } catch (error) {
      expect(error, text).toBeInstanceOf(InputError);
    }
  }
});
