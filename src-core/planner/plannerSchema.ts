import { z } from 'zod';
import { field, matrix, nonNegative, positive, section, vector } from '../input/fields.ts';
import { constraintsSchema } from '../requirements/constraintsSchema.ts';
import { passSchema } from './settings/passSchema.ts';

export const MAX_PASSES = 8;
export const MAX_KNOTS = 50_000;

/** In the order of their numbers. */
export const WARM_START_LAWS = ['zero', 'excitation', 'bdot', 'pd'] as const;

const planFor = (title: string, what: string): z.ZodDefault<z.ZodBoolean> =>
  field(z.boolean().default(false), title, `Put ${what} into the planner’s dynamics.`);
const optionalVector = (title: string, help: string, unit: string): z.ZodDefault<typeof vector> =>
  field(vector.default([0, 0, 0]), title, help, { unit });

const disturbances = z.strictObject({
  plan_for_gg: planFor('Gravity gradient', 'the gravity-gradient torque'),
  plan_for_aero: planFor('Drag', 'the drag torque'),
  plan_for_srp: planFor('Solar pressure', 'the solar-pressure torque'),
  plan_for_resdipole: planFor('Residual dipole', 'the torque of res_dipole'),
  plan_for_prop: planFor('Propulsion', 'prop_torque'),
  plan_for_gendist: planFor('Other torque', 'gendist_torque'),
  res_dipole: field(vector.optional(), 'Believed dipole', 'The spacecraft’s residual dipole if left out.', {
    unit: 'A·m²',
  }),
  prop_torque: optionalVector('Propulsion torque', 'Fixed in the body.', 'N·m'),
  gendist_torque: optionalVector('Other torque’s size', 'Fixed in the body.', 'N·m'),
  coeff_N: field(
    z.literal([0, 3]).default(0),
    'Surface model',
    '0 takes drag and solar torque from the faces; 3 from drag_coeff and srp_coeff.',
    {
      choices: { 0: 'Faces', 3: 'Lumped vectors' },
    },
  ),
  drag_coeff: optionalVector('Lumped drag', 'The torque is −½ρ‖v‖ (this × v).', 'm³'),
  srp_coeff: optionalVector('Lumped solar pressure', 'The torque is −P (this × ŝ).', 'm³'),
  J_est: field(matrix.optional(), 'Believed inertia', 'The inertia that the planner uses, unless left out or zero.', {
    unit: 'kg·m²',
  }),
});

const rows = z.array(z.array(z.number())).max(MAX_KNOTS + 1);

const earlierPlan = z.strictObject({
  name: field(z.string().default(''), 'Name', 'Descriptive: which run it came from.', { descriptive: true }),
  t_s: field(
    z
      .array(z.number())
      .min(2)
      .max(MAX_KNOTS + 1),
    'Times',
    'Its knots.',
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
    'Start from this plan, and from no other unless starts is set. The window fills it in from a run.',
    {
      editor: 'hidden',
    },
  ),
});

const tvlqr = z.strictObject({
  dt_tvlqr: field(nonNegative.default(0), 'Gain step', 'The step of the tracking gains; 0 is the last pass’s.', {
    unit: 's',
  }),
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
    'How many warm starts the first pass tries; the best goes on. Those after the plain laws begin with a seeded detour, so set 1 to see one law alone. Automatic if left out.',
  ),
  time_limit_s: field(positive.default(60), 'Time limit', 'Then the best plan so far is returned.', { unit: 's' }),
  num_passes: field(
    z.int().min(0).max(MAX_PASSES).optional(),
    'Passes to run',
    'All if left out; 0 gives the warm start alone.',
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
    'Each starts from the one before. With none, the planner chooses them.',
  ),
});

export type PlannerSettings = z.output<typeof plannerSchema>;
export type { ConstraintSettings } from '../requirements/constraintsSchema.ts';
