import { describe, expect, test } from 'vitest';
import { Random } from '../../../src-core/math/Random.ts';
import { angleShape } from '../../../src-core/planner/problem/angleShapes.ts';
import { displace } from '../../../src-core/planner/problem/SecondDerivatives.ts';
import { SlewProblem } from '../../../src-core/planner/problem/SlewProblem.ts';
import { buildManoeuvre } from '../../../src-core/planner/problem/Manoeuvre.ts';
import { Expansion, Path } from '../../../src-core/planner/solver/ControlProblem.ts';
import { buildMission } from '../../../src-core/scenario/buildMission.ts';
import { parseScenario } from '../../../src-core/scenario/checkScenario.ts';
import { loadCase, peak, XYZ } from './planning.ts';

const base = loadCase('plan/one-wheel-slew');
const faces = [...XYZ, ...XYZ.map((axis) => axis.map((x) => -x))].map((normal, i) => ({
  area_m2: 30 + i,
  normal,
  center_m: [0.1 * i, -0.2, 0.3],
  specular: 0.3,
  diffuse: 0.2,
}));
const spacecraft = {
  ...base.spacecraft,
  wheels: [
    { axis: [0.3, 0.2, 1], max_torque_N_m: 1e-4, max_momentum_N_m_s: 0.002, inertia_kg_m2: 1e-3 },
    { axis: [1, -0.4, 0], max_torque_N_m: 2e-4, max_momentum_N_m_s: 0.001, inertia_kg_m2: 5e-4 },
  ],
  ideal_torquers: [{ axis: [0, 1, 1], max_torque_N_m: 1e-4 }],
  residual_dipole_A_m2: [0.1, -0.2, 0.15],
  faces,
};
const GOALS = {
  pointing: { type: 'point', axis: [0.2, 1, -0.3], target: { type: 'ground', latitude_deg: 20, longitude_deg: -140 } },
  attitude: { type: 'attitude', frame: 'orbit', attitude: { mrp: [0.2, -0.1, 0.3] } },
  free: { type: 'free' },
};
const cones = [
  { type: 'keep_out', axis: [1, 0, 0], target: { type: 'moon' }, half_angle_deg: 40 },
  { type: 'keep_in', axis: [0, 1, 1], target: { type: 'earth_limb' }, half_angle_deg: 10 },
];

/** A problem of one interval, at a random state and command. */
function setUp({ goal = GOALS.attitude, pass = {}, disturbances = {}, seed = 1 }) {
  const planner = { disturbances, constraints: { cones, wmax: 0.03 }, passes: [{ dt: 8, ...pass }] };
  const { scenario } = parseScenario({ ...base, spacecraft, duration_s: 8, goals: [goal], planner });
  const problem = new SlewProblem(
    buildManoeuvre(buildMission(scenario), scenario.planner),
    scenario.planner.passes[0],
    1e-10,
  );
  const random = new Random('derivatives', seed);
  const path = new Path(problem);
  path.states.set([...random.attitude(), ...random.direction().map((x) => 0.04 * x), 0.0018, -0.000004]);
  path.commands.forEach((_, i) => (path.commands[i] = random.uniform(-0.9, 0.9)));
  const size = problem.errorSize + problem.commandSize;
  const stepOf = (j) => (j >= 6 && j < problem.errorSize ? 1e-9 : 1e-6);
  /** The path after a step along each of some coordinates of z, flown. */
  const moved = (...steps) => {
    const other = new Path(problem);
    other.states.set(path.states);
    other.commands.set(path.commands);
    for (const [j, amount] of steps) {
      if (j < problem.errorSize) displace(other.states, 0, j, amount);
      else other.commands[j - problem.errorSize] += amount;
    }
    problem.addCost(0, other);
    problem.advance(0, other);
    return other;
  };
  const slopeAlong = (j, measure) => {
    const [after, before] = [measure(moved([j, stepOf(j)])), measure(moved([j, -stepOf(j)]))];
    return Array.from(after, (value, i) => (value - before[i]) / (2 * stepOf(j)));
  };
  return { problem, path: moved(), size, moved, slopeAlong };
}

function expectNear(actual, expected, tolerance = 2e-5) {
  const scale = Math.max(peak(expected), 1e-9);
  expect(peak(expected.map((value, i) => value - actual[i])) / scale).toBeLessThan(tolerance);
}

describe('the Jacobian of an interval agrees with finite differences', () => {
  const lumped = { coeff_N: 3, drag_coeff: [3, -2, 1], srp_coeff: [1, 2, -3] };
  test.each([
    ['with no disturbance', {}],
    ['under gravity gradient', { plan_for_gg: true }],
    ['under drag', { plan_for_aero: true }],
    ['under solar pressure', { plan_for_srp: true }],
    ['under lumped drag and solar pressure', { plan_for_aero: true, plan_for_srp: true, ...lumped }],
    ['under a dipole and a fixed torque', { plan_for_resdipole: true, plan_for_prop: true, prop_torque: [1e-5, 0, 0] }],
  ])('%s', (_, disturbances) => {
    for (const seed of [1, 2, 3]) {
      const { problem, path, size, slopeAlong } = setUp({ disturbances, seed });
      const n = problem.errorSize;
      const jacobian = new Float64Array(n * size);
      const gradients = new Float64Array(problem.constraintCount * size);
      problem.linearise(0, path, new Float64Array(problem.constraintCount).fill(1), jacobian, gradients);
      const endError = (other) => {
        const error = new Float64Array(n);
        problem.difference(1, other, path, error);
        return error;
      };
      for (let j = 0; j < size; j++) {
        const expected = slopeAlong(j, endError);
        expectNear(jacobian.subarray(j * n, (j + 1) * n), expected);
        expectNear(jacobian.subarray(j * n + 6, (j + 1) * n), expected.slice(6), 1e-3);
        const ofLimits = slopeAlong(j, (other) => other.constraints);
        expectNear(
          ofLimits.map((_, c) => gradients[c * size + j]),
          ofLimits,
          1e-4,
        );
      }
    }
  });
});

describe.each(Object.entries(GOALS))('the cost of a %s goal', (_, goal) => {
  const weights = { ang_vel_mag: 3e3, ang_vel_err_dir: 2e3, rw_stic_weight: 5 };
  test.each([0, 1, 2, 3, 4, 5])('has the gradient of finite differences with angle cost %i', (type) => {
    const { problem, path, size, slopeAlong } = setUp({
      goal,
      pass: { cost: { ...weights, ang_cost_func_type: type } },
    });
    const expansion = new Expansion(size);
    problem.expandCost(0, path, expansion);
    for (let j = 0; j < size; j++) {
      const [slope] = slopeAlong(j, (other) => [other.cost]);
      expect(Math.abs(expansion.gradient[j] - slope)).toBeLessThan(1e-5 * (1 + Math.abs(slope)));
    }
  });
});

test.each([0, 1, 2, 3, 4, 5])('angle cost %i has the stated form and derivatives', (type) => {
  const shape = angleShape({ ang_cost_func_type: type, ang_cost_huber_delta: 0.35 });
  for (const angle of [0.3, 1.5, 3]) {
    const d = Math.cos(angle / 2);
    const huber = 0.35 ** 2 * (Math.hypot(1, angle / 0.7) - 1);
    const stated = [1 - d, (1 - d) ** 2 / 2, angle / 2, (angle / 2) ** 2 / 2, 1 - d * d, huber][type];
    expect(Math.abs(shape.value(angle) - stated)).toBeLessThan(type === 2 ? 0.005 : 1e-14);
    expect(shape.slope(angle)).toBeCloseTo((shape.value(angle + 1e-6) - shape.value(angle - 1e-6)) / 2e-6, 8);
    expect(shape.curvature(angle)).toBeCloseTo((shape.slope(angle + 1e-6) - shape.slope(angle - 1e-6)) / 2e-6, 8);
  }
});

const secondDifference = (valueAt, j, step) => (valueAt([j, step]) - 2 * valueAt() + valueAt([j, -step])) / step ** 2;

test('the exact cost Hessian is the second difference of the cost where that is convex', () => {
  const { problem, path, size, moved } = setUp({ pass: { cost: { use_cost_hess: true, ang_cost_func_type: 3 } } });
  const expansion = new Expansion(size);
  problem.expandCost(0, path, expansion);
  const rateAndAttitude = [0, 1, 2, 3, 4, 5];
  for (const j of rateAndAttitude) {
    const expected = secondDifference((...steps) => moved(...steps).cost, j, 1e-3);
    expect(expansion.hessian[j * (size + 1)] / expected).toBeCloseTo(1, 3);
  }
});

test('the dynamics Hessian is the second difference of the end rate', () => {
  const { problem, path, size, moved } = setUp({ pass: { reg: { use_dynamics_hess: true } } });
  const expansion = new Expansion(size);
  problem.addCurvature(
    0,
    path,
    Float64Array.of(1, -2, 3, 0, 0, 0, 0, 0),
    new Float64Array(problem.constraintCount),
    expansion,
  );
  const weighted = (...steps) => {
    const [x, y, z] = moved(...steps).states.subarray(problem.stateSize + 4);
    return x - 2 * y + 3 * z;
  };
  for (const j of [0, 1, 2, 3, 4, 5]) {
    expect(expansion.hessian[j * (size + 1)] / secondDifference(weighted, j, j < 3 ? 1e-4 : 1e-2)).toBeCloseTo(1, 2);
  }
});
