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
    relative_to: field(
      z.enum(['inertial', 'goal']).optional(),
      'Relative to',
      'With the goal, the servo adds the goal’s own rate and acceleration, and so follows a moving reference. It does not correct the attitude.',
      {
        choices: { inertial: 'Inertial space', goal: 'The goal' },
        ifLeftOut: 'inertial space',
      },
    ),
    ...servoSchema.shape,
  }),
  'Rate servo',
  'Hold a body rate with wheels or ideal torquers, relative to inertial space or to the goal.',
);

export const rateServo: ControlLaw<typeof schema> = {
  schema,
  create(given, context) {
    const { settings, traits, law, drive } = new RateServo(given, context, given.P === undefined);
    const steady = {
      rate: Float64Array.from(given.rate_deg_s, (degrees) => degrees * DEGREE),
      acceleration: new Float64Array(3),
    };
    return {
      settings: { ...given, ...settings },
      ...traits,
      command(input, out) {
        if (given.relative_to === 'goal') law.updateOnReference(input, steady);
        else law.update(input, steady);
        drive.send(input, law.torque, out);
      },
    };
  },
};
