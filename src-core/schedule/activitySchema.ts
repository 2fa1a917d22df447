import { z } from 'zod';
import { windowSchema } from '../events/windowSchema.ts';
import { untimedGoalSchema } from '../guidance/goalSchema.ts';
import { field, nonNegative, positive } from '../input/fields.ts';

export const MAX_ACTIVITIES = 2000;

const activitySchema = z.strictObject({
  name: field(z.string().max(200).optional(), 'Name', 'Each goal that is scheduled for the activity takes this name.'),
  value: field(
    positive.max(1e9).default(1),
    'Value',
    'What it is worth each time that it is done. The schedule makes the sum as large as it can.',
  ),
  count: field(
    z.int().min(1).max(1000).default(1),
    'Count',
    'It is done at most this often, and once in any one window.',
  ),
  duration_s: field(
    positive.optional(),
    'Duration',
    'How long the goal must be held. If it is left out, for the whole window.',
    {
      unit: 's',
      ifLeftOut: 'whole window',
    },
  ),
  start_s: field(
    z.array(nonNegative).max(1000).optional(),
    'Fixed starts',
    'It starts at exactly these times, ahead of the activities that are not fixed. Each must lie within one of its windows.',
    { unit: 's', ifLeftOut: 'chosen freely' },
  ),
  window: field(windowSchema, 'Window', 'When it may take place.'),
  goal: field(
    untimedGoalSchema,
    'Goal',
    'What the spacecraft does meanwhile. If it requires no error, the scenario’s tolerance is required.',
  ),
});

export const activitiesSchema = z
  .array(activitySchema)
  .max(MAX_ACTIVITIES, `has more than the limit of ${MAX_ACTIVITIES} activities; schedule fewer days at a time`);

export type ActivitySettings = z.output<typeof activitySchema>;

export function activityName({ name }: Pick<ActivitySettings, 'name'>, index: number): string {
  return name || `Activity ${index + 1}`;
}
