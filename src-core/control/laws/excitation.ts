import { z } from 'zod';
import { field, positive, share } from '../../input/fields.ts';
import { InputError } from '../../input/InputError.ts';
import { clamp, DEGREE } from '../../math/units.ts';
import { ActuatorLayout } from '../../spacecraft/ActuatorLayout.ts';
import { RATE_OFFSET } from '../../spacecraft/Spacecraft.ts';
import { controllerProblem, type ControlLaw } from '../Controller.ts';
import { gainField } from '../gainField.ts';
import { MinimumNorm } from '../MinimumNorm.ts';
import { Rods } from '../Rods.ts';
import { describePlant, rounded, TYPICAL_FIELD } from '../tuning.ts';

/** The swing in body rate that an actuator may cause at an amplitude of 1, however strong it is. */
const FULL_SWING = 5 * DEGREE;

/** Its multiples never repeat modulo 1, so no two actuators share a frequency or a phase. */
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

const schema = field(
  z.strictObject({
    type: z.literal('excitation'),
    amplitude: field(
      share.default(0.1),
      'Amplitude',
      "Share of each actuator's limit, or of the command that swings the rate by 5°/s if that is less.",
    ),
    period_s: field(positive.default(60), 'Period', 'Of the slowest push; the others are up to twice as quick.', {
      unit: 's',
    }),
    d_gain: gainField('Rate gain d', 'Damping torque per unit of body rate.', 'N·m·s'),
  }),
  'Excitation',
  'A small, repeatable push on every actuator, each at its own frequency, with rate damping.',
);

export const excitation: ControlLaw<typeof schema> = {
  schema,
  create(given, context) {
    const { spacecraft } = context.mission;
    const layout = new ActuatorLayout(spacecraft);
    const { actuators, maxCommands: limits } = layout;
    if (actuators.length === 0) throw new InputError(controllerProblem('the spacecraft has no actuator to excite'));
    const plant = describePlant(context, actuators);
    const slowest = (2 * Math.PI) / given.period_s;
    const d_gain = given.d_gain ?? rounded(Math.min((plant.leastInertia * slowest) / 4, plant.stiffestDamping / 2));

    const rods = new Rods(spacecraft.rods);
    const others = new MinimumNorm([...spacecraft.wheels, ...spacecraft.torquers]);
    const fullTorque = plant.leastInertia * FULL_SWING * slowest;
    const sizes = limits.map(
      (limit, i) =>
        given.amplitude * Math.min(limit, layout.groupOf(i).kind === 'rod' ? fullTorque / TYPICAL_FIELD : fullTorque),
    );
    const spread = limits.map((_, i) => (i * GOLDEN_RATIO) % 1);
    const damping = new Float64Array(3);
    return {
      settings: { ...given, d_gain },
      warnings: [],
      usesField: rods.count > 0,
      command(input, out) {
        const { t, state, field } = input;
        for (let k = 0; k < 3; k++) damping[k] = -d_gain * state[RATE_OFFSET + k];
        if (rods.setField(field)) {
          rods.forTorque(damping, out);
          rods.scaleIntoLimits(out);
        }
        others.share(input, damping, out, layout.wheels.offset);
        for (let i = 0; i < limits.length; i++) {
          const push = sizes[i] * Math.cos(slowest * (1 + spread[i]) * t + 2 * Math.PI * spread[i]);
          out[i] = clamp(out[i] + push, -limits[i], limits[i]);
        }
      },
    };
  },
};
