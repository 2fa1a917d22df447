import { z } from 'zod';
import { field } from '../../input/fields.ts';
import { InputError } from '../../input/InputError.ts';
import { copyInto, crossInto } from '../../math/inPlace.ts';
import { ActuatorLayout } from '../../spacecraft/ActuatorLayout.ts';
import { RATE_OFFSET } from '../../spacecraft/Spacecraft.ts';
import { controllerProblem, type ControlLaw } from '../Controller.ts';
import { gainField } from '../gainField.ts';
import { MinimumNorm } from '../MinimumNorm.ts';
import { Rods } from '../Rods.ts';
import { bandwidthOf, describePlant, rodsAsTorquers, rounded, TYPICAL_FIELD, wheelsWorkingAt } from '../tuning.ts';

/**
 * Per second, for the rate across the field. Much quicker damping only locks the spin to the field line, about which
 * the rods cannot act.
 */
const DECAY = 0.005;

const schema = field(
  z.strictObject({
    type: z.literal('bdot'),
    gain: gainField('Gain', 'Dipole per unit rate of change of the body field.', 'A·m²·s/T'),
    filter_s: gainField('Filter time', 'Time constant of the low-pass filter on that change; 0 for none.', 's'),
    source: field(
      z.enum(['magnetometer', 'gyro']).default('magnetometer'),
      'Change of the field',
      'Differenced readings include the turning of the field along the orbit, and so leave about twice the orbital rate; −ω × B does not.',
      { choices: { magnetometer: 'From successive readings', gyro: 'From the body rate, −ω × B' } },
    ),
    wheel_gain: gainField('Wheel gain', 'Wheel torque per unit of body rate; 0 leaves the wheels alone.', 'N·m·s'),
  }),
  'B-dot',
  'Detumble: the magnetorquers oppose the change of the body field, and any wheels damp the rate.',
);

export const bdot: ControlLaw<typeof schema> = {
  schema,
  create(given, context) {
    const { spacecraft } = context.mission;
    const working = wheelsWorkingAt(spacecraft, 0);
    if (spacecraft.rods.length + working.length === 0) {
      throw new InputError(controllerProblem('bdot needs magnetorquers or wheels, and the spacecraft has neither'));
    }
    const plant = describePlant(context, working.length > 0 ? working : rodsAsTorquers(spacecraft));
    const rodDamping = Math.min(DECAY * plant.greatestInertia, plant.stiffestDamping);
    const gain = given.gain ?? rounded(rodDamping / TYPICAL_FIELD ** 2);
    const filter_s = given.filter_s ?? (given.source === 'gyro' ? 0 : context.step / 2);
    const wheel_gain = given.wheel_gain ?? (working.length > 0 ? rounded(plant.leastInertia * bandwidthOf(plant)) : 0);

    const rods = new Rods(spacecraft.rods);
    const wheels = new MinimumNorm(spacecraft.wheels);
    const firstWheel = new ActuatorLayout(spacecraft).wheels.offset;
    const blend = context.step / (context.step + filter_s);
    const [previous, change, dipole, rate] = Array.from({ length: 4 }, () => new Float64Array(3));
    let started = false;
    const noRods = controllerProblem('with no magnetorquers the wheels only store the momentum; nothing removes it');
    return {
      settings: { ...given, gain, filter_s, wheel_gain },
      warnings: rods.count === 0 ? [noRods] : [],
      usesField: rods.count > 0,
      command(input, out) {
        const { state, field } = input;
        copyInto(state, RATE_OFFSET, 3, rate, 0);
        if (given.source === 'gyro') crossInto(field, rate, change);
        else if (started) for (let k = 0; k < 3; k++) change[k] = (field[k] - previous[k]) / context.step;
        copyInto(field, 0, 3, previous, 0);
        started = true;
        for (let k = 0; k < 3; k++) {
          dipole[k] += blend * (-gain * change[k] - dipole[k]);
          rate[k] *= -wheel_gain;
        }
        rods.forDipole(dipole, out);
        rods.scaleIntoLimits(out);
        wheels.share(input, rate, out, firstWheel);
      },
    };
  },
};
