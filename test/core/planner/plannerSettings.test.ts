import { describe, expect, test } from 'vitest';
import { rotate } from '../../../src-core/math/quaternion.ts';
import { angleBetween, cross, norm, scale } from '../../../src-core/math/vec3.ts';
import { unpackSnapshot } from '../../../src-core/planner/passes/snapshot.ts';
import { firstDifference } from '../../../src-core/run/firstDifference.ts';
import { startFromPlan } from '../../../src-core/run/startFromPlan.ts';
import { checkScenario, parseScenario } from '../../../src-core/scenario/checkScenario.ts';
import { DEGREE, loadCase, loadSet, patientHost, peak, planOf, withPlanner, XYZ } from './planning.ts';

const wheels = loadCase('plan/half-turn');
const oneWheel = loadCase('plan/one-wheel-slew');
const rowOf = (plan, signal, knot, width = 3) => [
  ...plan.history.signals[signal].subarray(width * knot, width * (knot + 1)),
];

describe('warm starts and passes', () => {
  const warmStart = (initcontroller, base = oneWheel) =>
    planOf(withPlanner(base, { num_passes: 0, init_traj: { initcontroller } }));

  test('each law does its job, by number or by name', () => {
    const [zero, excitation, bdot, pd] = [0, 1, 2, 3].map((law) => warmStart(law));
    expect(zero.summary.effort).toBe(0);
    expect(excitation.summary.effort).toBeGreaterThan(0);
    expect(bdot.summary.finalRate).toBeLessThan(0.5 * zero.summary.finalRate);
    expect(pd.summary.averageError).toBeLessThan(zero.summary.averageError);
    expect(warmStart('pd', wheels).summary.finalError).toBeLessThan(5 * DEGREE);
    expect(warmStart('bdot').history).toEqual(bdot.history);
  });

  test('starts that cost the same are all raced, unless they are the same path', () => {
    const weights = ['angle', 'angle_N', 'ang_vel', 'ang_vel_N', 'control_mult', 'rw_AM_weight', 'rw_stic_weight'];
    const passes = [{ dt: 20, cost: Object.fromEntries(weights.map((name) => [name, 0])) }];
    const firstLabel = (document) => {
      const labels = [];
      planOf(
        withPlanner(document, { passes, starts: 4 }),
        {},
        { ...patientHost, report: ({ label }) => labels.push(label) },
      );
      return labels.find((label) => label.startsWith('Trying'));
    };
    expect(firstLabel(oneWheel)).toBe('Trying warm start 1 of 4');
    // From rest, coasting and B-dot agree.
    expect(firstLabel(loadSet('rods-attitude')[0])).toBe('Trying warm start 1 of 3');
  });

  test('num_passes runs that many', () => {
    const labels = (num_passes) =>
      planOf(withPlanner(oneWheel, { num_passes })).summary.stages.map(({ label }) => label);
    expect([0, 1, 2].map(labels)).toEqual([
      ['Warm start'],
      ['Warm start', 'Pass 1'],
      ['Warm start', 'Pass 1', 'Pass 2'],
    ]);
  });

  test('more starts find a better way round', () => {
    const total = (starts) =>
      loadSet('rods-attitude').reduce(
        (sum, scenario) => sum + planOf(withPlanner(scenario, { starts })).summary.averageError,
        0,
      );
    expect(total(16)).toBeLessThan(0.9 * total(1));
  });

  test('an earlier plan is a warm start that is already on target', () => {
    const earlier = planOf(oneWheel);
    const again = planOf(startFromPlan(withPlanner(oneWheel, { passes: [earlier.settings.passes[1]] }), earlier));
    expect(again.settings.starts).toBe(1);
    expect(again.summary.stages[0].finalError).toBeLessThan(0.01 * DEGREE);
    expect(again.iterations.length).toBeLessThan(earlier.iterations.length / 2);
  });

  test.each(['plan/one-wheel-slew', 'hard/short-vector'])(
    'the recorded settings give %s again, bit for bit',
    (name) => {
      const plan = planOf(loadCase(name));
      expect(planOf({ ...loadCase(name), planner: plan.settings }).history).toEqual(plan.history);
    },
  );

  test('every iteration is recorded with its trajectory', () => {
    const { iterations, summary, history } = planOf(oneWheel);
    expect(iterations).toHaveLength(summary.stages[1].iterations + summary.stages[2].iterations);
    const replayed = unpackSnapshot(iterations.at(-1).snapshot);
    history.signals.error.forEach((error, i) => expect(replayed.signals.error[i]).toBeCloseTo(error, 5));
  });
});

describe('stopping', () => {
  const tickingHost = () => {
    let time = 0;
    return { now: () => (time += 10), cancelled: () => false };
  };

  test.each([0.05, 1, 2.2])(
    'a time limit of %s s keeps the best so far, and a rerun stops there too',
    (time_limit_s) => {
      const scenario = withPlanner(loadCase('hard/short-attitude'), { time_limit_s });
      const plan = planOf(scenario, {}, tickingHost());
      expect(plan.summary.stopReason).toBe('time_limit');
      expect(plan.summary.advice.join(' ')).toContain('time_limit_s');
      expect(firstDifference(plan, planOf(scenario, { stopAt: plan.stoppedAt }))).toBeUndefined();
    },
  );

  test('a cancelled plan is kept', () => {
    let asked = 0;
    const { summary, history } = planOf(oneWheel, {}, { now: () => 0, cancelled: () => ++asked > 40 });
    expect(summary.stopReason).toBe('cancelled');
    expect(history.t.at(-1)).toBe(oneWheel.duration_s);
  });

  test('too many knots are refused before the run', () => {
    const [error] = checkScenario(withPlanner(oneWheel, { passes: [{ dt: 0.001 }] })).errors;
    expect(error.path).toEqual(['planner', 'passes', 0, 'dt']);
    expect(error.message).toContain('over the limit of 50000');
  });
});

describe('limits', () => {
  const limited = (constraints, base = wheels) => planOf(withPlanner(base, { constraints }));

  test('commands keep to control_limit_scale of u_max', () => {
    const torque = wheels.spacecraft.wheels[0].max_torque_N_m;
    expect(peak(limited({ control_limit_scale: 0.3 }).history.signals.wheelCommand)).toBeCloseTo(0.3 * torque, 12);
    const { signals } = limited({ u_max: [0, 0, 0, 1e-3, 1e-3, 1e-3] }).history;
    expect(peak(signals.rodCommand)).toBe(0);
    expect(peak(signals.wheelCommand)).toBeCloseTo(0.75e-3, 12);
  });

  test('the rate and the momentum ride their limits', () => {
    expect(limited({ wmax: 3 * DEGREE }).summary.peakRate / DEGREE).toBeCloseTo(0.99 * 3, 2);
    expect(limited({ rw_momentum_limit_scale: 0.4 }).summary.peakMomentumShare).toBeCloseTo(0.4, 2);
  });

  test('a wheel takes no command once it has failed', () => {
    const failing = wheels.spacecraft.wheels.map((wheel, i) => (i === 1 ? { ...wheel, fails_at_s: 10 } : wheel));
    const plan = planOf({ ...wheels, spacecraft: { ...wheels.spacecraft, wheels: failing } });
    expect(peak([...plan.history.t].map((t, knot) => (t >= 10 ? rowOf(plan, 'wheelCommand', knot)[1] : 0)))).toBe(0);
    expect(plan.summary.onTarget).toBe(true);
  });

  const directions = {
    sun: (plan, knot) => rowOf(plan, 'sun', knot),
    nadir: (plan, knot) => scale(rowOf(plan, 'position', knot), -1),
    earth_limb: (plan, knot) => scale(rowOf(plan, 'position', knot), -1),
    velocity: (plan, knot) => rowOf(plan, 'velocity', knot),
    orbit_normal: (plan, knot) => cross(rowOf(plan, 'position', knot), rowOf(plan, 'velocity', knot)),
    magnetic_field: (plan, knot) => rowOf(plan, 'field', knot),
  };
  const anglesTo = (plan, type, axis) =>
    [...plan.history.t.keys()].map((knot) => {
      const limb = type === 'earth_limb' ? Math.asin(6378137 / norm(rowOf(plan, 'position', knot))) : 0;
      return (
        (angleBetween(rotate(rowOf(plan, 'attitude', knot, 4), axis), directions[type](plan, knot)) - limb) / DEGREE
      );
    });
  const sunlit = { ...loadCase('plan/sun-keep-out'), initial: {}, planner: {} };
  /** The body axis that starts 20° beyond the edge of a cone of 30°, or within it. */
  const axisAt = (type, degrees) => {
    const start = planOf(withPlanner(sunlit, { num_passes: 0 }));
    const centre = directions[type](start, 0);
    const turn = cross(centre, [0.3, 0.5, 0.8]);
    const half = (degrees * DEGREE + (type === 'earth_limb' ? Math.asin(6378137 / norm(centre)) : 0)) / 2;
    return rotate([Math.cos(half), ...scale(turn, Math.sin(half) / norm(turn))], scale(centre, 1 / norm(centre)));
  };

  test.each(Object.keys(directions))('cones about %s stop the axis at their edge', (type) => {
    const goalTarget = { type: type === 'earth_limb' ? 'nadir' : type };
    for (const [kind, start, opposite] of [
      ['keep_out', 50, false],
      ['keep_in', 10, true],
    ]) {
      const axis = axisAt(type, start);
      const goals = [{ type: 'point', axis, target: { ...goalTarget, opposite } }];
      const plan = limited(
        { cones: [{ type: kind, axis, target: { type }, half_angle_deg: 30 }] },
        { ...sunlit, goals },
      );
      const angles = anglesTo(plan, type, axis);
      expect(plan.summary.feasible).toBe(true);
      expect(Math.abs((kind === 'keep_out' ? Math.min(...angles) : Math.max(...angles)) - 30)).toBeLessThan(1);
    }
  });

  test.each([
    { type: 'moon' },
    { type: 'star', ra_deg: 100, dec_deg: -60 },
    { type: 'ground', latitude_deg: 0, longitude_deg: 0 },
  ])('a cone about a target of type $type keeps a goal on that target 10° off', (target) => {
    const goals = [{ type: 'point', axis: XYZ[1], target }];
    const { summary } = limited(
      { cones: [{ type: 'keep_out', axis: XYZ[1], target, half_angle_deg: 10 }] },
      { ...sunlit, goals },
    );
    expect(summary.feasible).toBe(true);
    expect(Math.abs(summary.finalError / DEGREE - 10)).toBeLessThan(1);
  });

  test('sun_limit_angle guards sun_limit_axis, but not in the umbra', () => {
    const axis = axisAt('sun', 50);
    const toSun = { ...sunlit, goals: [{ type: 'point', axis, target: { type: 'sun' } }] };
    const constraints = { sun_limit_angle: 30 * DEGREE, sun_limit_axis: axis };
    expect(Math.min(...anglesTo(limited(constraints, toSun), 'sun', axis))).toBeCloseTo(30, 0);
    const behindEarth = { type: 'state', position_km: [0, -6500, -2600], velocity_km_s: [7.5, 0, 0] };
    const night = limited(constraints, { ...toSun, start: '2026-06-21T00:00:00Z', orbit: behindEarth });
    expect(peak(night.history.signals.illumination)).toBe(0);
    expect(night.summary).toMatchObject({ feasible: true, onTarget: true });
  });
});

describe('the planner’s model', () => {
  const faces = XYZ.flatMap((axis) => [axis, scale(axis, -1)]).map((normal) => ({
    area_m2: 0.1,
    normal,
    center_m: [0.1, 0.2, -0.1],
  }));
  const resting = {
    ...loadCase('plan/sun-keep-out'),
    duration_s: 10,
    initial: { attitude: { mrp: [0.1, 0.2, 0.3] } },
    spacecraft: {
      inertia_kg_m2: [
        [2, 0, 0],
        [0, 3, 0],
        [0, 0, 4],
      ],
      mass_kg: 50,
      ideal_torquers: [{ axis: XYZ[0] }],
      faces,
      residual_dipole_A_m2: [0, 0, 1],
    },
    goals: [],
  };
  const coast = (disturbances) =>
    planOf({ ...resting, planner: { num_passes: 0, init_traj: { initcontroller: 0 }, disturbances } });
  const finalRate = (disturbances) => [...coast(disturbances).history.signals.rate.subarray(-3)];
  const expectRate = (disturbances, expected) =>
    finalRate(disturbances).forEach((rate, i) =>
      expect(Math.abs(rate - expected[i])).toBeLessThan(1e-3 * norm(expected)),
    );

  test('is free of torque by default', () => {
    expect(norm(finalRate({}))).toBe(0);
  });

  test.each(['plan_for_gg', 'plan_for_aero', 'plan_for_srp', 'plan_for_resdipole'])(
    '%s sets the spacecraft turning',
    (name) => {
      expect(norm(finalRate({ [name]: true }))).toBeGreaterThan(1e-9);
    },
  );

  test('constant torques give τt/J, with the inertia that is believed', () => {
    expectRate({ plan_for_prop: true, prop_torque: [1e-4, 0, 0] }, [5e-4, 0, 0]);
    expectRate({ plan_for_gendist: true, gendist_torque: [0, 0, 1e-4] }, [0, 0, 2.5e-4]);
    expectRate(
      {
        plan_for_prop: true,
        prop_torque: [1e-4, 0, 0],
        J_est: [
          [5, 0, 0],
          [0, 3, 0],
          [0, 0, 4],
        ],
      },
      [2e-4, 0, 0],
    );
  });

  test('res_dipole takes the place of the spacecraft’s', () => {
    expectRate(
      { plan_for_resdipole: true, res_dipole: [0, 0, -3] },
      scale(finalRate({ plan_for_resdipole: true }), -3),
    );
  });

  test('a lumped solar vector gives −P (c × ŝ), and a lumped drag vector a torque across itself', () => {
    const start = coast({});
    const [w, ...axis] = rowOf(start, 'attitude', 0, 4);
    const torque = scale(cross([0.1, 0, 0], rotate([-w, ...axis], rowOf(start, 'sun', 0))), -4.62e-6);
    const rate = finalRate({ plan_for_srp: true, coeff_N: 3, srp_coeff: [0.1, 0, 0] });
    [2, 3, 4].forEach((inertia, i) =>
      expect(Math.abs((rate[i] * inertia) / 10 - torque[i])).toBeLessThan(0.01 * norm(torque)),
    );
    const dragged = finalRate({ plan_for_aero: true, coeff_N: 3, drag_coeff: [0.1, 0, 0] });
    expect(Math.abs(dragged[0])).toBeLessThan(1e-3 * norm(dragged));
  });
});

test('a pass beyond num_passes gets a warning', () => {
  const passes = [{ dt: 10 }, { dt: 5 }, { dt: 2 }];
  const warnedPaths = (num_passes) =>
    parseScenario(withPlanner(loadCase('plan/half-turn'), { passes, num_passes })).warnings.map(({ path }) =>
      path.join('.'),
    );
  expect(warnedPaths(1)).toEqual(['planner.passes.1', 'planner.passes.2']);
  expect(warnedPaths(3)).toEqual([]);
});
