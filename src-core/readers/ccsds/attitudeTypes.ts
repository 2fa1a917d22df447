import {
  conjugate,
  fromAxisAngle,
  IDENTITY,
  multiply,
  quaternionAt,
  rotateBack,
  type Quaternion,
} from '../../math/quaternion.ts';
import { DEGREE } from '../../math/units.ts';
import { add, scale, vec3At, ZERO, type Vec3 } from '../../math/vec3.ts';
import { refuseAt } from '../refuseAt.ts';
import { unitQuaternion } from '../tableEntries.ts';
import type { Keywords, Value } from './Keywords.ts';
import type { DataRow } from './Message.ts';
import { numbersOf, words } from './metadata.ts';

/** The turn that carries the first frame's axes onto the second's, and its rate in the second's axes, in rad/s. */
export interface Turn {
  readonly attitude: Quaternion;
  readonly rate?: Vec3;
}

/** How many numbers follow the time in a row of each type. */
export const ATTITUDE_TYPES = {
  QUATERNION: 4,
  'QUATERNION/DERIVATIVE': 8,
  'QUATERNION/RATE': 7,
  'QUATERNION/ANGVEL': 7,
  EULER_ANGLE: 3,
  'EULER_ANGLE/RATE': 6,
  'EULER_ANGLE/DERIVATIVE': 6,
  'EULER_ANGLE/ANGVEL': 6,
  SPIN: 4,
  'SPIN/NUTATION': 7,
  'SPIN/NUTATION_MOM': 7,
} as const;
export type AttitudeType = keyof typeof ATTITUDE_TYPES;

const [X, Y, Z]: Vec3[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
const ANGLES = words('ANGLE_1|ROTATION1 ANGLE_2|ROTATION2 ANGLE_3|ROTATION3');
const ANGLE_RATES = words('ANGLE_1_DOT ANGLE_2_DOT ANGLE_3_DOT');
const SPIN = words('SPIN_ALPHA SPIN_DELTA SPIN_ANGLE SPIN_ANGLE_VEL');
const ANGULAR_VELOCITY = words('ANGVEL_X ANGVEL_Y ANGVEL_Z');

/** Turns about each axis in order, as the turns before have left it. Degrees in, radians out. */
export function eulerTurn(axes: readonly Vec3[], angles: readonly number[], rates?: readonly number[]): Turn {
  let [attitude, rate] = [IDENTITY, ZERO];
  axes.forEach((axis, i) => {
    const step = fromAxisAngle(axis, angles[i] * DEGREE);
    attitude = multiply(attitude, step);
    rate = add(rotateBack(step, rate), scale(axis, (rates?.[i] ?? 0) * DEGREE));
  });
  return { attitude, rate: rates && rate };
}

export function eulerAxes(keyword: string, { text, line }: Value): Vec3[] {
  if (!/^([123]{3}|[XYZ]{3})$/i.test(text) || /(.)\1/i.test(text)) {
    refuseAt(line, `${keyword} must be three axes, no two neighbours alike, such as 321 or ZXZ`);
  }
  return [...text.toUpperCase()].map((name) => [X, Y, Z]['XYZ123'.indexOf(name) % 3]);
}

/** In XML of version 1, each rotation names its axis, so the sequence may be left out. */
function eulerReader(keywords: Keywords, type: AttitudeType): (row: DataRow) => Turn {
  return (row) => {
    const named = row.axes && !keywords.find('EULER_ROT_SEQ') ? { text: row.axes, line: row.line } : undefined;
    return eulerTurn(
      eulerAxes('EULER_ROT_SEQ', named ?? keywords.require('EULER_ROT_SEQ')),
      numbersOf(row, ANGLES),
      type === 'EULER_ANGLE/DERIVATIVE' ? numbersOf(row, ANGLE_RATES, 3) : undefined,
    );
  };
}

function quaternionReader(keywords: Keywords, type: AttitudeType, mustStateOrder: boolean): (row: DataRow) => Turn {
  const stated = mustStateOrder || keywords.find('QUATERNION_TYPE');
  const scalarFirst = stated && keywords.choice('QUATERNION_TYPE', ['FIRST', 'LAST']) === 'FIRST';
  const names = words(scalarFirst ? 'QC Q1 Q2 Q3' : 'Q1 Q2 Q3 QC');
  const rateNames = names.map((name) => `${name}_DOT`);
  const ordered = (values: number[]): Quaternion =>
    scalarFirst ? quaternionAt(values) : [values[3], ...vec3At(values)];
  return (row) => {
    const attitude = unitQuaternion(row.line, ordered(numbersOf(row, names)));
    if (type !== 'QUATERNION/DERIVATIVE') return { attitude };
    return {
      attitude,
      rate: scale(vec3At(multiply(conjugate(attitude), ordered(numbersOf(row, rateNames, 4))), 1), 2),
    };
  };
}

/** The spin axis is the second frame's z, at a right ascension and a declination in the first. */
function readSpin(row: DataRow, type: AttitudeType): Turn {
  const [alpha, delta, angle, rate] = numbersOf(row, SPIN);
  return eulerTurn([Z, X, Z], [alpha + 90, 90 - delta, angle], type === 'SPIN' ? [0, 0, rate] : undefined);
}

function isInFirstFrame(keywords: Keywords): boolean {
  const [a, b] = ['REF_FRAME_A', 'REF_FRAME_B'].map((key) => [key, keywords.require(key).text.toUpperCase()]);
  return a.includes(keywords.choice('ANGVEL_FRAME', [...a, ...b]));
}

/** Version 1 leaves the order of a quaternion to QUATERNION_TYPE; version 2 puts the scalar last. */
export function turnReader(keywords: Keywords, type: AttitudeType, mustStateOrder: boolean): (row: DataRow) => Turn {
  if (type.startsWith('SPIN')) return (row) => readSpin(row, type);
  const read = type.startsWith('EULER')
    ? eulerReader(keywords, type)
    : quaternionReader(keywords, type, mustStateOrder);
  if (!type.endsWith('ANGVEL')) return read;
  const inFirstFrame = isInFirstFrame(keywords);
  return (row) => {
    const { attitude } = read(row);
    const rate = scale(vec3At(numbersOf(row, ANGULAR_VELOCITY, ATTITUDE_TYPES[type] - 3)), DEGREE);
    return { attitude, rate: inFirstFrame ? rotateBack(attitude, rate) : rate };
  };
}
