import { widthOf } from '../history/History.ts';
import { columnNames, type SignalId } from '../history/signals.ts';
import { InputError } from '../input/InputError.ts';
import { formatNumber, formatQuantity, formatRate } from '../math/formatQuantity.ts';
import { quaternionAt, rotationAngle } from '../math/quaternion.ts';
import { DEGREE } from '../math/units.ts';
import { angleBetween, cross, norm, unit, vec3At } from '../math/vec3.ts';
import type { Sensor } from '../sensors/Sensor.ts';
import { ActuatorLayout } from '../spacecraft/ActuatorLayout.ts';
import type { EstimatorContext } from './Estimator.ts';
import { readingsOf, type SensorLog } from './SensorLog.ts';

/** A value that is this many times too large or too small is in another unit. */
const WRONG = 3;
/** The same for a gyro, which is held against the noisy turning of another sensor's readings. */
const WRONG_RATE = 8;
/** At most this many rows, evenly spread, are looked at. */
const SAMPLES = 50;

const UNITS: Readonly<Record<string, readonly [name: string, factor: number][]>> = {
  T: [
    ['nT', 1e9],
    ['milligauss', 1e7],
    ['µT', 1e6],
    ['gauss', 1e4],
    ['mT', 1e3],
  ],
  m: [['km', 1e-3]],
};

function quantile(values: readonly number[], share: number): number {
  const sorted = values.filter(Number.isFinite).sort((a, b) => a - b);
  return sorted.length > 0 ? sorted[Math.floor(share * (sorted.length - 1))] : NaN;
}

/** Throws an InputError that names each column whose numbers cannot be in the unit that its name says. */
export function checkLogUnits(log: SensorLog, context: EstimatorContext): void {
  const messages = [
    ...context.sensors.map((sensor) => sensorFault(log, context, sensor)),
    ...actuatorFaults(log, context),
  ];
  const problems = messages.flatMap((message) => (message ? [{ message }] : []));
  if (problems.length > 0) throw new InputError(problems);
}

/** Some of the rows in which a sensor has a reading, each with that reading. */
function samplesOf(
  log: SensorLog,
  sensors: readonly Sensor[],
  sensor: Sensor,
): { row: number; reading: Float64Array }[] {
  const read = readingsOf(log, sensors, { ...sensor, observation: undefined });
  const stride = Math.ceil(log.t.length / SAMPLES);
  const samples = [];
  for (let row = 0, reading = new Float64Array(sensor.columns.length); row < log.t.length; row++) {
    read(row, reading);
    // A dead sensor may read zero.
    if (Number.isNaN(reading[0]) || !reading.every(Number.isFinite) || !reading.some(Boolean)) continue;
    samples.push({ row, reading });
    reading = reading.slice();
    row += stride - 1;
  }
  return samples;
}

function sensorFault(log: SensorLog, context: EstimatorContext, sensor: Sensor): string | undefined {
  const { orbit, sensors } = context;
  const samples = samplesOf(log, sensors, sensor);
  const columns = sensor.columns.length > 1 ? `${sensor.columns[0]} to ${sensor.columns.at(-1)}` : sensor.columns[0];
  const expected = new Float64Array(3);
  const against = (quantity: 'field' | 'position', name: string, unitName: string): string | undefined => {
    const ratio = quantile(
      samples.map(
        ({ row, reading }) => (orbit[quantity](log.t[row], expected), norm(vec3At(reading)) / norm(vec3At(expected))),
      ),
      0.5,
    );
    if (!(ratio > WRONG || ratio < 1 / WRONG)) return undefined;
    const likely = UNITS[unitName].find(([, factor]) => Math.abs(Math.log(ratio / factor)) < Math.log(WRONG))?.[0];
    return `${columns}: the readings are about ${formatNumber(ratio, 2)} times ${name}; the unit must be ${unitName}${likely ? `, and these look like ${likely}` : ''}`;
  };
  if (sensor.type === 'magnetometer') return against('field', 'the Earth’s field', 'T');
  if (sensor.type === 'gps') return against('position', 'the orbit’s radius', 'm');
  if (sensor.type === 'gyro') return gyroFault(log, sensors, sensor, columns);
  if (sensor.type === 'sun_cell') {
    const bright = quantile(
      samples.map(({ reading }) => Math.abs(reading[0])),
      0.9,
    );
    return bright > WRONG * (1 + sensor.errors.noise)
      ? `${columns}: the readings reach ${formatNumber(bright)}, but the unit must be the full Sun, which reads 1`
      : undefined;
  }
  const length = quantile(
    samples.map(({ reading }) => Math.hypot(...reading)),
    0.5,
  );
  return Math.abs(length - 1) > 0.05
    ? `${columns}: the readings have a length of ${formatNumber(length)}, but must be of unit length`
    : undefined;
}

/** A gyro's unit shows in how quickly another sensor's readings turn from one row to the next. */
function gyroFault(log: SensorLog, sensors: readonly Sensor[], gyro: Sensor, columns: string): string | undefined {
  const rates = samplesOf(log, sensors, gyro);
  const slack = 4 * (gyro.errors.bias + gyro.errors.noise / Math.sqrt(gyro.interval));
  for (const witness of sensors.filter(({ observation }) => observation?.rows === 3)) {
    const read = readingsOf(log, sensors, witness);
    const [before, after] = [0, 1].map(() => new Float64Array(witness.columns.length));
    const apart = Math.max(1, Math.round(witness.interval / gyro.interval));
    const pairs = rates.flatMap(({ row, reading }) => {
      if (row < apart) return [];
      read(row - apart, before);
      read(row, after);
      const isAttitude = witness.observation?.relative;
      const turn = isAttitude
        ? rotationAngle(quaternionAt(before), quaternionAt(after))
        : angleBetween(vec3At(before), vec3At(after));
      const claimed = norm(isAttitude ? vec3At(reading) : cross(vec3At(reading), unit(vec3At(after))));
      return turn > 0 ? [{ seen: turn / (log.t[row] - log.t[row - apart]), claimed }] : [];
    });
    if (pairs.length < 10) continue;
    const [seen, claimed] = (['seen', 'claimed'] as const).map((key) =>
      quantile(
        pairs.map((pair) => pair[key]),
        0.5,
      ),
    );
    // The field and the nadir turn by themselves along the orbit.
    if (claimed - slack < WRONG_RATE * (seen + (witness.observation?.relative ? 0 : 0.15 * DEGREE))) return undefined;
    return `${columns}: the readings say ${formatRate(claimed)}, but ${witness.label} shows about ${formatRate(seen)}; the unit must be rad/s, and these look like deg/s`;
  }
  return undefined;
}

function actuatorFaults(log: SensorLog, { spacecraft }: EstimatorContext): string[] {
  const beyond = (signal: SignalId, limits: readonly number[], unitName: string): string[] => {
    const values = log.signals[signal] ?? new Float64Array();
    const width = widthOf(log, signal);
    if (width > 0 && width !== limits.length)
      return [
        `the log has ${width} columns like ${columnNames(signal, 1)[0]}, but the spacecraft needs ${limits.length}`,
      ];
    return columnNames(signal, width).flatMap((name, i) => {
      let row = 0;
      while (row < log.t.length && !(Math.abs(values[row * width + i]) > WRONG * limits[i])) row++;
      if (row === log.t.length) return [];
      return [
        `${name}: is ${formatNumber(values[row * width + i])} at ${formatQuantity(log.t[row], 's')}, far over the limit of ${formatNumber(limits[i])}; the unit must be ${unitName}`,
      ];
    });
  };
  return [
    ...new ActuatorLayout(spacecraft).groups.flatMap(({ signal, actuators, unit }) =>
      beyond(
        signal,
        actuators.map(({ maxCommand }) => maxCommand),
        unit,
      ),
    ),
    ...beyond(
      'wheelMomentum',
      spacecraft.wheels.map(({ maxMomentum }) => maxMomentum),
      'N·m·s',
    ),
  ];
}
