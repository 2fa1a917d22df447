import { z } from 'zod';
import { bodyAxis, field, nonNegative } from '../input/fields.ts';
import { targetSchema } from './targetSchema.ts';

const earthLimb = z
  .strictObject({ type: z.literal('earth_limb') })
  .meta({ title: 'Earth’s limb', description: 'The nadir, with the Earth’s angular radius added to the half-angle.' });

const coneSchema = z.strictObject({
  type: field(z.enum(['keep_out', 'keep_in']), 'Kind', 'Whether the axis stays outside or inside the cone.', {
    choices: { keep_out: 'Keep out', keep_in: 'Keep in' },
  }),
  axis: field(bodyAxis, 'Body axis', 'A named axis, or a vector in body axes.'),
  target: field(
    z.discriminatedUnion('type', [...targetSchema.options, earthLimb]),
    'Target',
    'The centre of the cone. A keep-out cone about the Sun lapses in the umbra.',
  ),
  half_angle_deg: field(nonNegative.max(180), 'Half-angle', 'From the centre of the cone to its edge.', { unit: '°' }),
});

export const conesSchema = z.array(coneSchema).max(32);

export type ConeSettings = z.output<typeof coneSchema>;
