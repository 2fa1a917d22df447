import { quote } from '../../input/quote.ts';
import { conjugate, fromEuler321, fromMrp, quaternionAt, type Quaternion } from '../../math/quaternion.ts';
import { DEGREE } from '../../math/units.ts';
import { vec3At } from '../../math/vec3.ts';
import type { TableRow } from '../Table.ts';
import { unitQuaternion } from '../tableEntries.ts';
import type { TableChoices } from './choices.ts';
import { isGmatReport, takeColumns, type Columns } from './columnSets.ts';
import { listOf } from './Reading.ts';
import type { StatedFrame } from './statements.ts';
import type { TimedTable } from './TimedTable.ts';

export interface AttitudeColumns {
  readonly frame: NonNullable<TableChoices['attitudeFrame']>;
  /** Neither the file nor the user said which frame it is. */
  readonly isFrameAssumed: boolean;
  /** The columns have the names that Slewbench writes. */
  readonly isOwn: boolean;
  /** From the body to that frame; undefined in a dropout. */
  read(row: TableRow): Quaternion | undefined;
}

const namesOf = ({ reading }: TimedTable, { members }: Columns): string[] =>
  members.map(({ column }) => reading.table.names[column]);

/** Such as `q_eci2body` or `q_body_to_j2000`, once the frame's name is taken out. */
const isTowardsBody = ({ stem }: Columns): boolean => /(^| )(2|to) (body|b|sc)( |$)/.test(stem);

function quaternionReader(table: TimedTable, columns: Columns): AttitudeColumns['read'] {
  const { reading, stated } = table;
  const names = namesOf(table, columns);
  const order = columns.members.map(({ component }) => component).join('');
  const isGmat = /\.Q1$/.test(names[0]) && isGmatReport(reading.table);
  const found = stated.scalar ?? (order === '0123' ? 'first' : isGmat ? 'last' : undefined);
  const question = `either ${names[0]} or ${names[3]} may be the scalar of the quaternion, and the table does not say which`;
  const isLast = /^\d+$/.test(order) && reading.decide('scalar', found, question) === 'last';
  takeColumns(reading, columns, [...(isLast ? 'xyzw' : 'wxyz')]);

  const doubt = `${names[0]} is named as leading to the body. Programs differ on whether such a quaternion turns the axes or the vectors`;
  const rotation = reading.decide(
    'rotation',
    stated.rotation ?? (isTowardsBody(columns) ? undefined : 'body-to-frame'),
    doubt,
  );
  return (row) => {
    const values = table.values(row, columns);
    if (!values) return undefined;
    const q = unitQuaternion(row.line, isLast ? [values[3], ...vec3At(values)] : quaternionAt(values));
    return rotation === 'frame-to-body' ? conjugate(q) : q;
  };
}

function anglesReader(table: TimedTable, columns: Columns): AttitudeColumns['read'] {
  const { reading } = table;
  takeColumns(reading, columns);
  const isPastRadians = (): boolean =>
    reading.table.rows.some((row) => table.values(row, columns)?.some((angle) => Math.abs(angle) > 7));
  const unit =
    columns.si && !reading.choices.angleUnit
      ? undefined
      : reading.decide(
          'angleUnit',
          isPastRadians() ? 'deg' : undefined,
          'yaw, pitch and roll may be in degrees or in radians',
        );
  return (row) => {
    const angles = table.values(row, columns, unit && (unit === 'deg' ? DEGREE : 1));
    return angles && fromEuler321(vec3At(angles));
  };
}

function mrpReader(table: TimedTable, columns: Columns): AttitudeColumns['read'] {
  takeColumns(table.reading, columns);
  return (row) => {
    const values = table.values(row, columns);
    return values && fromMrp(vec3At(values));
  };
}

/** Why the frame cannot be taken from the file; undefined if it can. */
function doubtOfFrame(
  columns: Columns,
  stated: StatedFrame | undefined,
  ofOrbit: StatedFrame | undefined,
): string | undefined {
  if (typeof stated === 'object')
    return `the attitude is relative to the frame ${quote(stated.unknown)}, which is not supported`;
  if (stated === 'orbit frame')
    return 'the attitude is relative to an orbit frame such as LVLH, whose axes differ from one program to the next; export it relative to an inertial frame';
  if (stated !== undefined) return undefined;
  if (columns.quantity === 'angles')
    return 'yaw, pitch and roll are often relative to an orbit frame, and the table does not name theirs';
  const isInertial = ofOrbit === undefined || ofOrbit === 'GCRF' || ofOrbit === 'EME2000';
  return isInertial
    ? undefined
    : 'the attitude may be relative to GCRF or to the frame of the orbit, and the table does not say which';
}

/** Columns that look like an attitude but make no whole one, so that they are not passed over in silence. */
function warnOfUnread({ reading }: TimedTable): void {
  const names = reading.table.names.filter(
    (name) =>
      /quat|attitude|euler|dcm|^q_?[\dwxyz]|roll|pitch|yaw/i.test(name) && reading.choices.columns?.[name] !== '',
  );
  if (names.length < 3) return;
  const message = `${listOf(names)} could not be read as an attitude; name the columns of a quaternion qw, qx, qy and qz`;
  reading.warnings.push({ line: reading.table.headerLine, message });
}

/** Undefined if the table has no attitude. `ofOrbit` is the frame that its orbit is said to be in, if it has one. */
export function attitudeColumns(
  table: TimedTable,
  orbit?: { frame: StatedFrame | undefined },
): AttitudeColumns | undefined {
  const { reading } = table;
  const columns =
    table.find('quaternion') ?? table.find('mrp') ?? table.find('angles') ?? table.find('errorQuaternion');
  if (!columns) return void warnOfUnread(table);
  const ofColumns = columns.quantity === 'errorQuaternion' ? 'target' : columns.frame;
  const stated = ofColumns ?? table.stated.attitudeFrame ?? (orbit ? undefined : table.frameInRows());
  const isOwn = namesOf(table, columns).join().toLowerCase() === 'qw,qx,qy,qz';
  const doubt = doubtOfFrame(columns, stated, isOwn ? undefined : orbit?.frame);
  if (!doubt && !reading.choices.attitudeFrame && doubtOfFrame(columns, stated, orbit?.frame)) {
    const message =
      'qw, qx, qy and qz are taken as relative to GCRF, as those names say, although the orbit is in another frame';
    reading.warnings.push({ line: reading.table.headerLine, message });
  }
  const isUnusable = doubt !== undefined && (stated !== undefined || columns.quantity === 'angles');
  if (orbit && (isUnusable || stated === 'target') && !reading.choices.attitudeFrame) {
    reading.offer('attitudeFrame');
    const cause = doubt ?? 'they are a pointing error';
    reading.warnings.push({
      line: reading.table.headerLine,
      message: `${listOf(namesOf(table, columns))} are left out: ${cause}`,
    });
    return undefined;
  }
  const usable = typeof stated === 'object' || stated === 'orbit frame' || doubt ? undefined : (stated ?? 'GCRF');
  const reader =
    columns.quantity === 'angles' ? anglesReader : columns.quantity === 'mrp' ? mrpReader : quaternionReader;
  return {
    frame: reading.decide('attitudeFrame', usable, doubt) ?? 'GCRF',
    isFrameAssumed: stated === undefined && !reading.choices.attitudeFrame,
    isOwn,
    read: reader(table, columns),
  };
}
