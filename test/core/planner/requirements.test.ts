import { describe, expect, test } from 'vitest';
import { withValueAt } from '../../../src-core/input/json.ts';
import { missesRequirement } from '../../../src-core/requirements/Assessment.ts';
import { DEGREE, loadCase, planOf, XYZ } from './planning.ts';

const base = loadCase('verdict/two-windows');
const star = (from_s, vector, require?) => ({
  from_s,
  type: 'point',
  axis: 'camera',
  target: { type: 'direction', vector },
  require,
});
const met = ({ assessment }) => assessment.goals.map((goal) => goal.requirementMet);
const remedies = ({ suggestions }) => suggestions.filter(({ value }) => value !== undefined);
const keepsLimits = ({ assessment, feasible }) => feasible && assessment.limits.every((limit) => limit.met);

describe('the cases of the verdict', () => {
  test.each([
    ['detumbled-in-time', true, false],
    ['two-windows', true, false],
    ['middle-goal-missed', false, false],
    ['under-the-horizon', false, false],
    ['no-time-to-turn', false, true],
  ])('%s: passed is %s, and a requirement fails is %s', (name, passed, fails) => {
    const { summary } = planOf(loadCase(`verdict/${name}`));
    expect([summary.assessment.passed, missesRequirement(summary.assessment)]).toEqual([passed, fails]);
    expect(summary.advice.length === 0).toBe(passed);
    expect(keepsLimits(summary)).toBe(true);
  });

  test('detumbled-too-late fails, and is told how long the rods need', () => {
    const scenario = { ...loadCase('verdict/detumbled-too-late'), planner: { preset: 'fast', starts: 1 } };
    const { summary } = planOf(scenario);
    expect(met(summary)).toEqual([false]);
    const [{ path, value }] = remedies(summary);
    expect(met(planOf(withValueAt(scenario, path, value)).summary)).toEqual([true]);
  });
});

describe('a requirement that cannot be met', () => {
  test('fails alone, with the time that the turn needs', () => {
    const scenario = loadCase('verdict/no-time-to-turn');
    const { summary } = planOf(scenario);
    expect(met(summary)).toEqual([true, false, null]);
    const [{ message, path, value, goal }] = remedies(summary);
    expect([goal, path]).toEqual([1, ['goals', 1, 'require', 'after_s']]);
    // 150° at 3°/s take 50 s, and speeding up and slowing down a few more.
    expect(value).toBeGreaterThan(52);
    expect(value).toBeLessThan(58);
    expect(message).toBe(`The turn needs ${value} s, and has 10 s: start the window ${value - 10} s later.`);
    expect(planOf(withValueAt(scenario, path, value)).summary.assessment.passed).toBe(true);
  });

  test('gives its time to the next one', () => {
    const within = { error_deg: 0.1 };
    const goals = [star(0, XYZ[2], within), star(50, [0, 0, -1], within), star(90, XYZ[0], within)];
    const { summary } = planOf({ ...base, duration_s: 150, goals });
    expect(met(summary)).toEqual([true, false, true]);
    expect(summary.advice.join(' ')).toMatch(/The turn to it needs about 6\d(\.\d)? s, and has 0 s/);
    expect(keepsLimits(summary)).toBe(true);
  });

  test('does not break the rate limit, and is told a limit that would do', () => {
    const { goals, ...overhead } = loadCase('plan/ground-track');
    const required = { ...goals[0], require: { error_deg: 0.1, after_s: 200 } };
    const scenario = { ...overhead, goals: [required], planner: { constraints: { wmax: 0.4 * DEGREE } } };
    const { summary } = planOf(scenario);
    expect([met(summary), keepsLimits(summary)]).toEqual([[false], true]);
    expect(summary.advice.join(' ')).toContain('over the rate limit of 0.4°/s');
    const [{ path, value }] = remedies(summary);
    expect(path).toEqual(['planner', 'constraints', 'wmax']);
    expect(planOf(withValueAt(scenario, path, value)).summary.assessment.passed).toBe(true);
  });

  test('does not enter a cone, and is offered no remedy that was not planned', () => {
    const cone = {
      type: 'keep_out',
      axis: 'camera',
      target: { type: 'direction', vector: XYZ[0] },
      half_angle_deg: 30,
    };
    const goals = [
      star(0, [1, 0, 0.2], { error_deg: 0.1, after_s: 80 }),
      star(100, XYZ[1], { error_deg: 0.1, after_s: 70 }),
    ];
    const { summary } = planOf({ ...base, duration_s: 200, goals, planner: { constraints: { cones: [cone] } } });
    expect([met(summary), keepsLimits(summary), remedies(summary)]).toEqual([[false, true], true, []]);
    expect(summary.advice.join(' ')).toContain('inside the keep-out cone');
  });
});

test('a turn takes its time from the goal before, which is still held for long enough', () => {
  const goals = [star(0, XYZ[2]), star(100, XYZ[0], { error_deg: 0.01, rate_error_deg_s: 0.005 }), star(130, XYZ[2])];
  const { summary } = planOf({ ...base, duration_s: 250, goals });
  expect(summary.assessment.passed).toBe(true);
  const [before, window] = summary.assessment.goals;
  expect(before.leftAt).toBeGreaterThan(45);
  expect(before.leftAt).toBeLessThan(70);
  expect(window.worstError).toBeLessThan(0.005 * DEGREE);
});

test('a goal’s own cone is kept while that goal holds', () => {
  const cones = [
    { type: 'keep_in', axis: 'tracker', target: { type: 'direction', vector: XYZ[1] }, half_angle_deg: 20 },
  ];
  const goals = [star(0, XYZ[2]), { ...star(100, XYZ[2], { error_deg: 0.1 }), cones }];
  expect(planOf({ ...base, duration_s: 150, goals }).summary.assessment.passed).toBe(true);
});
