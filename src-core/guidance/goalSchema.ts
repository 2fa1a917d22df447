import { z } from 'zod';
import { bodyAxis, field, nonNegative } from '../input/fields.ts';
import { attitudeSchema } from '../spacecraft/attitudeSchema.ts';
import { conesSchema } from './coneSchema.ts';
import { requirementSchema } from './requirementSchema.ts';
import { altitude_m, latitude_deg, longitude_deg, targetSchema } from './targetSchema.ts';

export const MAX_GOALS = 5000;

const from_s = field(nonNegative.default(0), 'From', 'The goal holds from this time until the next goal.', {
  unit: 's',
});
const name = field(z.string().max(200).optional(), 'Name', 'A label for the goal in the verdict and on the timeline.', {
  descriptive: true,
});
const demands = {
  require: field(
    requirementSchema.optional(),
    'Requirement',
    'What must hold throughout the goal’s window. The planner treats it as a constraint, and takes the time for the slews from the goals around it.',
  ),
  cones: field(conesSchema.optional(), 'Cones of this goal', 'Cones that apply only while this goal holds.'),
  power_W: field(nonNegative.optional(), 'Power drawn', 'A load that is added while this goal holds.', { unit: 'W' }),
};
const body_offset = field(
  attitudeSchema.optional(),
  'Body offset',
  "The attitude, relative to the body, of a frame to drive to the reference in the body's place: an instrument's, say.",
  { editor: 'attitude' },
);
const aim = {
  axis: field(bodyAxis, 'Axis', "The name of one of the spacecraft's axes, or a vector in body axes.", {
    editor: 'bodyAxis',
  }),
  target: field(targetSchema, 'Target', 'Where that axis should point.'),
};

const alongAxisHelp =
  'The body axis that is kept along the ground’s motion through the image: across the detector’s line.';
const place = z.strictObject({ latitude_deg, longitude_deg });

const sight = field(bodyAxis, 'Line of sight', 'A named axis, or a vector in body axes.', { editor: 'bodyAxis' });

/** Every kind of goal but `history`, each with the fields that say which goal it is and when. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the schemas are the types
function goalForms<Placing extends z.ZodRawShape>(placing: Placing) {
  return [
    field(
      z.strictObject({
        type: z.literal('point'),
        ...placing,
        ...aim,
        secondary: field(
          z.strictObject(aim).optional(),
          'Secondary',
          'Fixes the roll: a second axis is brought as near to its target as the first allows.',
        ),
        ...demands,
      }),
      'Point an axis',
      'Point a body axis at a target. The roll about it is free unless there is a secondary.',
    ),
    field(
      z.strictObject({
        type: z.literal('attitude'),
        ...placing,
        attitude: field(attitudeSchema, 'Attitude', 'The attitude of the body, relative to the frame.', {
          editor: 'attitude',
        }),
        frame: field(
          z.enum(['inertial', 'orbit']).default('inertial'),
          'Frame',
          'The orbit (Hill) frame has x radial and z along position × velocity.',
          { choices: { inertial: 'Inertial (GCRF)', orbit: 'Orbit (Hill)' } },
        ),
        body_offset,
        ...demands,
      }),
      'Hold an attitude',
      'Reach and hold a full attitude, fixed in inertial space or turning with the orbit.',
    ),
    field(
      z.strictObject({
        type: z.literal('push_broom'),
        ...placing,
        axis: sight,
        along_axis: field(bodyAxis, 'Along-track axis', alongAxisHelp, { editor: 'bodyAxis', typical: [1, 0, 0] }),
        ...demands,
      }),
      'Push-broom strip',
      'Look straight down, and steer the yaw against the Earth’s turning, so that the ground crosses the detector’s line squarely.',
    ),
    field(
      z.strictObject({
        type: z.literal('scan'),
        ...placing,
        axis: sight,
        along_axis: field(
          bodyAxis.optional(),
          'Along-track axis',
          `${alongAxisHelp} If it is left out, the roll is free.`,
          {
            editor: 'bodyAxis',
            ifLeftOut: 'free roll',
          },
        ),
        start: field(place, 'Start', 'Where the line of sight is when the goal’s window opens.'),
        end: field(place, 'End', 'Where the line of sight is when the goal ends.', {
          typical: { latitude_deg: 1, longitude_deg: 0 },
        }),
        altitude_m,
        ...demands,
      }),
      'Scan a line',
      'Sweep the line of sight at an even pace along the line between two places on the ground.',
    ),
    field(
      z.strictObject({ type: z.literal('free'), ...placing, ...demands }),
      'Free',
      'Point at nothing: only damp the rate and unload the wheels.',
    ),
  ] as const;
}

const history = field(
  z.strictObject({
    type: z.literal('history'),
    from_s,
    name: field(z.string(), 'Attitude history', "The name of one of the scenario's imported attitude histories."),
    body_offset,
    ...demands,
  }),
  'Follow a history',
  'Track an imported attitude history.',
);

const [point, attitude, pushBroom, scan, free] = goalForms({ name, from_s });

export const goalSchema = z.discriminatedUnion('type', [point, attitude, pushBroom, scan, history, free]);

/** The goal of an activity, whose name and time the schedule supplies. */
export const untimedGoalSchema = z.discriminatedUnion('type', goalForms({}));

export type { TargetSettings } from './targetSchema.ts';
export type GoalSettings = z.output<typeof goalSchema>;
