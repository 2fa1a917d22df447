import { isJsonObject, type JsonObject } from '../../../src-core/input/json.ts';
import { toEuler321, toMrp, toRotationVector, type Quaternion } from '../../../src-core/math/quaternion.ts';
import { DEGREE } from '../../../src-core/math/units.ts';
import { norm, scale, unit } from '../../../src-core/math/vec3.ts';

export interface AttitudeForm {
  readonly label: string;
  /** The field by which a file shows that it uses this form. */
  readonly key: string;
  readonly cells: readonly string[];
  readonly toCells: (attitude: Quaternion) => readonly number[];
  readonly write: (cells: number[]) => JsonObject;
}

function axisAndAngle(attitude: Quaternion): number[] {
  const turn = toRotationVector(attitude);
  return norm(turn) === 0 ? [0, 0, 1, 0] : [...unit(turn), norm(turn) / DEGREE];
}

export const ATTITUDE_FORMS: readonly AttitudeForm[] = [
  {
    label: 'Euler angles (3-2-1)',
    key: 'euler_321_deg',
    cells: ['yaw °', 'pitch °', 'roll °'],
    toCells: (attitude) => scale(toEuler321(attitude), 1 / DEGREE),
    write: (cells) => ({ euler_321_deg: cells }),
  },
  {
    label: 'Quaternion',
    key: 'quaternion_wxyz',
    cells: ['w', 'x', 'y', 'z'],
    toCells: (attitude) => attitude,
    write: (cells) => ({ quaternion_wxyz: cells }),
  },
  { label: 'MRP', key: 'mrp', cells: ['σ₁', 'σ₂', 'σ₃'], toCells: toMrp, write: (cells) => ({ mrp: cells }) },
  {
    label: 'Axis and angle',
    key: 'axis',
    cells: ['x', 'y', 'z', 'angle °'],
    toCells: axisAndAngle,
    write: (cells) => ({ axis: cells.slice(0, 3), angle_deg: cells[3] }),
  },
];

/** The form in which an attitude is written; Euler angles if it is left out. */
export function attitudeFormOf(given: unknown): AttitudeForm {
  return ATTITUDE_FORMS.find(({ key }) => isJsonObject(given) && key in given) ?? ATTITUDE_FORMS[0];
}

/** The same attitude in another form, without the rounding dust that would turn 0 into 1e-17. */
export function attitudeIn(form: AttitudeForm, attitude: Quaternion): JsonObject {
  return form.write(form.toCells(attitude).map((cell) => Number(cell.toFixed(11)) + 0));
}
