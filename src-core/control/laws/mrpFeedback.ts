import { z } from 'zod';
import { field } from '../../input/fields.ts';
import type { ControlLaw } from '../Controller.ts';
import { gainField } from '../gainField.ts';
import { integralFields, integralWarnings, withFrictionIntegral, withIntegralLimit } from '../Integral.ts';
import { MrpFeedbackTorque } from '../MrpFeedbackTorque.ts';
import { driveFields, torqueDrive } from '../torqueDrive.ts';
import { bandwidthOf, bearableLatency, completeGains, INTEGRAL_PACE, rounded, stabilityWarnings } from '../tuning.ts';

const schema = field(
  z.strictObject({
    type: z.literal('mrp_feedback'),
    K: gainField('Attitude gain K', 'Torque per unit of the MRP error, whose length is tan(θ/4).', 'N·m'),
    P: gainField('Rate gain P', 'Torque per unit of rate error.', 'N·m·s'),
    ...integralFields('Kσ', '1/(N·m·s²)', 'N·m·s'),
    ...driveFields,
  }),
  'MRP feedback',
  'Nonlinear PD on the attitude error, with an optional integral, for wheels or ideal torquers.',
);

export const mrpFeedback: ControlLaw<typeof schema> = {
  schema,
  create(given, context) {
    const { spacecraft } = context.mission;
    const isTuned = given.K === undefined && given.P === undefined;
    const drive = torqueDrive(given.control_axes, context, { setting: given.friction_compensation, isTuned });
    const { plant, compensates } = drive;
    const tuned = completeGains(plant, { stiffness: given.K && given.K / 4, damping: given.P }, bandwidthOf(plant));
    const K = given.K ?? rounded(4 * tuned.stiffness);
    const P = given.P ?? rounded(tuned.damping);
    const friction = { compensates, isTuned, spacecraft, gain: (INTEGRAL_PACE * bandwidthOf(plant)) / P, leverage: P };
    const settings = withIntegralLimit(withFrictionIntegral({ ...given, K, P }, friction), plant, P);
    const law = new MrpFeedbackTorque(settings, spacecraft, context.step);
    return {
      settings,
      warnings: [...drive.warnings, ...integralWarnings(settings), ...stabilityWarnings(plant, P, 'P')],
      bearableLatency: bearableLatency(plant, P),
      usesField: false,
      requestedTorque: law.torque,
      command(input, out) {
        law.update(input);
        drive.send(input, law.torque, out);
      },
    };
  },
};
