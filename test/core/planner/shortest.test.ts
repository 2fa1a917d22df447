import { expect, test } from 'vitest';
import { DEGREE, loadCase, loadSet, planOf, XYZ } from './planning.ts';

const base = loadCase('plan/half-turn');
const shortest = (scenario) => planOf(scenario, { shortest: true });

function turnAboutZ({ inertia, torque, momentum, degrees, duration, constraints = {} }) {
  const rotor = 2e-4 * inertia;
  const wheels = [{ axis: XYZ[2], max_torque_N_m: torque, max_momentum_N_m_s: momentum, inertia_kg_m2: rotor }];
  const acceleration = ((constraints.control_limit_scale ?? 0.75) * torque) / (inertia - rotor);
  const rate = Math.min(
    ((constraints.rw_momentum_limit_scale ?? 1) * momentum) / inertia,
    0.99 * (constraints.wmax ?? 20 * DEGREE),
  );
  const angle = degrees * DEGREE;
  return {
    closedForm:
      rate ** 2 / acceleration > angle ? 2 * Math.sqrt(angle / acceleration) : angle / rate + rate / acceleration,
    scenario: {
      ...base,
      duration_s: duration,
      spacecraft: {
        mass_kg: 4,
        inertia_kg_m2: [
          [1.2 * inertia, 0, 0],
          [0, 1.5 * inertia, 0],
          [0, 0, inertia],
        ],
        wheels,
      },
      initial: {},
      goals: [{ type: 'attitude', attitude: { axis: XYZ[2], angle_deg: degrees } }],
      planner: { constraints },
    },
  };
}

const small = { inertia: 0.05, torque: 0.002, momentum: 0.03, degrees: 90, duration: 120 };

test.each([
  ['torque', small],
  ['momentum', { ...small, momentum: 0.004 }],
  ['momentum, over a half turn', { ...small, momentum: 0.004, degrees: 180 }],
  ['torque, over one degree', { ...small, degrees: 1 }],
  [
    'scaled limits',
    { ...small, momentum: 0.01, constraints: { control_limit_scale: 0.4, rw_momentum_limit_scale: 0.5 } },
  ],
  ['rate', { ...small, constraints: { wmax: 2 * DEGREE } }],
  ['momentum, for a large spacecraft', { inertia: 900, torque: 0.2, momentum: 5, degrees: 60, duration: 2000 }],
])('a turn with one wheel that is limited by %s takes the closed-form time', (_, turn) => {
  const { scenario, closedForm } = turnAboutZ(turn);
  const { summary, history } = shortest(scenario);
  expect(summary).toMatchObject({ feasible: true, onTarget: true, shortest: true, advice: [] });
  expect(Math.abs(summary.duration / closedForm - 1)).toBeLessThan(0.006);
  expect(history.t.at(-1)).toBe(summary.duration);
  expect(summary.finalRate).toBeLessThan(0.002 * summary.peakRate);
});

test('a moving goal is met at its rate', () => {
  const { summary, history } = shortest(loadCase('plan/ground-track'));
  expect(summary.finalError).toBeLessThan(0.05 * DEGREE);
  expect(summary.finalRate).toBeGreaterThan(0.05 * DEGREE);
  // The free roll about the camera's z axis takes no time to stop, so it is not left spinning.
  expect(summary.finalRate).toBeLessThan(0.5 * DEGREE);
  expect(Math.hypot(...history.signals.rateError.subarray(-3, -1))).toBeLessThan(0.01 * DEGREE);
});

test('cones make it longer, and are kept', () => {
  const [scenario] = loadSet('cones');
  const { summary } = shortest(scenario);
  const free = { ...scenario, planner: { constraints: { wmax: scenario.planner.constraints.wmax } } };
  expect(summary).toMatchObject({ feasible: true, onTarget: true });
  expect(summary.duration).toBeGreaterThan(1.01 * shortest(free).summary.duration);
});

test('with no goal it is the shortest way to rest', () => {
  const { scenario } = turnAboutZ(small);
  const { summary } = shortest({ ...scenario, goals: [], initial: { rate_deg_s: [0, 0, 10] } });
  expect(summary.duration / ((10 * DEGREE * 0.05) / 0.0015)).toBeCloseTo(1, 2);
});

test('a goal out of reach gives the longest try, and says why', () => {
  const { summary } = shortest(turnAboutZ({ ...small, duration: 10 }).scenario);
  expect(summary).toMatchObject({ duration: 10, onTarget: false, shortestTime: null });
  expect(summary.advice.join(' ')).toContain('The wheel is at its torque limit');
});

test('what the search leaves out is told', () => {
  const { warnings, summary } = shortest({ ...loadCase('plan/sun-then-nadir'), planner: { passes: [{}] } });
  expect(warnings.map(({ path }) => path.join('.'))).toEqual(['planner.passes', 'goals']);
  expect(summary.duration).toBeLessThan(30);
});

test.each([1500, 200])('with rods alone and %d s allowed it is no later than the plan’s arrival', (duration_s) => {
  const scenario = { ...loadCase('plan/rods-only-slew'), duration_s };
  const { summary, history } = shortest(scenario);
  expect(summary.shortestTime).toBeLessThanOrEqual(planOf(scenario).summary.settleTime);
  expect(summary.finalError).toBeLessThan(0.05 * DEGREE);
  // The roll about the panel's axis is free, and is still going on.
  expect(Math.hypot(...history.signals.rate.subarray(-3))).toBeGreaterThan(0.05 * DEGREE);
});

test('a search that succeeds with one wheel has its time, passes, and has no advice', () => {
  const { summary } = shortest({ ...loadCase('plan/one-wheel-slew'), planner: { preset: 'fast' } });
  expect(summary).toMatchObject({ shortestTime: summary.duration, advice: [], assessment: { passed: true } });
});

test('a start that is on the goal takes no time', () => {
  const { summary } = shortest(turnAboutZ({ ...small, degrees: 0 }).scenario);
  expect(summary).toMatchObject({ shortestTime: 0, advice: [], assessment: { passed: true } });
});

test('a requirement of the goal plays no part, and gets a warning', () => {
  const { scenario, closedForm } = turnAboutZ(small);
  const goals = [{ ...scenario.goals[0], require: { error_deg: 0.1 } }];
  const { summary, warnings } = shortest({ ...scenario, goals });
  expect(summary.shortestTime / closedForm).toBeCloseTo(1, 1);
  expect(warnings.map(({ path }) => path)).toEqual([['goals', 0, 'require']]);
});
