import { expect, test } from 'vitest';
import { spansBeyondTheWheels } from '../../../src-core/planner/problem/StoredMomentum.ts';
import { buildMission } from '../../../src-core/scenario/buildMission.ts';
import { parseScenario } from '../../../src-core/scenario/checkScenario.ts';
import { loadCase, planOf } from './planning.ts';

const base = loadCase('plan/half-turn');
const [wheel] = base.spacecraft.wheels;
const rpm = (0.9 * wheel.max_momentum_N_m_s * 30) / (wheel.inertia_kg_m2 * Math.PI);
const turnOf = (angle_deg) => ({ type: 'attitude', attitude: { axis: [0, 0, 1], angle_deg } });

/** The x and y wheels are 90 % full, so after a turn of φ about z one of them needs 0.9 (cos φ + sin φ). */
const withGoals = (goals, changes = {}) => ({
  ...base,
  spacecraft: { ...base.spacecraft, magnetorquers: [] },
  initial: { wheel_speeds_rpm: [rpm, rpm, 0] },
  goals,
  ...changes,
});

function isLost(document) {
  const { scenario } = parseScenario(document);
  return spansBeyondTheWheels(buildMission(scenario), scenario.planner).length > 0;
}

test('a turn is ruled out from the angle at which a wheel overflows, and the tolerance', () => {
  expect([0, 7, 9, 45, 81, 83].map((degrees) => isLost(withGoals([turnOf(degrees)])))).toEqual([
    false,
    false,
    true,
    true,
    true,
    false,
  ]);
});

test('magnetorquers that have the time to unload the wheels leave it open', () => {
  const withRods = (duration_s) => withGoals([turnOf(45)], { spacecraft: base.spacecraft, duration_s });
  expect([10, 3000].map((duration) => isLost(withRods(duration)))).toEqual([true, false]);
});

test('a pointing goal is ruled out only if no roll lets the wheels hold the momentum', () => {
  const pointing = (axis) => withGoals([{ type: 'point', axis, target: { type: 'direction', vector: [1, 1, 0] } }]);
  expect(
    [
      [1, 0, 0],
      [0, 1, 1],
    ].map((axis) => isLost(pointing(axis))),
  ).toEqual([true, false]);
});

test('a goal that is ruled out takes few iterations, keeps the limits, and leaves the goal before it met', () => {
  const { summary, iterations } = planOf(withGoals([turnOf(5), { ...turnOf(45), from_s: 300 }], { duration_s: 600 }));
  expect(summary.feasible).toBe(true);
  expect(summary.assessment.goals.map(({ met }) => met)).toEqual([true, false]);
  expect(iterations.length).toBeLessThan(60);
});

test('the advice for full wheels names the stored momentum, and not more time', () => {
  const { summary } = planOf(loadCase('slow/full-wheels'));
  expect(summary.feasible).toBe(true);
  expect(summary.advice.join(' ')).toMatch(/47.6 N·m·s of stored momentum.* 153 % of its limit/);
  expect(summary.advice.join(' ')).not.toMatch(/more time/);
});

test('a goal that the wheels could hold but cannot reach in time is put down to the stored momentum', () => {
  const { advice } = planOf(withGoals([turnOf(180)], { duration_s: 30, planner: { preset: 'fast' } })).summary;
  expect(advice.join(' ')).toMatch(/stored momentum, which leaves the wheels little room/);
});
