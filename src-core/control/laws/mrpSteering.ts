import { z } from 'zod';
import { field, positive } from '../../input/fields.ts';
import { DEGREE } from '../../math/units.ts';
import type { ControlLaw } from '../Controller.ts';
import { gainField } from '../gainField.ts';
import { RateServo, servoSchema } from '../RateServo.ts';
import { SteeringRate } from '../SteeringRate.ts';
import { bandwidthOf, rounded } from '../tuning.ts';

const schema = field(
  z.strictObject({
    type: z.literal('mrp_steering'),
    K1: gainField('Linear gain K1', 'Commanded rate per unit of MRP error; the error decays at K1/4.', '1/s'),
    K3: gainField('Cubic gain K3', 'Commanded rate per cube of the MRP error: it hastens large turns.', '1/s'),
    max_rate_deg_s: field(
      positive.optional(),
      'Largest rate',
      'The commanded rate about each axis stays under this. Tuned automatically if left out.',
      { unit: '°/s', ifLeftOut: 'auto' },
    ),
    feed_forward: field(z.boolean().default(true), 'Feed forward', 'Tell the servo how the commanded rate changes.'),
    ...servoSchema.shape,
  }),
  'MRP steering',
  'Turn the attitude error into a bounded rate, which a servo follows with wheels or ideal torquers.',
);

export const mrpSteering: ControlLaw<typeof schema> = {
  schema,
  create(given, context) {
    const servo = new RateServo(
      given,
      context,
      [given.K1, given.K3, given.P].every((gain) => gain === undefined),
    );
    const { law, drive } = servo;
    const { plant } = drive;
    // The outer loop, at K1/4, is kept a third as quick as the servo, and its rate is one that can be braked in time.
    const K1 = given.K1 ?? rounded(4 * Math.min(bandwidthOf(plant), servo.settings.P / (3 * plant.greatestInertia)));
    const K3 = given.K3 ?? K1;
    const brakeable = (8 * plant.torque) / (plant.greatestInertia * K1);
    const max_rate_deg_s =
      given.max_rate_deg_s ?? rounded(Math.min(0.5 * plant.wheelRate, brakeable, 10 * DEGREE) / DEGREE);

    const settings = { ...given, ...servo.settings, K1, K3, max_rate_deg_s };
    const steering = new SteeringRate(settings);
    return {
      settings,
      ...servo.traits,
      command(input, out) {
        steering.update(input.error.mrp);
        law.updateOnReference(input, steering);
        drive.send(input, law.torque, out);
      },
    };
  },
};
