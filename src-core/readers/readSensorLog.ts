import { logSignals, type SensorLog } from '../estimation/SensorLog.ts';
import { columnNames, type SignalId } from '../history/signals.ts';
import { InputError, type Problem } from '../input/InputError.ts';
import { quote } from '../input/quote.ts';
import type { Scenario } from '../scenario/scenarioSchema.ts';
import { buildSensors } from '../sensors/sensorTypes.ts';
import { buildSpacecraft } from '../spacecraft/buildSpacecraft.ts';
import { readTable } from './readTable.ts';
import { refuseAt } from './refuseAt.ts';
import type { Table } from './Table.ts';

const NO_READING = /^(|nan|n\/a|null)$/i;
const SENSOR_COLUMN = /^(gyro|magnetometer|sun_cell|sun_sensor|star_tracker|horizon|gps)\d+/i;

/** Reads the columns that this scenario's sensors and actuators have. Other columns are left alone. */
export function readSensorLog(
  text: string,
  { spacecraft: settings }: Scenario,
): { log: SensorLog; warnings: Problem[] } {
  if (settings.sensors.length === 0) {
    throw new InputError({
      path: ['spacecraft', 'sensors'],
      message: 'is empty, so nothing says what the log’s columns are; list the sensors that it holds',
    });
  }
  const spacecraft = buildSpacecraft(settings);
  const sensors = buildSensors(settings.sensors, spacecraft);
  const table = readTable(text);
  const wanted = [...logSignals(sensors, spacecraft)].map(([id, width]) => ({ id, names: columnNames(id, width) }));
  const lacks = (name: string): boolean => table.column(name) < 0;
  // A gyro shows the motion that the commands would otherwise have to explain.
  const hasGyro = sensors.some(({ type }) => type === 'gyro');
  const mayLack = (id: SignalId): boolean => hasGyro && !sensors.some(({ signal }) => signal === id);
  const absent = wanted.filter(({ id, names }) => mayLack(id) && names.every(lacks));
  const present = wanted.filter((signal) => !absent.includes(signal));
  const missing = ['t_s', ...present.flatMap(({ names }) => names)].filter(lacks);
  if (missing.length > 0)
    throw new InputError(missing.map((name) => ({ line: table.headerLine, message: missingColumn(table, name) })));

  const t = timesOf(table);
  const signals = Object.fromEntries(present.map(({ id, names }) => [id, valuesOf(table, names)]));
  const stemOf = (name: string): string | undefined => SENSOR_COLUMN.exec(name)?.[0].toLowerCase();
  const known = new Set(sensors.map(({ columns }) => stemOf(columns[0])));
  const strangers = new Set(table.names.map(stemOf).filter((stem) => stem && !known.has(stem)));
  const messages = [
    ...absent.map(
      ({ names }) =>
        `the log has no column ${names.join(', ')}; the gyro makes up for that, except where it gives no reading`,
    ),
    ...[...strangers].map(
      (stem) => `the log has columns of ${stem}, but the spacecraft has no such sensor, so they are not used`,
    ),
  ];
  return { log: { t, signals }, warnings: messages.map((message) => ({ line: table.headerLine, message })) };
}

function missingColumn({ names }: Table, name: string): string {
  const start = name === 't_s' ? 't_' : name.replace(/_(rad_s|T|A_m2|N_m|N_m_s|m|m_s)$/, '_');
  const others = start.endsWith('_')
    ? names.filter((other) => other.startsWith(start) && !/_(N_m|N_m_s|rad_s)$/.test(other))
    : [];
  return `the log has no column ${name}${others.length > 0 ? `; it has ${quote(others[0])}, but the unit must be the one in this name` : ''}`;
}

function timesOf(table: Table): Float64Array {
  const column = table.column('t_s');
  const t = Float64Array.from(table.rows, (row) => table.number(row, column));
  const row = t.findIndex((time, i) => i > 0 && time <= t[i - 1]);
  if (row > 0)
    refuseAt(
      table.rows[row].line,
      `t_s: the times are out of order: ${t[row]} does not come after ${t[row - 1]}; sort the rows, and keep one for each time`,
    );
  return t;
}

function valuesOf(table: Table, names: readonly string[]): Float64Array {
  const columns = names.map((name) => table.column(name));
  const values = new Float64Array(table.rows.length * columns.length);
  table.rows.forEach((row, i) => {
    columns.forEach(
      (column, k) =>
        (values[i * columns.length + k] = NO_READING.test(row.cells[column]) ? NaN : table.number(row, column)),
    );
  });
  return values;
}
