import { describe, expect, test } from 'vitest';
import { campaignVerdict } from '../../../src-core/campaign/campaignVerdict.ts';
import { densityImage, percentileBands } from '../../../src-core/campaign/Ensemble.ts';
import { formatShare } from '../../../src-core/campaign/formatShare.ts';
import { binCount, histogram } from '../../../src-core/campaign/histogram.ts';
import { rankInfluence } from '../../../src-core/campaign/influence.ts';
import { mainOutcome, outcomeValues, tabulateMembers, worstRows } from '../../../src-core/campaign/MemberTable.ts';
import { comparePairs, sharesDraws } from '../../../src-core/campaign/pairing.ts';
import { shareOf, shareUnder, spreadOf } from '../../../src-core/campaign/statistics.ts';
import { Tally } from '../../../src-core/campaign/Tally.ts';
import { Random } from '../../../src-core/math/Random.ts';
import { parseScenario } from '../../../src-core/scenario/checkScenario.ts';
import { simulateScenario } from '../../../src-core/scenario/simulateScenario.ts';
import { campaignOf, flyRuns, HOST, SLEW } from './campaignOf.ts';

const tableOf = (columns: string[], rows: number[][]) =>
  tabulateMembers(
    columns,
    rows.map((values, member) => ({ member, values, figures: [], failure: null })),
  );

// The worked examples of Newcombe, "Two-sided confidence intervals for the single proportion" (1998).
test.each([
  [81, 263, 0.2553, 0.3662],
  [15, 148, 0.0624, 0.1605],
  [0, 20, 0, 0.1611],
  [1, 29, 0.0061, 0.1718],
])("Wilson's interval for %i of %i", (count, total, low, high) => {
  expect(shareOf(count, total)).toMatchObject({ low: expect.closeTo(low, 4), high: expect.closeTo(high, 4) });
});

test('one miss in thousands is not shown as 100 %', () => {
  expect([1, 0.9999, 0.9734, 0].map(formatShare)).toEqual(['100 %', '99.99 %', '97.3 %', '0 %']);
});

test('percentiles interpolate, and a run with no value is in the total alone', () => {
  const values = Float64Array.of(4, NaN, 1, 10, 2);
  expect(spreadOf(values)).toEqual({ mean: 4.25, median: 3, percentile95: expect.closeTo(9.1, 12), max: 10 });
  expect(shareUnder(values, 4)).toMatchObject({ count: 2, total: 5 });
  expect(histogram(values, 2, binCount([values], 2))).toEqual([1, 1, 1, 0, 0, 1]);
  expect(histogram(values, 2, 2)).toEqual([1, 3]);
});

describe('failed runs', () => {
  const rows = [
    [0.008, 0.002],
    [1e3, 1e9],
    [0.008, -1],
    [0.004, 0.002],
  ];
  const columns = ['simulation.controller.P', 'spacecraft.wheels[0].max_torque_N_m'];
  const wheels = (SLEW.spacecraft as { wheels: object[] }).wheels.map((wheel) => ({
    ...wheel,
    max_momentum_N_m_s: 1e12,
  }));
  const campaign = campaignOf({ table: { columns, rows, known: true } }, {
    ...SLEW,
    spacecraft: { ...(SLEW.spacecraft as object), wheels },
  } as typeof SLEW);
  const results = flyRuns(campaign);

  test('are listed with their cause', () => {
    expect(results.map(({ failure }) => failure)).toEqual([
      null,
      expect.stringMatching(/^diverged at/),
      expect.stringMatching(/max_torque_N_m: must be over 0/),
      null,
    ]);
  });

  test('count in the statistics, once each', () => {
    const tally = new Tally(campaign);
    expect([...results, results[0]].map((result) => tally.add(result))).toEqual([true, true, true, true, false]);
    expect(tally.summary()).toMatchObject({ completed: 4, failed: 2, onTarget: 2, finalError: { max: Math.PI } });
    expect(campaignVerdict(tally.summary())).toMatchObject({
      tone: 'bad',
      // One of the two arrives too late to hold its goal.
      text: expect.stringMatching(/^25 % of 4 runs passed.*Goal 1 \(1 run\).*2 failed$/),
    });
    const table = tabulateMembers(columns, results);
    expect(outcomeValues(table, 'finalError')[1]).toBe(180);
    expect(worstRows(table, 'finalError').slice(0, 2)).toEqual([1, 2]);
  });
});

test('runs that end with no goal are judged by their rate', () => {
  const campaign = campaignOf({ runs: 1 }, { ...SLEW, goals: [] });
  const [result] = flyRuns(campaign);
  const tally = new Tally(campaign);
  tally.add(result);
  expect(tally.summary()).toMatchObject({ onTarget: 0, finalError: null, finalRate: { max: result.figures[2] } });
  expect(mainOutcome(tabulateMembers([], [result]))).toBe('finalRate');
});

test('retention keeps the chosen signals at recorded steps, the first and last among them', () => {
  const campaign = campaignOf({ runs: 1, retain: { signals: ['error', 'rodCommand'], samples: 8 } });
  const { history } = simulateScenario(parseScenario(SLEW).scenario, HOST);
  expect(campaign.brief.times).toEqual([0, 9, 17, 26, 34, 43, 51, 60]);
  expect(flyRuns(campaign)[0].signals).toEqual({
    error: Float32Array.from(campaign.brief.times, (t) => history.signals.error![t]),
  });
});

test('influence finds a value that hurts whichever its sign, and passes over idle ones', () => {
  const random = new Random('influence');
  const rows = Array.from({ length: 1000 }, () => [random.normal(), random.normal(), random.normal(), 5]);
  const outcome = Float64Array.from(rows, ([, weak, strong]) => Math.abs(strong) + 0.2 * weak);
  const ranking = rankInfluence(tableOf(['idle', 'weak', 'strong', 'constant'], rows), outcome);
  expect(ranking.map(({ column, significant }) => [column, significant])).toEqual([
    ['strong', true],
    ['weak', true],
    ['idle', false],
  ]);
  expect(ranking[0].explained).toBeGreaterThan(0.75);
  expect(ranking[2].explained).toBeLessThan(0.02);
});

test('pairs are matched by run, and only where the draws agree', () => {
  const first = { members: Uint32Array.of(0, 1, 2, 3), values: Float64Array.of(1, 5, NaN, 2) };
  const second = { members: Uint32Array.of(1, 2, 3, 4), values: Float64Array.of(6, 9, 2, 0) };
  expect(comparePairs(first, second)).toEqual({ pairs: 3, firstLower: 1, secondLower: 1 });
  expect(
    sharesDraws(
      tableOf(
        ['a', 'b'],
        [
          [1, 0],
          [2, 0],
        ],
      ),
      tableOf(['a'], [[1], [2], [3]]),
    ),
  ).toBe(true);
  expect(
    sharesDraws(
      tableOf(
        ['a', 'b'],
        [
          [1, 0],
          [2, 0],
        ],
      ),
      tableOf(
        ['a', 'b'],
        [
          [1, 0],
          [3, 0],
        ],
      ),
    ),
  ).toBe(false);
});

describe('ensembles', () => {
  const ensemble = {
    times: [0, 1, 2],
    members: [0, 1, 2],
    samples: Float32Array.of(0.5, 0.5, 3.5, 1.5, 1.5, 1.5, 2.5, 9, NaN),
  };

  test('bands leave out runs that have ended', () => {
    expect(percentileBands(ensemble)).toMatchObject({
      min: [0.5, 0.5, 1.5],
      median: [1.5, 1.5, 2.5],
      max: [2.5, 9, 3.5],
    });
  });

  test('density shares each run among the cells that it crosses', () => {
    const image = densityImage(ensemble, { min: 0, max: 4, log: false, rows: 4 });
    expect([...image]).toEqual([1, 1, 0.125, 0.125, 0.25, 1.25, 0.25, 0.25]);
    expect([...densityImage(ensemble, { min: 0.1, max: 10, log: true, rows: 2 }).subarray(0, 2)]).toEqual([1, 2]);
  });
});
