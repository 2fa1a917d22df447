import { z } from 'zod';
import { field } from '../input/fields.ts';
import { instantSchema } from '../time/instantSchema.ts';

const elevation = z.number().min(-90).max(90);
const degrees = { unit: '°' };

export const windowSchema = z.discriminatedUnion('type', [
  field(
    z.strictObject({
      type: z.literal('access'),
      min_elevation_deg: field(
        elevation.min(0).default(0),
        'Least elevation',
        'The spacecraft is at least this high above the horizon of the site.',
        degrees,
      ),
      min_sun_elevation_deg: field(
        elevation.optional(),
        'Least Sun elevation',
        'The Sun is at least this high above the horizon of the site. Leave it out to allow day and night.',
        { ...degrees, ifLeftOut: 'day or night' },
      ),
    }),
    'Access',
    'While the ground site of the goal sees the spacecraft.',
  ),
  field(z.strictObject({ type: z.literal('sunlight') }), 'Sunlight', 'While the spacecraft sees all of the Sun.'),
  field(z.strictObject({ type: z.literal('eclipse') }), 'Eclipse', 'While the Earth hides all of the Sun.'),
  field(
    z.strictObject({ type: z.literal('visible') }),
    'Visible',
    'While the target of the goal, such as a star or the Moon, is clear of the Earth.',
  ),
  field(
    z.strictObject({
      type: z.literal('time'),
      from: field(instantSchema, 'From', 'The date at which the window opens.', { editor: 'time' }),
      until: field(instantSchema, 'Until', 'The date at which the window closes.', { editor: 'time' }),
    }),
    'Between two dates',
    'From one date until another.',
  ),
]);

export type WindowSettings = z.output<typeof windowSchema>;
