import { describe, expect, test } from 'vitest';
import { dot } from '../../../src-core/math/vec3.ts';
import { passSchema } from '../../../src-core/planner/settings/passSchema.ts';
import { DEGREE, loadCase, planOf, XYZ } from './planning.ts';

const base = loadCase('plan/half-turn');
const scenario = {
  ...base,
  duration_s: 60,
  spacecraft: { ...base.spacecraft, ideal_torquers: [{ axis: XYZ[2], max_torque_N_m: 2e-4 }] },
  initial: { rate_deg_s: [0.5, -0.3, 0.2] },
  goals: [{ type: 'attitude', attitude: { euler_321_deg: [60, 20, -30] } }],
};
const cone = {
  type: 'keep_out',
  axis: XYZ[2],
  target: { type: 'direction', vector: [-0.1, 0.3, 1] },
  half_angle_deg: 12,
};
const LIMITED = { wmax: 2 * DEGREE, cones: [cone] };

/** One pass of 30 knots from one start, so that nothing but the setting differs. */
function planWith(pass, constraints = {}) {
  const planner = { starts: 1, init_traj: { initcontroller: 'zero' }, constraints, passes: [{ dt: 2, ...pass }] };
  return planOf({ ...scenario, planner });
}

const size = (signal) => (plan) => Math.hypot(...plan.history.signals[signal]);
const figure = (name) => (plan) => plan.summary[name];
const finalRateError = ({ history }) => Math.hypot(...history.signals.rateError.subarray(-3));
const finalOpeningRate = ({ history: { signals } }) =>
  dot([...signals.errorMrp.subarray(-3)], [...signals.rateError.subarray(-3)]);
const steps = (plan) => plan.iterations.length;
const outers = (plan) => plan.iterations.at(-1).outer + 1;
const column = (plan, name) => plan.iterations.map((iteration) => iteration[name]);
const finalWheelShare = ({ history }) => Math.hypot(...history.signals.wheelMomentum.subarray(-3));

/** Each row: the setting, a low and a high value, the measure that the high value lowers, and what else is set. */
const LOWERED = [
  ['cost.angle', 1e2, 1e4, figure('averageError')],
  ['cost.angle_N', 0, 1e5, figure('finalError'), { angle: 1 }],
  ['cost.angle_hold', 0, 1e5, figure('finalError'), { angle: 1, angle_N: 0 }],
  ['cost.hold_share', 0.1, 0.7, figure('averageError'), { angle: 1, angle_N: 0, angle_hold: 1e5 }],
  ['cost.ang_vel', 1e3, 1e6, figure('peakRate')],
  ['cost.ang_vel_N', 0, 1e8, finalRateError, { angle: 1 }],
  ['cost.ang_vel_mag', 0, 1e6, figure('peakRate')],
  ['cost.ang_vel_mag_N', 0, 1e8, figure('finalRate'), { angle: 1, ang_vel_N: 0 }],
  ['cost.ang_vel_err_dir', 0, 5e3, figure('averageError'), { angle: 1, angle_N: 0 }],
  ['cost.ang_vel_err_dir_N', 0, 1e4, finalOpeningRate, { angle: 1, angle_N: 0 }],
  ['cost.ang_cost_huber_delta', 0.02, 1, figure('averageError'), { ang_cost_func_type: 5 }],
  ['cost.control_mult', 1, 100, size('wheelCommand')],
  ['cost.mtq_control_weight', 1, 1e5, size('rodCommand')],
  ['cost.rw_control_weight', 1e7, 1e10, size('wheelCommand')],
  ['cost.magic_control_weight', 1, 1e12, size('torquerCommand')],
  ['cost.rw_AM_weight', 1, 1e5, figure('peakMomentumShare')],
  ['cost.RWh_ok_mult', 0, 10, figure('peakMomentumShare')],
  ['cost.RWh_max_mult', 0.8, 0.02, figure('peakMomentumShare'), { RWh_ok_mult: 0 }],
  ['cost.rw_stic_weight', 0, 1e4, (plan) => -finalWheelShare(plan)],

  ['ilqr.max_iters', 250, 2, (plan) => steps(plan) / outers(plan)],
  ['ilqr.grad_tol', 1e-6, 0.3, steps],
  ['ilqr.cost_tol', 1e-3, 1e3, steps],
  ['reg.reg_init', 1e-2, 1e7, (plan) => plan.iterations[0].terms.effort],
];
const covered = new Set(LOWERED.map(([path]) => path));
const about = (paths, title, check) => {
  for (const path of paths) covered.add(path);
  test(`${paths.join(', ')}: ${title}`, check);
};

test.each(LOWERED)('%s from %s to %s', (path, from, to, measure, others = {}) => {
  const [group, name] = path.split('.');
  const [before, after] = [from, to].map((value) => measure(planWith({ [group]: { ...others, [name]: value } })));
  expect(after).toBeLessThan(before - 0.02 * Math.abs(before));
});

about(['dt'], 'spaces the knots, with a short last interval', () => {
  expect([...planWith({ dt: 25 }).history.t]).toEqual([0, 25, 50, 60]);
});

test('a step ten times as fine takes about as many iterations', () => {
  const slew = { ...base, duration_s: 500 };
  const [coarse, fine] = [1, 0.1].map((dt) => steps(planOf({ ...slew, planner: { passes: [{ dt }] } })));
  expect(fine).toBeLessThan(1.5 * coarse);
});

about(['cost.ang_cost_func_type'], 'each shape costs what its formula says', () => {
  const coasting = {
    ...scenario,
    initial: {},
    goals: [{ type: 'attitude', attitude: { axis: XYZ[0], angle_deg: 100 } }],
  };
  const half = 50 * DEGREE;
  const d = Math.cos(half);
  const shapes = [
    1 - d,
    (1 - d) ** 2 / 2,
    half,
    half ** 2 / 2,
    1 - d * d,
    0.35 ** 2 * (Math.hypot(1, half / 0.35) - 1),
  ];
  shapes.forEach((expected, type) => {
    const cost = { ang_cost_func_type: type, angle: 0, angle_N: 1, rw_stic_weight: 0 };
    const planner = { num_passes: 0, init_traj: { initcontroller: 0 }, passes: [{ dt: 10, cost }] };
    expect(planOf({ ...coasting, planner }).summary.stages[0].cost).toBeCloseTo(expected, type === 2 ? 1 : 10);
  });
});

about(['cost.RWh_stiction_mult'], 'is the band in which a slow wheel costs', () => {
  const { max_momentum_N_m_s, inertia_kg_m2 } = base.spacecraft.wheels[0];
  const rpm = (0.02 * max_momentum_N_m_s * 30) / (inertia_kg_m2 * Math.PI);
  const costWith = (RWh_stiction_mult) => {
    const passes = [{ dt: 60, cost: { RWh_stiction_mult, rw_AM_weight: 0 } }];
    const planner = { num_passes: 0, init_traj: { initcontroller: 0 }, passes };
    return planOf({ ...scenario, goals: [], initial: { wheel_speeds_rpm: [rpm, rpm, rpm] }, planner }).summary.stages[0]
      .cost;
  };
  expect(costWith(0.01)).toBe(0);
  // Three wheels at two knots.
  expect(costWith(0.05)).toBeCloseTo(6 * 0.5 * (1 - 0.02 / 0.05) ** 2, 9);
});

describe('second derivatives', () => {
  for (const path of ['cost.use_cost_hess', 'reg.use_dynamics_hess', 'reg.use_constraint_hess']) {
    about([path], 'takes other steps to the same plan', () => {
      const [group, name] = path.split('.');
      const pass = { cost: { ang_cost_func_type: 3 }, auglag: { penalty_init: 1e3 } };
      const [plain, exact] = [false, true].map((on) =>
        planWith({ ...pass, [group]: { ...pass[group], [name]: on } }, LIMITED),
      );
      expect(column(exact, 'cost')).not.toEqual(column(plain, 'cost'));
      expect(exact.summary.feasible).toBe(true);
      expect(exact.iterations.at(-1).cost / plain.iterations.at(-1).cost).toBeCloseTo(1, 1);
    });
  }
});

describe('augmented Lagrangian', () => {
  const limited = (auglag) => planWith({ auglag }, LIMITED);
  const penalties = (plan) => [...new Set(column(plan, 'penalty'))];

  about(['auglag.penalty_init', 'auglag.penalty_scale', 'auglag.penalty_max'], 'make the schedule of μ', () => {
    expect(penalties(limited({ penalty_init: 2, penalty_scale: 3, penalty_max: 40 }))).toEqual([2, 6, 18, 40]);
  });
  about(['auglag.max_outer_iters'], 'ends the pass, and the broken plan is kept', () => {
    const plan = limited({ max_outer_iters: 2 });
    expect(outers(plan)).toBe(2);
    expect(plan.summary).toMatchObject({
      feasible: false,
      stopReason: 'iteration_limit',
      worstConstraint: { label: 'rate limit' },
    });
  });
  about(['auglag.lag_mult_init'], 'pushes on the limits from the first iteration', () => {
    const [idle, pushing] = [0, 50].map((lag_mult_init) => limited({ lag_mult_init, max_outer_iters: 1 }).summary);
    expect(pushing.maxViolation).toBeLessThan(0.8 * idle.maxViolation);
  });
  about(['auglag.lag_mult_max'], 'at 0 leaves a bare penalty, which cannot close the gap', () => {
    const fixed = { penalty_init: 1e3, penalty_scale: 1 };
    const [bare, full] = [0, 1e20].map((lag_mult_max) => limited({ ...fixed, lag_mult_max }).summary);
    expect(full.maxViolation).toBeLessThan(0.3 * bare.maxViolation);
  });
  about(
    ['auglag.constraint_tol'],
    'is the violation at which the pass may end, and does not loosen the verdict',
    () => {
      const [loose, tight] = [0.3, 1e-3].map(
        (constraint_tol) => limited({ constraint_tol, total_cost_tol: 1e9 }).summary,
      );
      expect([loose.feasible, tight.feasible]).toEqual([false, true]);
      expect(tight.maxViolation).toBeLessThan(1e-3);
      expect(loose.maxViolation).toBeGreaterThan(0.01);
    },
  );
  about(['auglag.total_cost_tol'], 'ends the outer loop', () => {
    expect(outers(limited({ total_cost_tol: 1e9 }))).toBeLessThan(outers(limited({ total_cost_tol: 1e-3 })));
  });
});

describe('iLQR, regularisation and line search', () => {
  /** No step gains a thousand times what was predicted, so every line search fails. */
  const hopeless = { beta1: 1e3, beta2: 1e4 };
  const rhos = (reg, linesearch = {}) =>
    column(
      planWith({ reg, linesearch, cost: { ang_cost_func_type: 3 }, ilqr: { cost_tol: 0, grad_tol: 1e-7 } }),
      'regularisation',
    );

  about(['ilqr.z_count_lim', 'linesearch.beta1'], 'refused steps stall the pass', () => {
    const plan = planWith({ ilqr: { z_count_lim: 4 }, linesearch: hopeless });
    expect(column(plan, 'stepSize')).toEqual([0, 0, 0, 0]);
    expect(plan.summary.stopReason).toBe('stalled');
  });
  about(['linesearch.beta2'], 'refuses steps that gain more than that share of the prediction', () => {
    expect(planWith({ linesearch: { beta2: 1e-3 } }).iterations[0].stepSize).toBe(0);
  });
  about(['linesearch.max_iters'], 'bounds the halvings', () => {
    const sizes = (max_iters) =>
      column(planWith({ linesearch: { max_iters } }, LIMITED), 'stepSize').filter((step) => step > 0);
    expect(Math.min(...sizes(1))).toBeGreaterThanOrEqual(0.5);
    expect(Math.min(...sizes(20))).toBeLessThan(0.5);
  });
  about(['ilqr.max_cost'], 'aborts', () => {
    expect(planWith({ ilqr: { max_cost: 1 } }).summary.stopReason).toBe('cost_limit');
  });
  about(['ilqr.state_bound'], 'rejects roll-outs beyond it', () => {
    expect(planWith({}).summary.peakMomentumShare).toBeGreaterThan(0.06);
    expect(planWith({ ilqr: { state_bound: 0.05 } }).summary.peakMomentumShare).toBeLessThanOrEqual(0.05);
  });
  about(['reg.reg_scale', 'reg.reg_bump', 'reg.reg_max'], 'raise ρ after a failure, up to a ceiling', () => {
    const reg = { reg_init: 1, reg_scale: 2, reg_bump: 3, reg_max: 100 };
    expect(rhos(reg, hopeless)).toEqual([6, 36, 100]);
    expect(planWith({ reg, linesearch: hopeless }).summary.stopReason).toBe('regularisation_limit');
  });
  about(['reg.reg_min', 'reg.reg_min_cond'], 'say what ρ does at its floor', () => {
    const falling = (reg_min_cond) => rhos({ reg_init: 8, reg_scale: 2, reg_min: 3, reg_min_cond }).slice(0, 3);
    expect([0, 1, 2].map(falling)).toEqual([
      [4, 2, 1],
      [4, 3, 3],
      [4, 0, 0],
    ]);
  });
  about(['reg.rand_add_ratio'], 'changes the steps after a failed line search, repeatably', () => {
    const costs = (rand_add_ratio) =>
      column(planWith({ reg: { rand_add_ratio }, linesearch: { max_iters: 0 } }, LIMITED), 'cost');
    expect(costs(5)).not.toEqual(costs(0));
    expect(costs(5)).toEqual(costs(5));
  });
});

test('every setting of a pass has a test of its effect', () => {
  const paths = Object.entries(passSchema.parse({})).flatMap(([group, value]) =>
    typeof value === 'object' ? Object.keys(value).map((name) => `${group}.${name}`) : [group],
  );
  expect(paths.filter((path) => !covered.has(path))).toEqual([]);
});
