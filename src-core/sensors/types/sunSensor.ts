import { z } from 'zod';
import { field } from '../../input/fields.ts';
import { directionSensor } from '../directionSensor.ts';
import type { SensorType } from '../Sensor.ts';
import { directionFields, name } from '../sensorFields.ts';

/** The share of the Sun's disc that must show for the sensor to find it. */
const LEAST_ILLUMINATION = 0.5;

const schema = field(
  z.strictObject({ type: z.literal('sun_sensor'), name, ...directionFields }),
  'Sun sensor',
  'Reads the direction to the Sun, while the Sun is in view and not behind the Earth.',
);

export const sunSensor: SensorType<typeof schema> = {
  schema,
  signal: 'sunSensorReading',
  presets: { 'Fine Sun sensor': { type: 'sun_sensor', axis: [0, 0, 1], half_angle_deg: 60, noise_deg: 0.1 } },
  build: (settings, resolve) =>
    directionSensor(
      settings,
      resolve(settings.axis),
      (sky) => sky.look().sun,
      (sky) => sky.look().illumination >= LEAST_ILLUMINATION,
    ),
};
