import { describe, expect, test } from 'vitest';
import { quaternionAt, multiply, conjugate } from '../../../src-core/math/quaternion.ts';
import { Random } from '../../../src-core/math/Random.ts';
import { displace } from '../../../src-core/planner/problem/SecondDerivatives.ts';
import { SlewProblem } from '../../../src-core/planner/problem/SlewProblem.ts';
import { buildManoeuvre } from '../../../src-core/planner/problem/Manoeuvre.ts';
import { jacobianIndex, widthsOf } from '../../../src-core/planner/solver/Riccati.ts';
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
function setUp({ goal = GOALS.attitude, pass = {}, disturbances = {}, seed = 1, shaping = {} }) {
  const planner = {
    disturbances,
    constraints: { cones, wmax: 0.03 },
    passes: [{ dt: 8, ...pass, cost: { angle_N: 0, ang_vel_N: 0, ...pass.cost } }],
  };
  const { scenario } = parseScenario({ ...base, spacecraft, duration_s: 8, goals: [goal], planner });
  const problem = new SlewProblem(
    buildManoeuvre(buildMission(scenario), scenario.planner, shaping),
    scenario.planner.passes[0],
    1e-10,
  );
  const random = new Random('derivatives', seed);
  const { arrays } = problem.workspace;
  const state = [...random.attitude(), ...random.direction().map((x) => 0.04 * x), 0.0018, -0.000004];
  const command = Array.from({ length: problem.commandSize }, () => random.uniform(-0.9, 0.9));
  // The end costs nothing, so that a path's cost is that of its first knot.
  arrays.shares[1] = 0;
  const size = problem.errorSize + problem.commandSize;
  const stepOf = (j) => (j >= 6 && j < problem.errorSize ? 1e-9 : 1e-6);
  /** The path after a step along each of some coordinates of z, flown. */
  const moved = (...steps) => {
    const commands = [...command];
    arrays.states.set(state);
    for (const [j, amount] of steps) {
      if (j < problem.errorSize) displace(arrays.states, 0, j, amount);
      else commands[j - problem.errorSize] += amount;
    }
    return problem.flyLaw((_k, _state, out) => out.set(commands));
  };
  const slopeAlong = (j, measure) => {
    const [after, before] = [measure(moved([j, stepOf(j)])), measure(moved([j, -stepOf(j)]))];
    return Array.from(after, (value, i) => (value - before[i]) / (2 * stepOf(j)));
  };
  const path = moved();
  const expanded = (force = 0) => {
    problem.setNominal(path);
    arrays.forces.fill(force);
    problem.expand(0, force > 0);
    return arrays;
  };
  return { problem, path, size, width: widthsOf(problem).width, moved, slopeAlong, expanded };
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
      const { problem, path, size, width, slopeAlong, expanded } = setUp({ disturbances, seed });
      const { errorSize: n, stateSize } = problem;
      const { jacobian, constraintGradients: gradients } = expanded(1);
      const endError = ({ states }) => {
        const [, ...turn] = multiply(conjugate(quaternionAt(path.states, stateSize)), quaternionAt(states, stateSize));
        const end = states.subarray(stateSize);
        return [...end.subarray(4, 7), ...turn.map((half) => 2 * half), ...end.subarray(7)];
      };
      for (let j = 0; j < size; j++) {
        const expected = slopeAlong(j, endError);
        const column = expected.map((_, i) => jacobian[jacobianIndex(n, i, j)]);
        expectNear(column, expected);
        expectNear(column.slice(6), expected.slice(6), 1e-3);
        const ofLimits = slopeAlong(j, (other) => other.constraints);
        expectNear(
          ofLimits.map((_, c) => gradients[c * width + j]),
          ofLimits,
          1e-4,
        );
      }
    }
  });
});

describe.each(Object.entries(GOALS))('the cost of a %s goal', (_, goal) => {
  const weights = { ang_vel_mag: 3e3, ang_vel_err_dir: 2e3, rw_stic_weight: 5 };
  const expectExactGradient = (type, shaping) => {
    const { size, slopeAlong, expanded } = setUp({
      goal,
      shaping,
      pass: { cost: { ...weights, ang_cost_func_type: type } },
    });
    const { gradient } = expanded();
    for (let j = 0; j < size; j++) {
      const [slope] = slopeAlong(j, (other) => [other.cost]);
      expect(Math.abs(gradient[j] - slope)).toBeLessThan(1e-5 * (1 + Math.abs(slope)));
    }
  };
  test.each([0, 1, 2, 3, 4, 5])('has the gradient of finite differences with angle cost %i', (type) => {
    expectExactGradient(type, {});
  });
  test('has it with uneven knots, emphasis, a wheel reference and a free roll too', () => {
    expectExactGradient(5, {
      knots: () => Float64Array.of(0, 5),
      emphasis: () => ({ angle: 3, rate: 0.5 }),
      wheelReference: (_t, out) => out.set([0.001, -0.0005]),
      freeRoll: true,
    });
  });
});

test('a free roll has no curvature along the pointing axis', () => {
  const { width, expanded } = setUp({ goal: GOALS.pointing, shaping: { freeRoll: true } });
  const { hessian } = expanded();
  const { axis } = GOALS.pointing;
  const bend = axis.map((_, i) =>
    axis.reduce((sum, b, j) => sum + b * hessian[Math.max(i, j) * width + Math.min(i, j)], 0),
  );
  expect(peak(bend)).toBeLessThan(1e-12 * hessian[0]);
});

const secondDifference = (valueAt, j, step) => (valueAt([j, step]) - 2 * valueAt() + valueAt([j, -step])) / step ** 2;

test('the exact cost Hessian is the second difference of the cost where that is convex', () => {
  const { width, moved, expanded } = setUp({ pass: { cost: { use_cost_hess: true, ang_cost_func_type: 3 } } });
  const { hessian } = expanded();
  const rateAndAttitude = [0, 1, 2, 3, 4, 5];
  for (const j of rateAndAttitude) {
    const expected = secondDifference((...steps) => moved(...steps).cost, j, 1e-3);
    expect(hessian[j * (width + 1)] / expected).toBeCloseTo(1, 3);
  }
});

test('the dynamics Hessian is the second difference of the end rate', () => {
  const cost = { angle: 0, ang_vel: 0 };
  const { problem, width, moved, expanded } = setUp({ pass: { cost, reg: { use_dynamics_hess: true } } });
  problem.workspace.arrays.valueGradient.set([1, -2, 3]);
  const { hessian } = expanded();
  const weighted = (...steps) => {
    const [x, y, z] = moved(...steps).states.subarray(problem.stateSize + 4);
    return x - 2 * y + 3 * z;
  };
  for (const j of [0, 1, 2, 3, 4, 5]) {
    expect(hessian[j * (width + 1)] / secondDifference(weighted, j, j < 3 ? 1e-4 : 1e-2)).toBeCloseTo(1, 2);
  }
});
