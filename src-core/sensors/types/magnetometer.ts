import { z } from 'zod';
import { field, nonNegative } from '../../input/fields.ts';
import { dot3, rotateBackInto } from '../../math/inPlace.ts';
import { DEGREE } from '../../math/units.ts';
import type { ErrorSizes, Scene, SensorType } from '../Sensor.ts';
import {
  BIAS_HELP,
  misalignment_deg,
  name,
  rangeField,
  resolutionField,
  scale_error,
  timingFields,
  WALK_HELP,
} from '../sensorFields.ts';
import { VectorObservation } from '../VectorObservation.ts';

/** The rods' field stays alike for about this many readings, so it counts for that much more than white noise. */
const READINGS_ALIKE = 30;

const tesla = (title: string, help: string, unit = 'T'): z.ZodDefault<z.ZodNumber> =>
  field(
    nonNegative.max(1e-3, 'is far above the Earth’s field; the unit is the tesla, so 200 nT is 2e-7').default(0),
    title,
    help,
    { unit, decades: true },
  );

const schema = field(
  z.strictObject({
    type: z.literal('magnetometer'),
    name,
    noise_T: tesla('Noise', '1σ of each reading, on each axis.'),
    bias_T: tesla('Bias', BIAS_HELP),
    bias_walk_T_sqrt_s: tesla('Bias walk', WALK_HELP, 'T/√s'),
    scale_error,
    misalignment_deg,
    range_T: rangeField('T'),
    resolution_T: resolutionField('T'),
    rod_field_T_per_A_m2: field(
      z.number().default(0),
      'Field of the rods',
      'The field that the magnetorquers add at the sensor, along their dipole, for each A·m².',
      { unit: 'T/(A·m²)' },
    ),
    rods_off_s: field(
      nonNegative.default(0),
      'Rods off for',
      'The magnetorquers are switched off for this long before each reading, so that their field does not reach it. They lose that share of their strength.',
      { unit: 's' },
    ),
    ...timingFields,
  }),
  'Magnetometer',
  'Reads the magnetic field on three axes.',
);

/** A reading that the rods disturb is trusted less, the harder they are driven. */
class FieldObservation extends VectorObservation {
  private readonly coupling: number;

  constructor(errors: Partial<ErrorSizes>, coupling: number) {
    super((sky) => sky.field, errors);
    this.coupling = coupling;
  }

  override variances(scene: Pick<Scene, 'sky' | 'dipole'>, spread: Float64Array, out: Float64Array): void {
    super.variances(scene, spread, out);
    for (let k = 0; k < 3; k++) out[k] += READINGS_ALIKE * this.coupling ** 2 * dot3(scene.dipole, scene.dipole);
  }
}

export const magnetometer: SensorType<typeof schema> = {
  schema,
  signal: 'magnetometerReading',
  presets: {
    'Board-mounted magnetometer': { type: 'magnetometer', noise_T: 2e-7, bias_T: 1e-6, bias_walk_T_sqrt_s: 1e-9 },
    'Boom-mounted fluxgate': { type: 'magnetometer', noise_T: 1e-8, bias_T: 1e-7, bias_walk_T_sqrt_s: 1e-10 },
  },
  build(settings) {
    const coupling = settings.rods_off_s > 0 ? 0 : settings.rod_field_T_per_A_m2;
    const errors = {
      noise: settings.noise_T,
      bias: settings.bias_T,
      biasWalk: settings.bias_walk_T_sqrt_s,
      scale: settings.scale_error,
      misalignment: settings.misalignment_deg * DEGREE,
      range: settings.range_T ?? Infinity,
      resolution: settings.resolution_T,
    };
    return {
      errors,
      rodsOff: settings.rods_off_s,
      observation: new FieldObservation(errors, coupling),
      read({ attitude, sky, dipole }, drawn, out) {
        rotateBackInto(attitude, sky.field, out);
        for (let k = 0; k < 3; k++) out[k] += coupling * dipole[k];
        drawn.corrupt(out);
      },
    };
  },
};
