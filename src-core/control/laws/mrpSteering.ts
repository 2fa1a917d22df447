import { z } from 'zod';
import { field, positive } from '../../input/fields.ts';
import { crossInto, dot3 } from '../../math/inPlace.ts';
import { DEGREE } from '../../math/units.ts';
import type { ControlLaw } from '../Controller.ts';
import { referenceRateChange } from '../Feedforward.ts';
import { gainField } from '../gainField.ts';
import { RateServo, servoSchema } from '../RateServo.ts';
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
    const servo = new RateServo(given, context);
    const { plant } = servo;
    // The outer loop, at K1/4, is kept a third as quick as the servo, and its rate is one that can be braked in time.
    const K1 = given.K1 ?? rounded(4 * Math.min(bandwidthOf(plant), servo.settings.P / (3 * plant.greatestInertia)));
    const K3 = given.K3 ?? K1;
    const brakeable = (8 * plant.torque) / (plant.greatestInertia * K1);
    const max_rate_deg_s =
      given.max_rate_deg_s ?? rounded(Math.min(0.5 * plant.wheelRate, brakeable, 10 * DEGREE) / DEGREE);

    const c = Math.PI / (2 * max_rate_deg_s * DEGREE);
    const fedForward = given.feed_forward ? 1 : 0;
    const [rate, slope, turn, acceleration] = Array.from({ length: 4 }, () => new Float64Array(3));
    return {
      settings: { ...given, ...servo.settings, K1, K3, max_rate_deg_s },
      warnings: servo.warnings,
      bearableLatency: servo.bearableLatency,
      usesField: false,
      requestedTorque: servo.torque,
      command(input, out) {
        const { mrp, referenceRate } = input.error;
        for (let k = 0; k < 3; k++) {
          // ω* = −atan(c y)/c, with y = K₁σ + K₃σ³
          const cy = c * (K1 + K3 * mrp[k] * mrp[k]) * mrp[k];
          rate[k] = -Math.atan(cy) / c;
          slope[k] = (-fedForward * (K1 + 3 * K3 * mrp[k] * mrp[k])) / (1 + cy * cy);
        }
        referenceRateChange(input, acceleration);
        crossInto(mrp, rate, turn);
        const squared = dot3(mrp, mrp);
        const along = dot3(mrp, rate);
        for (let k = 0; k < 3; k++) {
          // ω*′ = slope · ¼ B(σ) ω*
          acceleration[k] += (slope[k] * ((1 - squared) * rate[k] + 2 * turn[k] + 2 * along * mrp[k])) / 4;
          rate[k] += referenceRate[k];
        }
        servo.command(input, rate, acceleration, out);
      },
    };
  },
};
