import { z } from 'zod';
import { field, nonNegative, positive, section, share } from '../../input/fields.ts';
import type { ActuatorKind } from '../../spacecraft/ActuatorLayout.ts';
import { HELD_SHARE } from '../../requirements/GoalWatch.ts';
import { LIMIT_TOLERANCE } from '../../requirements/limits/Limit.ts';

type Setting = z.ZodDefault<z.ZodNumber>;

const weight = (value: number, title: string, help: string): Setting =>
  field(nonNegative.default(value), title, help, { decades: true });
const size = (value: number, title: string, help: string): Setting =>
  field(positive.default(value), title, help, { decades: true });
const count = (value: number, title: string, help: string): z.ZodDefault<z.ZodInt> =>
  field(z.int().min(1).max(100_000).default(value), title, help);
const flag = (title: string, help: string): z.ZodDefault<z.ZodBoolean> =>
  field(z.boolean().default(false), title, help);

const cost = z.strictObject({
  angle: weight(1e3, 'Angle', 'The weight of f(θ), the pointing error, at each knot. Raise it to arrive sooner.'),
  angle_N: weight(1e4, 'Final angle', 'The weight of f(θ) at the last knot.'),
  angle_hold: weight(
    0,
    'Held angle',
    'A further weight of f(θ), shared among the knots of the hold. Raise it to arrive and stay.',
  ),
  hold_share: field(
    share.positive().default(HELD_SHARE),
    'Hold',
    'The hold is this share of the last goal’s time, at its end.',
  ),
  ang_vel: weight(1e4, 'Rate error', 'The weight of ½‖δω‖², the rate relative to the goal’s, in rad/s.'),
  ang_vel_N: weight(1e5, 'Final rate error', 'The weight of ½‖δω‖² at the last knot.'),
  ang_vel_mag: weight(0, 'Body rate', 'The weight of ½‖ω‖², whatever the goal’s rate.'),
  ang_vel_mag_N: weight(0, 'Final body rate', 'The weight of ½‖ω‖² at the last knot.'),
  ang_vel_err_dir: weight(0, 'Closing rate', 'The weight of e·δω, which rewards turning towards the goal.'),
  ang_vel_err_dir_N: weight(0, 'Final closing rate', 'The weight of e·δω at the last knot.'),
  ang_cost_func_type: field(
    z.literal([0, 1, 2, 3, 4, 5]).default(2),
    'Angle cost f(θ)',
    'With d = cos(θ/2): 0 is 1 − d; 1 is ½(1 − d)²; 2 is θ/2, rounded off near zero; 3 is ½(θ/2)²; 4 is 1 − d²; 5 is δ²(√(1 + (θ/2δ)²) − 1).',
    {
      choices: { 0: '0: 1 − d', 1: '1: ½(1 − d)²', 2: '2: linear', 3: '3: squared', 4: '4: 1 − d²', 5: '5: Huber' },
    },
  ),
  ang_cost_huber_delta: size(0.35, 'Huber δ', 'Type 5 is quadratic under an error of 2δ radians and linear over it.'),
  control_mult: weight(
    1,
    'Effort',
    'A factor on the effort weights of the rods, the wheels and the torquers. Raise it for gentler commands.',
  ),
  mtq_control_weight: weight(1e3, 'Rod effort', 'The weight of ½u² for each magnetorquer, with u in A·m².'),
  rw_control_weight: weight(1e8, 'Wheel effort', 'The weight of ½u² for each wheel, with u in N·m.'),
  magic_control_weight: weight(1e-4, 'Torquer effort', 'The weight of ½u² for each ideal torquer, with u in N·m.'),
  rw_AM_weight: weight(
    1e4,
    'Wheel momentum',
    'The weight of stored momentum, measured as a share z of each wheel’s limit.',
  ),
  RWh_ok_mult: field(
    nonNegative.default(0.5),
    'Momentum: anywhere',
    'The share of the wheel momentum weight that acts at every speed. It pulls each wheel towards the array’s bias.',
  ),
  RWh_max_mult: field(
    nonNegative.lt(1).default(0.8),
    'Momentum: steep above',
    'The momentum cost climbs steeply when a wheel holds more than this share of its limit.',
  ),
  rw_stic_weight: weight(1, 'Wheel stiction', 'The weight that keeps wheels away from zero speed.'),
  RWh_stiction_mult: field(
    share.positive().default(0.01),
    'Stiction band',
    'The stiction cost acts on a wheel that holds less than this share of its momentum limit.',
  ),
  use_cost_hess: flag(
    'Exact cost Hessian',
    'Use the exact Hessian of the cost, with its negative curvature removed, instead of the Gauss–Newton one.',
  ),
});

const auglag = z.strictObject({
  max_outer_iters: count(
    30,
    'Outer iterations',
    'The largest number of times that iLQR is run with updated multipliers.',
  ),
  lag_mult_init: weight(0, 'First multiplier', 'The multiplier λ that each constraint starts with.'),
  lag_mult_max: weight(
    1e20,
    'Largest multiplier',
    'After each outer iteration a multiplier λ becomes λ + μc, but no less than 0 and no more than this.',
  ),
  penalty_init: size(0.1, 'First penalty', 'The penalty μ of the first outer iteration.'),
  penalty_scale: field(
    z.number().min(1).default(10),
    'Penalty growth',
    'The penalty μ grows by this factor after each outer iteration.',
  ),
  penalty_max: size(1e16, 'Largest penalty', 'The penalty μ does not grow beyond this value.'),
  constraint_tol: size(
    LIMIT_TOLERANCE,
    'Constraint tolerance',
    'The pass may end once no dimensionless violation is larger than this. The verdict always uses the default.',
  ),
  total_cost_tol: weight(
    0.01,
    'Outer cost tolerance',
    'A pass that keeps its limits stops when an outer iteration changes the cost by less than this.',
  ),
});

const ilqr = z.strictObject({
  max_iters: count(250, 'Iterations', 'The largest number of iLQR iterations in each outer iteration.'),
  grad_tol: weight(1e-3, 'Step tolerance', 'Stop when no command would change by more than this share of its limit.'),
  cost_tol: weight(
    0.1,
    'Cost tolerance',
    'Stop when an accepted step gains less than this. Above a cost of 10,000 it grows in proportion to the cost.',
  ),
  z_count_lim: count(10, 'Fruitless steps', 'Stop after this many steps in a row with no gain.'),
  max_cost: size(1e40, 'Largest cost', 'The pass is aborted when its cost is above this value.'),
  state_bound: size(
    10,
    'State bound',
    'A roll-out is rejected if a body rate in rad/s, or a wheel’s share of its momentum limit, is above this value.',
  ),
});

const reg = z.strictObject({
  reg_init: weight(
    1e-2,
    'First ρ',
    'The regularisation ρ in Q_uu + ρ·1, with commands scaled by their limits. Near a limit it counts up to 20 times.',
  ),
  reg_min: field(
    positive.default(1e-8),
    'Smallest ρ',
    'The floor of ρ. After a failure, ρ rises from at least this value.',
    { decades: true, seeAlso: ['reg_min_cond'] },
  ),
  reg_max: size(1e30, 'Largest ρ', 'The pass stops when ρ would rise above this value.'),
  reg_scale: field(
    z.number().gt(1).default(1.6),
    'ρ factor',
    'ρ rises by this factor after a failure, and falls by it after a success. After a step α under ½, it rises by 1/(2α) instead.',
  ),
  reg_bump: field(
    z.number().min(1).default(10),
    'ρ bump',
    'After a failed line search, ρ rises by this factor as well.',
  ),
  reg_min_cond: field(
    z.literal([0, 1, 2]).default(2),
    'Under the smallest ρ',
    'What ρ does when it would fall under the smallest ρ: it keeps falling (0), stays there (1), or drops to zero (2).',
    {
      seeAlso: ['reg_min'],
      choices: { 0: '0: keep falling', 1: '1: hold', 2: '2: drop to zero' },
    },
  ),
  rand_add_ratio: field(
    nonNegative.default(0),
    'Random share',
    'After a failed line search, add a seeded random diagonal of this share of ρ.',
  ),
  use_dynamics_hess: flag(
    'Dynamics Hessian',
    'Add the second derivatives of the dynamics, as full DDP does. This is much slower.',
  ),
  use_constraint_hess: flag(
    'Constraint Hessian',
    'Add the second derivatives of the cones. Those of the rate limit are always used.',
  ),
});

const linesearch = z
  .strictObject({
    max_iters: field(z.int().min(0).max(60).default(20), 'Halvings', 'How often the step size α may be halved.'),
    beta1: weight(
      1e-10,
      'Least gain ratio',
      'A step is accepted only if the cost falls by at least this share of what was predicted.',
    ),
    beta2: size(
      500,
      'Greatest gain ratio',
      'A step is refused if the cost falls by more than this many times what was predicted.',
    ),
  })
  .refine(({ beta1, beta2 }) => beta1 < beta2, { path: ['beta1'], message: 'must be under the greatest gain ratio' });

export const passSchema = z.strictObject({
  dt: field(
    positive.default(1),
    'Knot spacing',
    'The time for which each command is held. The integrator takes shorter steps where it needs them.',
    {
      unit: 's',
    },
  ),
  cost: section(cost, 'Cost', 'What the pass minimises, summed over the knots.'),
  auglag: section(auglag, 'Augmented Lagrangian', 'The outer loop, which enforces rate, momentum and cone limits.'),
  ilqr: section(ilqr, 'iLQR', 'The settings that decide when the inner loop stops.'),
  reg: section(reg, 'Regularisation', 'Damping of the step where the local model cannot be trusted.'),
  linesearch: section(linesearch, 'Line search', 'How much of each step is taken.'),
});

type Sections = { readonly [Name in Exclude<keyof PassSettings, 'dt'>]?: Partial<PassSettings[Name]> };

let defaults: PassSettings | undefined;

/** A pass of the planner's own, with the defaults for what it leaves out. Parsing it would take longer than an iteration. */
export function passWith(dt: number, { cost, auglag, ilqr, reg, linesearch }: Sections = {}): PassSettings {
  defaults ??= passSchema.parse({}, { jitless: true });
  return {
    dt,
    cost: { ...defaults.cost, ...cost },
    auglag: { ...defaults.auglag, ...auglag },
    ilqr: { ...defaults.ilqr, ...ilqr },
    reg: { ...defaults.reg, ...reg },
    linesearch: { ...defaults.linesearch, ...linesearch },
  };
}

export type PassSettings = z.output<typeof passSchema>;
export type CostSettings = PassSettings['cost'];

/** The setting that weighs the commands of each kind of actuator. */
export const EFFORT_WEIGHTS = {
  rod: 'mtq_control_weight',
  wheel: 'rw_control_weight',
  torquer: 'magic_control_weight',
} as const satisfies Record<ActuatorKind['kind'], keyof CostSettings>;
