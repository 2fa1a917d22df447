import { z } from 'zod';
import { field, vector } from '../../input/fields.ts';
import { DEGREE } from '../../math/units.ts';
import type { ControlLaw } from '../Controller.ts';
import { RateServo, servoSchema } from '../RateServo.ts';

const schema = field(
  z.strictObject({
    type: z.literal('rate_servo'),
    rate_deg_s: field(vector.default([0, 0, 0]), 'Body rate', 'The rate to hold, in body axes.', {
      unit: '°/s',
      editor: 'vector',
    }),
    ...servoSchema.shape,
  }),
  'Rate servo',
  'Hold a body rate with wheels or ideal torquers, whatever the goals.',
);

export const rateServo: ControlLaw<typeof schema> = {
  schema,
  create(given, context) {
    const servo = new RateServo(given, context);
    const rate = Float64Array.from(given.rate_deg_s, (degrees) => degrees * DEGREE);
    const steady = new Float64Array(3);
    return {
      settings: { ...given, ...servo.settings },
      warnings: servo.warnings,
      bearableLatency: servo.bearableLatency,
      usesField: false,
      requestedTorque: servo.torque,
      command: (input, out) => servo.command(input, rate, steady, out),
    };
  },
};
