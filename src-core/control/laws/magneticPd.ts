import { z } from 'zod';
import { field } from '../../input/fields.ts';
import { InputError } from '../../input/InputError.ts';
import { crossInto, dot3 } from '../../math/inPlace.ts';
import { controllerProblem, type ControlLaw } from '../Controller.ts';
import { dipole_compensation, DipoleCompensator, dipoleWarnings } from '../DipoleCompensator.ts';
import { isPdTuned, pdFields, PdRequest, tunePd } from '../PdRequest.ts';
import { Rods } from '../Rods.ts';
import { bandwidthOf, describePlant, rodsAsTorquers } from '../tuning.ts';

/** In rad/s. The law holds only on average over the turning field, so it must be about as slow as a low orbit. */
const FREQUENCY = 0.0012;
const DAMPING_RATIO = 1;

const schema = field(
  z.strictObject({ type: z.literal('magnetic_pd'), ...pdFields, dipole_compensation }),
  'Magnetic PD',
  "Lovera's law for magnetorquers alone: the part of a PD torque that lies across the field. It takes orbits to settle.",
);

export const magneticPd: ControlLaw<typeof schema> = {
  schema,
  create(given, context) {
    const { spacecraft } = context.mission;
    if (spacecraft.rods.length === 0) {
      throw new InputError(
        controllerProblem('magnetic_pd needs magnetorquers, and the spacecraft has none; use mrp_feedback or plan'),
      );
    }
    const plant = describePlant(context, rodsAsTorquers(spacecraft));
    const gains = tunePd(given, plant, Math.min(FREQUENCY, bandwidthOf(plant)), DAMPING_RATIO);
    const request = new PdRequest(gains, spacecraft);
    const rods = new Rods(spacecraft.rods);
    const compensator = DipoleCompensator.of(given.dipole_compensation, isPdTuned(given), context);
    const dipole = new Float64Array(3);
    return {
      settings: { ...given, ...gains, ...(compensator && { dipole_compensation: true }) },
      warnings: dipoleWarnings(given.dipole_compensation, context),
      usesField: true,
      requestedTorque: request.torque,
      command(input, out) {
        request.update(input);
        compensator?.addToRequest(input.field, request.torque);
        if (!rods.setField(input.field)) return;
        // m = B × τ / B²
        crossInto(input.field, request.torque, dipole);
        const squared = dot3(input.field, input.field);
        for (let k = 0; k < 3; k++) dipole[k] /= squared;
        rods.forDipole(dipole, out);
        rods.scaleIntoLimits(out);
        compensator?.addToRods(out);
      },
    };
  },
};
