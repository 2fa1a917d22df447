import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { motionRows } from '../../../src-core/history/motionRows.ts';
import { scratchFolder } from '../../main/scratchFolder.ts';
import { PEER_PYTHON, runPeer } from '../../peers/runPeer.ts';
import { caseFolder, DEGREE, loadCase, loadSet, mean, peak, planOf, withPlanner } from './planning.ts';

const casesIn = (folder) => readdirSync(new URL(folder, caseFolder)).map((file) => `${folder}/${file.slice(0, -5)}`);
const ipoptRows = readFileSync(new URL('../reference/ipopt-seed-1.csv', caseFolder), 'utf8').trim().split('\n');
const ipoptAverage = (set) =>
  mean(ipoptRows.filter((row) => row.startsWith(set)).map((row) => Number(row.split(',')[2])));

/** Degrees. Time runs out in the short cases. */
const LOOSER = { 'hard/tumbling-fast-attitude': 1, 'hard/short-attitude': 36, 'hard/short-vector': 6.6 };

function passingPlans(set) {
  const summaries = loadSet(set).map((scenario) => planOf(scenario).summary);
  expect(summaries.filter(({ assessment }) => !assessment.passed)).toEqual([]);
  expect(mean(summaries.map(({ finalError }) => finalError / DEGREE))).toBeLessThan(0.15);
  return summaries;
}

describe('with no tuning', () => {
  const cases = [...casesIn('plan'), ...casesIn('hard')];
  test.each(cases.filter((name) => !(name in LOOSER)))('%s is feasible and ends on its goal', (name) => {
    const { summary } = planOf(loadCase(name));
    expect(summary.feasible).toBe(true);
    if (summary.finalError === null) expect(summary.finalRate / DEGREE).toBeLessThan(0.01);
    else expect(summary.finalError / DEGREE).toBeLessThan(name.startsWith('plan') ? 0.01 : 0.5);
  });

  test.each(Object.entries(LOOSER))('%s is feasible and ends within %d° of its goal', (name, degrees) => {
    const { summary } = planOf(loadCase(name));
    expect(summary.feasible).toBe(true);
    expect(summary.finalError / DEGREE).toBeLessThan(degrees);
  });

  test.each([
    ['rods-vector', 0.7],
    ['rods-attitude', 0.97],
    ['wheel-vector', 0.7],
    ['wheel-attitude', 0.97],
    ['strong-rods', 0.8],
  ])('the set %s is held for the last tenth, with under %d of IPOPT’s error over time', (set, share) => {
    const summaries = passingPlans(set);
    expect(mean(summaries.map(({ averageError }) => averageError / DEGREE))).toBeLessThan(share * ipoptAverage(set));
  });

  test('the set cones is feasible and held for the last tenth', () => {
    expect(passingPlans('cones')).toHaveLength(30);
  });

  test('in a slew round cones, strong wheels neither overshoot nor ring', () => {
    const { history, summary } = planOf(loadSet('cones')[11]);
    const { error, wheelCommand } = history.signals;
    const arrival = history.t.indexOf(summary.settleTime);
    expect(error.findIndex((angle) => angle < DEGREE)).toBe(arrival);
    expect(peak(wheelCommand.subarray(3 * (arrival + 8)))).toBeLessThan(0.01 * peak(wheelCommand));
  });
});

describe('presets', () => {
  const scenarios = loadSet('wheel-attitude').slice(0, 5);
  const plansWith = (preset) => scenarios.map((scenario) => planOf(withPlanner(scenario, { preset })));
  const meanOf = (plans, figure) => mean(plans.map(({ summary }) => summary[figure]));

  test('fast takes fewer starts and knots, and still arrives', () => {
    const [automatic] = plansWith('automatic');
    for (const { settings, history, summary } of plansWith('fast')) {
      expect(settings.starts).toBeLessThan(automatic.settings.starts);
      expect(history.t.length).toBeLessThan(automatic.history.t.length);
      expect(summary.onTarget).toBe(true);
    }
  });

  test('gentle spends less and arrives later', () => {
    const [automatic, gentle] = [plansWith('automatic'), plansWith('gentle')];
    expect(gentle.every(({ summary }) => summary.onTarget)).toBe(true);
    expect(meanOf(gentle, 'effort')).toBeLessThan(0.6 * meanOf(automatic, 'effort'));
    expect(meanOf(gentle, 'settleTime')).toBeGreaterThan(meanOf(automatic, 'settleTime'));
  });
});

test.skipIf(!PEER_PYTHON)('plans obey dynamics and limits worked out in Python, between the knots too', () => {
  const disturbances = {
    plan_for_gg: true,
    plan_for_resdipole: true,
    res_dipole: [0.01, -0.02, 0.01],
    plan_for_prop: true,
    prop_torque: [1e-7, 0, 0],
    plan_for_gendist: true,
    gendist_torque: [0, -2e-7, 0],
  };
  const scenarios = [
    ...casesIn('plan').map(loadCase),
    loadCase('hard/tumbling-fast-attitude'),
    ...loadSet('cones').slice(0, 3),
    withPlanner(loadCase('plan/one-wheel-slew'), { disturbances }),
  ];
  const plans = scenarios.map((scenario) => {
    const { history } = planOf(scenario);
    return { scenario, t: [...history.t], ...motionRows(history) };
  });
  const path = join(scratchFolder(), 'plans.json');
  writeFileSync(path, JSON.stringify(plans));
  const results = JSON.parse(runPeer('refly_plans.py', path));
  expect(results).toHaveLength(plans.length);
  for (const { angle, rate, violation } of results) {
    expect(angle / DEGREE).toBeLessThan(0.01);
    expect(rate / DEGREE).toBeLessThan(0.001);
    expect(violation).toBeLessThan(0.0025);
  }
});
