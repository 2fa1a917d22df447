import { z } from 'zod';
import { field, matrix, nonNegative, positive, section, vector } from '../input/fields.ts';
import { constraintsSchema } from '../requirements/constraintsSchema.ts';
import { passSchema } from './settings/passSchema.ts';

export const MAX_PASSES = 8;
export const MAX_KNOTS = 50_000;

/** Seconds. A sound piece takes well under a tenth of its share. */
const TIME_LIMIT = { plan: 60, piece: 10 };

/** In the order of their numbers. */
export const WARM_START_LAWS = ['zero', 'excitation', 'bdot', 'pd'] as const;

const planFor = (title: string, what: string, ...seeAlso: string[]): z.ZodDefault<z.ZodBoolean> =>
  field(
    z.boolean().default(false),
    title,
    `Include ${what} in the planner’s dynamics.`,
    seeAlso.length > 0 ? { seeAlso } : {},
  );
const optionalVector = (title: string, help: string, unit: string): z.ZodDefault<typeof vector> =>
  field(vector.default([0, 0, 0]), title, help, { unit });

const disturbances = z.strictObject({
  plan_for_gg: planFor('Gravity gradient', 'the gravity-gradient torque'),
  plan_for_aero: planFor('Drag', 'the drag torque'),
  plan_for_srp: planFor('Solar pressure', 'the solar-pressure torque'),
  plan_for_resdipole: planFor('Residual dipole', 'the torque of the believed dipole', 'res_dipole'),
  plan_for_prop: planFor('Propulsion', 'the propulsion torque', 'prop_torque'),
  plan_for_gendist: planFor('Other torque', 'one more constant torque', 'gendist_torque'),
  res_dipole: field(
    vector.optional(),
    'Believed dipole',
    'The residual dipole that the planner assumes. If it is left out, the spacecraft’s own is used.',
    {
      ifLeftOut: 'the spacecraft’s',
      unit: 'A·m²',
    },
  ),
  prop_torque: optionalVector('Propulsion torque', 'A constant torque in body axes.', 'N·m'),
  gendist_torque: optionalVector('Other torque’s size', 'A constant torque in body axes.', 'N·m'),
  coeff_N: field(
    z.literal([0, 3]).default(0),
    'Surface model',
    'Whether the torques of drag and solar pressure come from the spacecraft’s faces (0), or from the two lumped vectors (3).',
    { seeAlso: ['drag_coeff', 'srp_coeff'], choices: { 0: 'Faces', 3: 'Lumped vectors' } },
  ),
  drag_coeff: optionalVector('Lumped drag', 'The torque is −½ρ‖v‖ (this × v).', 'm³'),
  srp_coeff: optionalVector('Lumped solar pressure', 'The torque is −P (this × ŝ).', 'm³'),
  J_est: field(
    matrix.optional(),
    'Believed inertia',
    'The inertia that the planner assumes. If it is left out or zero, the spacecraft’s own is used.',
    {
      ifLeftOut: 'the spacecraft’s',
      unit: 'kg·m²',
    },
  ),
});

const rows = z.array(z.array(z.number())).max(MAX_KNOTS + 1);

const earlierPlan = z.strictObject({
  name: field(z.string().default(''), 'Name', 'The run that it came from. It does not affect the results.', {
    descriptive: true,
  }),
  t_s: field(
    z
      .array(z.number())
      .min(2)
      .max(MAX_KNOTS + 1),
    'Times',
    'The times of its knots.',
    { unit: 's' },
  ),
  states: field(rows, 'States', 'For each knot: quaternion, rate (rad/s), wheel momenta (N·m·s).'),
  commands: field(rows, 'Commands', 'For each knot, in command order and SI units.'),
});

const initTrajectory = z.strictObject({
  initcontroller: field(
    z.literal(['automatic', ...WARM_START_LAWS, 0, 1, 2, 3]).default('automatic'),
    'Warm start',
    'The law that is rolled out first: zero (0), excitation (1), integrated B-dot (2) or PD (3). Automatic tries several.',
    { choices: { automatic: 'Automatic', zero: 'Zero', excitation: 'Excitation', bdot: 'Integrated B-dot', pd: 'PD' } },
  ),
  plan: field(
    earlierPlan.optional(),
    'Earlier plan',
    'The planner starts from this plan. It tries other starts too only if their number is set. The window fills this in from a run.',
    {
      editor: 'hidden',
    },
  ),
});

const tvlqr = z.strictObject({
  dt_tvlqr: field(
    nonNegative.default(0),
    'Gain step',
    'The time between tracking gains. At 0, the step of the last pass is used.',
    {
      unit: 's',
    },
  ),
  tvlqr_len: field(positive.default(60), 'Chunk length', 'Gains are computed in chunks of this length.', { unit: 's' }),
  tvlqr_overlap: field(nonNegative.default(15), 'Chunk overlap', 'How far each chunk looks into the next.', {
    unit: 's',
  }),
});

export const plannerSchema = z.strictObject({
  preset: field(
    z.enum(['automatic', 'fast', 'gentle']).default('automatic'),
    'Preset',
    'How passes are chosen when none are given. Fast takes fewer starts and knots; gentle spends less effort and arrives later.',
    { choices: { automatic: 'Automatic', fast: 'Fast', gentle: 'Gentle' } },
  ),
  starts: field(
    z.preprocess((value) => (value === 'automatic' ? undefined : value), z.int().min(1).max(1000).optional()),
    'Starts',
    'How many warm starts the first pass tries before it goes on with the best. Those after the plain laws begin with a seeded detour, so set 1 to see one law alone.',
    { ifLeftOut: 'automatic' },
  ),
  time_limit_s: field(
    positive.optional(),
    'Time limit',
    `When this time is up, the best plan so far is returned. If it is left out, the limit is ${TIME_LIMIT.plan} s, and ${TIME_LIMIT.piece} s more for each piece of a timeline.`,
    { unit: 's', ifLeftOut: 'automatic' },
  ),
  num_passes: field(
    z.int().min(0).max(MAX_PASSES).optional(),
    'Passes to run',
    'The planner stops after this many passes. At 0, it gives the warm start alone.',
    { ifLeftOut: 'all' },
  ),
  init_traj: section(initTrajectory, 'Warm start', 'The trajectory that the first pass starts from.'),
  constraints: section(
    constraintsSchema,
    'Limits',
    'What a plan must keep, between the knots too. Flights are judged by them.',
    { usedBy: ['planner', 'verdict'] },
  ),
  disturbances: section(disturbances, 'Planner’s model', 'The torques and the inertia that the planner believes in.'),
  tvlqr: section(tvlqr, 'Tracking gains', 'The time-varying LQR with which the plan is flown.'),
  passes: field(
    z.array(passSchema).max(MAX_PASSES).default([]),
    'Passes',
    'Each pass starts from the result of the one before. If there are none, the planner chooses them.',
  ),
});

export type PlannerSettings = z.output<typeof plannerSchema>;

export function timeLimitOf({ time_limit_s }: PlannerSettings, pieces = 0): number {
  return time_limit_s ?? TIME_LIMIT.plan + TIME_LIMIT.piece * pieces;
}

export type { ConstraintSettings } from '../requirements/constraintsSchema.ts';
