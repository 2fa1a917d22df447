import { z } from 'zod';
import { field } from '../../input/fields.ts';
import { directionSensor } from '../directionSensor.ts';
import type { SensorType } from '../Sensor.ts';
import { directionFields, name } from '../sensorFields.ts';

const schema = field(
  z.strictObject({ type: z.literal('horizon'), name, ...directionFields }),
  'Horizon sensor',
  'Reads the direction to the nadir while the nadir is in view, by day and by night.',
);

export const horizon: SensorType<typeof schema> = {
  schema,
  signal: 'horizonReading',
  presets: { 'Infrared horizon sensor': { type: 'horizon', axis: [0, 0, 1], half_angle_deg: 30, noise_deg: 0.25 } },
  build: (settings, resolve) => directionSensor(settings, resolve(settings.axis), (sky) => sky.look().nadir),
};
