import { expect, test } from 'vitest';
import { withValueAt } from '../../../src-core/input/json.ts';
import { loadCase, peak, planOf, withPlanner, XYZ } from './planning.ts';

const day = loadCase('days/three-hours');
const [wheel] = day.spacecraft.wheels;
const firstDownlink = { ...day, duration_s: 1500, goals: day.goals.slice(0, 3) };
const withSpeeds = (scenario, speeds) => withValueAt(scenario, ['initial', 'wheel_speeds_rpm'], speeds);
const rpmOf = ({ history }) =>
  history.signals.wheelMomentum.map((momentum) => (30 * momentum) / wheel.inertia_kg_m2 / Math.PI);

test('a plain slew keeps the bias of a pyramid', () => {
  const goals = [{ type: 'point', axis: 'camera', target: { type: 'nadir' } }];
  const plan = planOf({ ...day, duration_s: 600, goals, planner: {} });
  expect(plan.summary.pieces).toBeUndefined();
  rpmOf(plan)
    .subarray(-4)
    .forEach((rpm, i) => expect(Math.abs(rpm - day.initial.wheel_speeds_rpm[i])).toBeLessThan(100));
});

test('a timeline keeps it too, and no wheel reverses', () => {
  const plan = planOf(firstDownlink);
  expect(plan.summary.assessment.zeroCrossings).toEqual([0, 0, 0, 0]);
  rpmOf(plan)
    .subarray(-4)
    .forEach((rpm, i) => expect(Math.abs(rpm - day.initial.wheel_speeds_rpm[i])).toBeLessThan(100));
});

test('four wheels that start at rest reach the least speed through their null space', () => {
  const plan = planOf(withSpeeds(withValueAt(firstDownlink, ['spacecraft', 'magnetorquers'], []), [0, 0, 0, 0]));
  expect(plan.summary.assessment.passed).toBe(true);
});

test('three wheels keep the least speed by storing momentum', () => {
  const triad = withValueAt(
    firstDownlink,
    ['spacecraft', 'wheels'],
    XYZ.map((axis) => ({ ...wheel, axis })),
  );
  const { assessment } = planOf(withSpeeds(triad, [1000, -1000, 1000])).summary;
  expect(assessment.limits.filter(({ kind, margin }) => kind === 'wheel_speed' && margin !== null)).toHaveLength(3);
  expect(assessment.passed).toBe(true);
});

test('the rods unload a torque that would fill the wheels before the last window', () => {
  // 4 µN·m about the panel's axis, which stays on the Sun, would add 40 mN·m·s.
  const disturbances = { plan_for_gendist: true, gendist_torque: [0, 0, 4e-6] };
  const constraints = { ...day.planner.constraints, min_wheel_rpm: 0, rw_momentum_limit_scale: 0.6 };
  const plan = planOf(withPlanner(day, { disturbances, constraints }));
  expect(plan.summary.assessment.passed).toBe(true);
  expect(peak(rpmOf(plan).subarray(-4))).toBeLessThan(2500);
});
