import { z } from 'zod';
import { bodyAxis, field, nonNegative } from '../input/fields.ts';
import { attitudeSchema } from '../spacecraft/attitudeSchema.ts';
import { conesSchema } from './coneSchema.ts';
import { requirementSchema } from './requirementSchema.ts';
import { targetSchema } from './targetSchema.ts';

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

export const goalSchema = z.discriminatedUnion('type', [
  field(
    z.strictObject({
      type: z.literal('point'),
      name,
      from_s,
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
      name,
      from_s,
      attitude: field(attitudeSchema, 'Attitude', 'Of the body, relative to the frame.', { editor: 'attitude' }),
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
      type: z.literal('history'),
      from_s,
      name: field(z.string(), 'Attitude history', "The name of one of the scenario's imported attitude histories."),
      body_offset,
      ...demands,
    }),
    'Follow a history',
    'Track an imported attitude history.',
  ),
  field(
    z.strictObject({ type: z.literal('free'), name, from_s, ...demands }),
    'Free',
    'Only damp the rate and unload the wheels.',
  ),
]);

export type { TargetSettings } from './targetSchema.ts';
export type GoalSettings = z.output<typeof goalSchema>;
