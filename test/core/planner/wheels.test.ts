import { expect, test } from 'vitest';
import { withValueAt } from '../../../src-core/input/json.ts';
import { fromRotationVector, multiply, normalise } from '../../../src-core/math/quaternion.ts';
import { vec3At } from '../../../src-core/math/vec3.ts';
import { Budget } from '../../../src-core/planner/passes/Budget.ts';
import { PieceTry } from '../../../src-core/planner/timeline/PieceTry.ts';
import { Timeline } from '../../../src-core/planner/timeline/Timeline.ts';
import { buildMission } from '../../../src-core/scenario/buildMission.ts';
import { parseScenario } from '../../../src-core/scenario/checkScenario.ts';
import { loadCase, patientHost, peak, planOf, withPlanner, XYZ } from './planning.ts';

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

test('the limits of a piece have the gradients of their values, with a wheel turning the wrong way too', () => {
  const { scenario } = parseScenario(firstDownlink);
  const mission = buildMission(scenario);
  const timeline = new Timeline(mission, scenario.planner);
  const problem = { timeline, mission, piece: { from: 0, to: mission.duration, horizon: mission.duration } };
  const { solution } = new PieceTry(problem, {}, { passes: timeline.passes, starts: 1 }, new Budget(patientHost, 1), 0);
  const limits = solution.manoeuvre.limits.filter(({ kind }) => kind === 'requirement' || kind === 'wheel_speed');
  expect(limits).toHaveLength(5);

  const t = day.goals[1].from_s + 10;
  const attitude = normalise([0.5, -0.2, 0.7, 0.3]);
  const rest = [0.01, -0.02, 0.005, -0.004, -0.006, 0.003, 0.002];
  const moved = (i, step) => {
    const change = Array.from({ length: 10 }, (_, j) => (j === i ? step : 0));
    const turned = multiply(attitude, fromRotationVector(vec3At(change, 3)));
    return Float64Array.from([...turned, ...rest.map((value, j) => value + change[j < 3 ? j : j + 3])]);
  };
  for (const limit of limits) {
    const gradient = new Float64Array(10);
    limit.gradient(t, moved(0, 0), gradient);
    gradient.forEach((slope, i) =>
      expect(slope).toBeCloseTo((limit.value(t, moved(i, 1e-6)) - limit.value(t, moved(i, -1e-6))) / 2e-6, 4),
    );
  }
});
