import { columnNames, SIGNAL_IDS, SIGNALS, type SignalId } from '../../history/signals.ts';
import { quaternionAt } from '../../math/quaternion.ts';
import { DEGREE, RPM } from '../../math/units.ts';
import type { Channel, ChannelId } from '../../telemetry/Channel.ts';
import { attitudeInGcrf, signsOfError } from '../attitudeSeries.ts';
import type { Sample } from '../collectSegments.ts';
import { refuseAt } from '../refuseAt.ts';
import { inOrderOfTime, leaveOut, refuseSharedTimes, secondsBetween } from '../series.ts';
import { isMissing, type TableRow } from '../Table.ts';
import { attitudeColumns } from './attitudeColumns.ts';
import { takeColumns, type Columns } from './columnSets.ts';
import type { QuantityName } from './quantities.ts';
import type { TimedTable } from './TimedTable.ts';

const CHANNELS: readonly (readonly [QuantityName, ChannelId])[] = [
  ['rate', 'rate'],
  ['wheelSpeed', 'wheelSpeed'],
  ['wheelMomentum', 'wheelMomentum'],
  ['wheelCommand', 'wheelCommand'],
  ['wheelAcceleration', 'wheelAcceleration'],
  ['rodCommand', 'rodCommand'],
  ['torquerCommand', 'torquerCommand'],
  ['field', 'estimatedField'],
];
/** Wider than any spacecraft's readings of one kind. */
const WIDEST = 400;

/** Of rows that have one time, the last is kept. */
function channelOf(table: TimedTable, id: ChannelId, given: readonly Sample[]): Channel[] {
  const ordered = inOrderOfTime(given, table.reading);
  refuseSharedTimes(ordered);
  const samples = ordered.filter((sample, i) => i === ordered.length - 1 || secondsBetween(sample, ordered[i + 1]) > 0);
  leaveOut(table.reading, ordered.length - samples.length, 'row', 'with the time of the next');
  if (samples.length === 0) return [];
  const [first] = samples;
  const t = Float64Array.from(samples, (sample) => secondsBetween(first, sample));
  return [{ id, epoch: first.time.toIso(9), t, values: Float64Array.from(samples.flatMap(({ values }) => values)) }];
}

function unitOf({ reading }: TimedTable, { quantity, si, members }: Columns): number | undefined {
  const key = quantity === 'rate' ? 'rateUnit' : quantity === 'wheelSpeed' ? 'wheelUnit' : undefined;
  if (!key) return undefined;
  const question = `${reading.table.names[members[0].column]} has no unit, which may be ${key === 'rateUnit' ? '°/s' : 'rpm'} or rad/s`;
  const unit = si && !reading.choices[key] ? undefined : reading.decide(key, undefined, question);
  return unit && { 'deg/s': DEGREE, rpm: RPM, 'rad/s': 1 }[unit];
}

/** A sensor's readings are known by the names that Slewbench writes. Each sensor may have its own times. */
function readingsOf(table: TimedTable, rows: readonly TableRow[], id: SignalId): Channel[] {
  const { reading } = table;
  const names = columnNames(id, WIDEST);
  const count = names.findIndex((name) => reading.table.column(name) < 0);
  const parts = SIGNALS[id].parts?.length ?? 1;
  const columns = names.slice(0, Math.max(0, count - (count % parts))).map((name) => reading.table.column(name));
  for (const column of columns) reading.take(column, SIGNALS[id].label);
  const present = rows.filter(({ cells }) => columns.some((column) => !isMissing(cells[column])));
  const valuesIn = (row: TableRow): number[] =>
    columns.map((column) => (isMissing(row.cells[column]) ? NaN : reading.table.number(row, column)));
  return channelOf(
    table,
    id,
    present.map((row) => ({ line: row.line, time: table.timeOf(row), values: valuesIn(row) })),
  );
}

/** Whatever a table has of a spacecraft's attitude, rates, actuators and sensors. */
export function readTelemetryTable(table: TimedTable): Channel[] {
  const { reading } = table;
  const { rows } = table.onlyObject();
  const attitude = attitudeColumns(table);
  const found = CHANNELS.flatMap(([quantity, id]) => {
    const columns = table.find(quantity);
    if (columns) takeColumns(reading, columns);
    return columns ? [{ id, columns, unit: unitOf(table, columns) }] : [];
  });
  reading.requireAnswers();

  const channels = found.flatMap(({ id, columns, unit }) =>
    channelOf(
      table,
      id,
      table.samples(rows, columns.quantity, (row) => table.values(row, columns, unit)),
    ),
  );
  channels.push(...SIGNAL_IDS.filter((id) => id.endsWith('Reading')).flatMap((id) => readingsOf(table, rows, id)));
  if (attitude) {
    const samples = inOrderOfTime(table.samples(rows, 'quaternion', attitude.read), reading);
    const { rests, jump } = signsOfError(samples);
    const looksRelative = attitude.isFrameAssumed && rests && (jump !== undefined || !attitude.isOwn);
    const frame = looksRelative ? 'target' : attitude.frame;
    if (looksRelative) {
      reading.decide('attitudeFrame', frame);
      const message =
        'the quaternion comes to rest at no rotation, so it is taken as relative to a target and shown as the pointing error';
      reading.warnings.push({ line: reading.table.headerLine, message });
    }
    const inGcrf = (sample: Sample): Sample =>
      frame === 'target'
        ? sample
        : { ...sample, values: attitudeInGcrf(frame, sample.time, quaternionAt(sample.values)) };
    channels.unshift(...channelOf(table, frame === 'target' ? 'errorQuaternion' : 'attitude', samples.map(inGcrf)));
  }
  if (channels.length === 0) {
    refuseAt(
      reading.table.headerLine,
      'no column is known. An attitude needs qw, qx, qy, qz; an orbit x_km, y_km, z_km; and telemetry such as wx_deg_s or wheel1_rpm',
    );
  }
  return channels;
}
