import { z } from 'zod';
import { field } from '../../input/fields.ts';
import type { SensorType } from '../Sensor.ts';
import { errorField, name, timingFields } from '../sensorFields.ts';

const schema = field(
  z.strictObject({
    type: z.literal('gps'),
    name,
    position_noise_m: errorField('Position noise', '1σ of each reading, on each axis.', 'm'),
    velocity_noise_m_s: errorField('Velocity noise', '1σ of each reading, on each axis.', 'm/s'),
    ...timingFields,
  }),
  'GPS receiver',
  'Reads the position and the velocity, from which guidance finds the nadir, ground sites and the orbit frame.',
);

export const gps: SensorType<typeof schema> = {
  schema,
  signal: 'gpsReading',
  presets: { 'CubeSat GPS receiver': { type: 'gps', position_noise_m: 10, velocity_noise_m_s: 0.1 } },
  build: ({ position_noise_m, velocity_noise_m_s }) => ({
    errors: { noise: position_noise_m },
    read({ sky }, drawn, out) {
      sky.orbit.position(sky.t, out, 0);
      sky.orbit.velocity(sky.t, out, 3);
      for (let k = 0; k < 6; k++) out[k] += (k < 3 ? position_noise_m : velocity_noise_m_s) * drawn.normal();
    },
  }),
};
