import { z } from 'zod';
import { columnNames, SIGNALS } from '../history/signals.ts';
import { field } from '../input/fields.ts';
import { resolveAxis } from '../spacecraft/resolveAxis.ts';
import type { Spacecraft } from '../spacecraft/Spacecraft.ts';
import type { ErrorSizes, Sensor, SensorType } from './Sensor.ts';
import { gps } from './types/gps.ts';
import { gyro } from './types/gyro.ts';
import { horizon } from './types/horizon.ts';
import { magnetometer } from './types/magnetometer.ts';
import { starTracker } from './types/starTracker.ts';
import { sunCell } from './types/sunCell.ts';
import { sunSensor } from './types/sunSensor.ts';

/** Every type of sensor. A new one is a file under types/, its signal, and a name here. */
const TYPES = [gyro, magnetometer, sunCell, sunSensor, starTracker, horizon, gps] as const;

type SchemasOf<Types extends readonly { schema: unknown }[]> = { [Index in keyof Types]: Types[Index]['schema'] };

const sensorSchema = z.discriminatedUnion(
  'type',
  TYPES.map(({ schema }) => schema) as unknown as SchemasOf<typeof TYPES>,
);

const MOST_SENSORS = 32;

export const sensorsSchema = field(
  z.array(sensorSchema).max(MOST_SENSORS).default([]),
  'Sensors',
  'A simulation records their readings. With an estimator, the controller knows only what follows from them.',
  { usedBy: ['simulator', 'estimator'] },
);

export type SensorSettings = z.output<typeof sensorSchema>;

/** Typical parts by class, each as the sensors that it adds to a spacecraft. */
export const SENSOR_PRESETS: readonly {
  readonly label: string;
  readonly sensors: readonly z.input<typeof sensorSchema>[];
}[] = [
  ...TYPES.flatMap(({ presets }) => Object.entries(presets).map(([label, sensor]) => ({ label, sensors: [sensor] }))),
  {
    label: 'Sun cells on all six faces',
    sensors: [0, 1, 2].flatMap((k) =>
      [1, -1].map((sign) => ({
        ...Object.values(sunCell.presets)[0],
        axis: [k === 0 ? sign : 0, k === 1 ? sign : 0, k === 2 ? sign : 0] as [number, number, number],
      })),
    ),
  },
];

const FAULTLESS: ErrorSizes = {
  noise: 0,
  bias: 0,
  biasWalk: 0,
  scale: 0,
  misalignment: 0,
  range: Infinity,
  resolution: 0,
};

/** @param step The interval of a sensor that states none. */
export function buildSensors(all: readonly SensorSettings[], spacecraft: Spacecraft, step = 1): Sensor[] {
  return all.map((settings, index) => {
    const [type] = TYPES.filter(({ schema }) => schema.shape.type.value === settings.type);
    const model = (type as SensorType<(typeof TYPES)[number]['schema']>).build(settings, (axis) =>
      resolveAxis(spacecraft, axis, ['spacecraft', 'sensors', index, 'axis']),
    );
    const number = all.slice(0, index + 1).filter((other) => other.type === settings.type).length;
    const width = SIGNALS[type.signal].parts?.length ?? 1;
    return {
      type: settings.type,
      label: settings.name || `${settings.type.replace('_', ' ')} ${number}`,
      index,
      signal: type.signal,
      columns: columnNames(type.signal, number * width).slice(-width),
      interval: settings.every_s ?? step,
      delay: settings.delay_s,
      failsAt: settings.fails_at_s ?? Infinity,
      sticksAt: settings.sticks_at_s ?? Infinity,
      errors: { ...FAULTLESS, ...model.errors },
      read: model.read,
      sees: model.sees,
      observation: model.observation,
      view: model.view,
      rodsOff: model.rodsOff,
    };
  });
}
