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
  control_mult: weight(1, 'Effort', 'Multiplies all three command weights. Raise it for gentler commands.'),
  mtq_control_weight: weight(1e3, 'Rod effort', 'The weight of ½u² for each magnetorquer, with u in A·m².'),
  rw_control_weight: weight(1e8, 'Wheel effort', 'The weight of ½u² for each wheel, with u in N·m.'),
  magic_control_weight: weight(1e-4, 'Torquer effort', 'The weight of ½u² for each ideal torquer, with u in N·m.'),
  rw_AM_weight: weight(1e4, 'Wheel momentum', 'The weight of stored momentum, as a share z of each wheel’s limit.'),
  RWh_ok_mult: field(nonNegative.default(0.5), 'Momentum: anywhere', 'The share of that weight that acts on ½z².'),
  RWh_max_mult: field(
    nonNegative.lt(1).default(0.8),
    'Momentum: steep above',
    'Above this z the momentum cost climbs steeply.',
  ),
  rw_stic_weight: weight(1, 'Wheel stiction', 'The weight that keeps wheels away from zero speed.'),
  RWh_stiction_mult: field(share.positive().default(0.01), 'Stiction band', 'The stiction cost acts under this z.'),
  use_cost_hess: flag('Exact cost Hessian', 'Off is Gauss–Newton. On is the exact Hessian, made positive.'),
});

const auglag = z.strictObject({
  max_outer_iters: count(30, 'Outer iterations', 'How often, at most, iLQR is run with updated multipliers.'),
  lag_mult_init: weight(0, 'First multiplier', 'The multiplier λ that each constraint starts with.'),
  lag_mult_max: weight(1e20, 'Largest multiplier', 'After each outer iteration, λ ← clamp(λ + μc, 0, this).'),
  penalty_init: size(0.1, 'First penalty', 'The penalty μ of the first outer iteration.'),
  penalty_scale: field(
    z.number().min(1).default(10),
    'Penalty growth',
    'μ grows by this factor while a limit is broken.',
  ),
  penalty_max: size(1e16, 'Largest penalty', 'μ grows no further.'),
  constraint_tol: size(
    LIMIT_TOLERANCE,
    'Constraint tolerance',
    'The pass may end once no dimensionless violation is larger than this. The verdict always uses the default.',
  ),
  total_cost_tol: weight(
    0.01,
    'Outer cost tolerance',
    'Once feasible, stop when an outer iteration changes the cost by less.',
  ),
});

const ilqr = z.strictObject({
  max_iters: count(250, 'Iterations', 'The most iterations in each outer iteration.'),
  grad_tol: weight(
    1e-3,
    'Step tolerance',
    'Stop when the largest feed-forward step, over its actuator’s limit, is smaller.',
  ),
  cost_tol: weight(
    0.1,
    'Cost tolerance',
    'Stop when an accepted step gains less than this. Above a cost of 10,000 it grows in proportion to the cost.',
  ),
  z_count_lim: count(10, 'Fruitless steps', 'Stop after this many steps in a row with no gain.'),
  max_cost: size(1e40, 'Largest cost', 'Abort the pass when the cost is above it.'),
  state_bound: size(10, 'State bound', 'Reject a roll-out whose rate (rad/s) or wheel share z exceeds it.'),
});

const reg = z.strictObject({
  reg_init: weight(
    1e-2,
    'First ρ',
    'The regularisation ρ in Q_uu + ρ·1, with commands scaled by their limits. Near a limit it counts up to 20 times.',
  ),
  reg_min: size(1e-8, 'Smallest ρ', 'Where reg_min_cond takes over, and from where ρ rises after a failure.'),
  reg_max: size(1e30, 'Largest ρ', 'The pass stops when ρ would exceed it.'),
  reg_scale: field(
    z.number().gt(1).default(1.6),
    'ρ factor',
    'ρ rises by it after a failure and falls after a success. After a step α under ½, it rises by 1/(2α) instead.',
  ),
  reg_bump: field(z.number().min(1).default(10), 'ρ bump', 'A further factor after a failed line search.'),
  reg_min_cond: field(
    z.literal([0, 1, 2]).default(2),
    'Under the smallest ρ',
    'What ρ does under reg_min: 0 falls on, 1 holds, 2 drops to zero.',
    {
      choices: { 0: '0: fall on', 1: '1: hold', 2: '2: drop to zero' },
    },
  ),
  rand_add_ratio: field(
    nonNegative.default(0),
    'Random share',
    'After a failed line search, add a seeded random diagonal of this share of ρ.',
  ),
  use_dynamics_hess: flag('Dynamics Hessian', 'Add the second derivatives of the dynamics (full DDP). Much slower.'),
  use_constraint_hess: flag(
    'Constraint Hessian',
    'Add the second derivatives of the cones. The rate limit’s, being convex, are always used.',
  ),
});

const linesearch = z
  .strictObject({
    max_iters: field(z.int().min(0).max(60).default(20), 'Halvings', 'How often the step size α may be halved.'),
    beta1: weight(1e-10, 'Least gain ratio', 'Accept a step when actual over predicted decrease is above this…'),
    beta2: size(500, 'Greatest gain ratio', '…and under this.'),
  })
  .refine(({ beta1, beta2 }) => beta1 < beta2, { path: ['beta1'], message: 'must be under beta2' });

export const passSchema = z.strictObject({
  dt: field(positive.default(1), 'Knot spacing', 'Commands are held this long. The integrator takes sub-steps.', {
    unit: 's',
  }),
  cost: section(cost, 'Cost', 'What the pass minimises, summed over the knots.'),
  auglag: section(auglag, 'Augmented Lagrangian', 'The outer loop, which enforces rate, momentum and cone limits.'),
  ilqr: section(ilqr, 'iLQR', 'The inner loop, and when it stops.'),
  reg: section(reg, 'Regularisation', 'Damping of the step where the local model cannot be trusted.'),
  linesearch: section(linesearch, 'Line search', 'How much of each step is taken.'),
});

let defaults: PassSettings | undefined;

/** A pass with nothing set but its step. */
export function defaultPass(dt: number): PassSettings {
  return { ...(defaults ??= passSchema.parse({})), dt };
}

export type PassSettings = z.output<typeof passSchema>;
export type CostSettings = PassSettings['cost'];

/** The setting that weighs the commands of each kind of actuator. */
export const EFFORT_WEIGHTS = {
  rod: 'mtq_control_weight',
  wheel: 'rw_control_weight',
  torquer: 'magic_control_weight',
} as const satisfies Record<ActuatorKind['kind'], keyof CostSettings>;
