import { quaternionAt } from '../math/quaternion.ts';
import { DEGREE } from '../math/units.ts';
import { Instant } from '../time/Instant.ts';
import type { Stretch } from './collectSegments.ts';
import { orbitEntry, type FlightData } from './FlightData.ts';
import { atLine, refuseAt } from './refuseAt.ts';
import type { Table, TableRow } from './Table.ts';
import { attitudeEntry, tableOrbit, unitQuaternion } from './tableEntries.ts';

type Reader = (row: TableRow) => number[];

const DATE_COLUMNS = [
  'utc',
  'time_utc',
  'utc_time',
  'time_utcg',
  'epoch_utc',
  'epoch',
  'datetime',
  'timestamp',
  'date',
  'time',
];
const SECONDS_COLUMNS = ['t_s', 'time_s'];

export function isHistoryTable(table: Table): boolean {
  return table.column(...SECONDS_COLUMNS, ...DATE_COLUMNS) >= 0;
}

/** Reads the first of these sets of columns that the table has. In a pattern, * is the axis. */
function columnSet(table: Table, axes: string, ...patterns: [pattern: string, unit: number][]): Reader | undefined {
  for (const [pattern, unit] of patterns) {
    const names = [...axes].map((axis) => pattern.replace('*', axis));
    const columns = names.map((name) => table.column(name));
    if (columns.every((column) => column < 0)) continue;
    if (columns.includes(-1)) refuseAt(table.headerLine, `the column ${names[columns.indexOf(-1)]} is missing`);
    return (row) => columns.map((column) => table.number(row, column) * unit);
  }
  return undefined;
}

function readTimes(table: Table, start: Instant | undefined): Instant[] {
  const [date, seconds] = [table.column(...DATE_COLUMNS), table.column(...SECONDS_COLUMNS)];
  if (date >= 0) {
    const clock = date === table.column('date') ? table.column('time') : -1;
    const textOf = ({ cells }: TableRow): string => (clock < 0 ? cells[date] : `${cells[date]} ${cells[clock]}`);
    return table.rows.map((row) => atLine(row.line, table.names[date], () => Instant.parse(textOf(row))));
  }
  if (!start) {
    refuseAt(
      table.headerLine,
      `${table.names[seconds]} counts from a scenario's start, so import the table into a scenario`,
    );
  }
  return table.rows.map((row) => {
    const t = table.number(row, seconds);
    return Math.abs(t) < 1e9 ? start.plus(t) : refuseAt(row.line, `${t} is too large for seconds since the start`);
  });
}

/** A table of states or attitudes in GCRF, with the column names of Slewbench's own CSV. */
export function readHistoryTable(table: Table, name: string, start?: Instant): FlightData {
  const quaternion = columnSet(table, 'wxyz', ['q*', 1]);
  const rate = columnSet(table, 'xyz', ['w*_rad_s', 1], ['w*_deg_s', DEGREE]);
  const position = columnSet(table, 'xyz', ['*_km', 1], ['*_m', 1e-3]);
  const velocity = columnSet(table, 'xyz', ['v*_km_s', 1], ['v*_m_s', 1e-3], ['v*_km_sec', 1]);
  if (!quaternion && !(position && velocity)) {
    refuseAt(
      table.headerLine,
      'a history needs the columns qw, qx, qy, qz for an attitude, or x_km, y_km, z_km, vx_km_s, vy_km_s, vz_km_s for an orbit',
    );
  }
  const times = readTimes(table, start);
  const line = table.headerLine;
  const stretch = (read: Reader): Stretch[] => [
    { line, samples: table.rows.map((row, i) => ({ line: row.line, time: times[i], values: read(row) })) },
  ];
  const states = position && velocity && stretch((row) => [...position(row), ...velocity(row)]);
  const attitudes =
    quaternion &&
    stretch((row) => [...unitQuaternion(row.line, quaternionAt(quaternion(row))), ...(rate?.(row) ?? [])]);
  return {
    orbits: states ? [orbitEntry({ name, line }, () => tableOrbit(name, states))] : [],
    attitude: attitudes && attitudeEntry(name, attitudes),
  };
}
