import { z } from 'zod';
import { field } from '../../input/fields.ts';
import { fromRotationVectorInto, rotateBackInto } from '../../math/inPlace.ts';
import { DEGREE } from '../../math/units.ts';
import type { SensorType } from '../Sensor.ts';
import {
  BIAS_HELP,
  errorField,
  misalignment_deg,
  name,
  rangeField,
  resolutionField,
  scale_error,
  timingFields,
  WALK_HELP,
} from '../sensorFields.ts';

const schema = field(
  z.strictObject({
    type: z.literal('gyro'),
    name,
    noise_deg_sqrt_s: errorField(
      'Angle random walk',
      '1σ of the angle that the noise adds up to in one second. Divide a value in °/√h by 60.',
      '°/√s',
    ),
    bias_deg_s: errorField('Bias', BIAS_HELP, '°/s'),
    bias_walk_deg_s_sqrt_s: errorField('Bias walk', WALK_HELP, '(°/s)/√s'),
    scale_error,
    misalignment_deg,
    range_deg_s: rangeField('°/s'),
    resolution_deg_s: resolutionField('°/s'),
    ...timingFields,
  }),
  'Gyro',
  'Reads the mean body rate since its last reading, on three axes.',
);

export const gyro: SensorType<typeof schema> = {
  schema,
  signal: 'gyroReading',
  presets: {
    'MEMS gyro': { type: 'gyro', noise_deg_sqrt_s: 0.01, bias_deg_s: 0.5, bias_walk_deg_s_sqrt_s: 2e-4 },
    'Tactical-grade gyro': { type: 'gyro', noise_deg_sqrt_s: 0.001, bias_deg_s: 0.005, bias_walk_deg_s_sqrt_s: 5e-6 },
  },
  build(settings) {
    const noise = settings.noise_deg_sqrt_s * DEGREE;
    const mounting = Float64Array.of(1, 0, 0, 0);
    return {
      errors: {
        noise,
        bias: settings.bias_deg_s * DEGREE,
        biasWalk: settings.bias_walk_deg_s_sqrt_s * DEGREE,
        scale: settings.scale_error,
        misalignment: settings.misalignment_deg * DEGREE,
        range: (settings.range_deg_s ?? Infinity) * DEGREE,
        resolution: settings.resolution_deg_s * DEGREE,
      },
      read({ meanRate, elapsed }, drawn, out) {
        if (settings.misalignment_deg > 0) fromRotationVectorInto(drawn.misalignment, 0, mounting);
        rotateBackInto(mounting, meanRate, out);
        drawn.noise = noise / Math.sqrt(elapsed);
        drawn.corrupt(out);
      },
    };
  },
};
