import type { Mat3 } from './mat3.ts';
import { clamp } from './units.ts';
import { add, cross, dot, norm, scale, unit, type Vec3 } from './vec3.ts';

/** Hamilton, scalar first. An attitude turns body vectors into those of the frame. */
export type Quaternion = readonly [number, number, number, number];

export const IDENTITY: Quaternion = [1, 0, 0, 0];

export function quaternionAt(values: ArrayLike<number>, offset = 0): Quaternion {
  return [values[offset], values[offset + 1], values[offset + 2], values[offset + 3]];
}

export function normalise([w, x, y, z]: Quaternion): Quaternion {
  const size = Math.hypot(w, x, y, z);
  return [w / size, x / size, y / size, z / size];
}

export function conjugate([w, x, y, z]: Quaternion): Quaternion {
  return [w, -x, -y, -z];
}

export function multiply(a: Quaternion, b: Quaternion): Quaternion {
  return [
    a[0] * b[0] - a[1] * b[1] - a[2] * b[2] - a[3] * b[3],
    a[0] * b[1] + a[1] * b[0] + a[2] * b[3] - a[3] * b[2],
    a[0] * b[2] - a[1] * b[3] + a[2] * b[0] + a[3] * b[1],
    a[0] * b[3] + a[1] * b[2] - a[2] * b[1] + a[3] * b[0],
  ];
}

export function rotate(q: Quaternion, v: Vec3): Vec3 {
  const axis: Vec3 = [q[1], q[2], q[3]];
  const twice = scale(cross(axis, v), 2);
  return add(add(v, scale(twice, q[0])), cross(axis, twice));
}

export function rotateBack(q: Quaternion, v: Vec3): Vec3 {
  return rotate(conjugate(q), v);
}

export function fromAxisAngle(axis: Vec3, angle: number): Quaternion {
  return [Math.cos(angle / 2), ...scale(unit(axis), Math.sin(angle / 2))];
}

export function fromRotationVector(v: Vec3): Quaternion {
  const angle = norm(v);
  return angle === 0 ? IDENTITY : fromAxisAngle(v, angle);
}

/** The short way round: its length is at most π. */
export function toRotationVector([w, ...axis]: Quaternion): Vec3 {
  const sine = norm(axis);
  return sine === 0 ? axis : scale(axis, ((w < 0 ? -2 : 2) * Math.atan2(sine, Math.abs(w))) / sine);
}

export function rotationAngle(from: Quaternion, to: Quaternion): number {
  return norm(toRotationVector(multiply(conjugate(from), to)));
}

export function slerp(from: Quaternion, to: Quaternion, fraction: number): Quaternion {
  return multiply(from, fromRotationVector(scale(toRotationVector(multiply(conjugate(from), to)), fraction)));
}

export function fromMrp(sigma: Vec3): Quaternion {
  const squared = dot(sigma, sigma);
  return [(1 - squared) / (1 + squared), ...scale(sigma, 2 / (1 + squared))];
}

/** The short set. */
export function toMrp([w, ...axis]: Quaternion): Vec3 {
  return scale(axis, (w < 0 ? -1 : 1) / (1 + Math.abs(w)));
}

export function fromEuler321([yaw, pitch, roll]: Vec3): Quaternion {
  return multiply(
    multiply(fromAxisAngle([0, 0, 1], yaw), fromAxisAngle([0, 1, 0], pitch)),
    fromAxisAngle([1, 0, 0], roll),
  );
}

/** Yaw, pitch and roll. At ±90° of pitch the yaw takes the whole turn. */
export function toEuler321(q: Quaternion): Vec3 {
  const m = toMatrix(q);
  const pitch = Math.asin(clamp(-m[2][0], -1, 1));
  if (Math.hypot(m[0][0], m[1][0]) < 1e-7) return [Math.atan2(-m[0][1], m[1][1]), pitch, 0];
  return [Math.atan2(m[1][0], m[0][0]), pitch, Math.atan2(m[2][1], m[2][2])];
}

export function toMatrix([w, x, y, z]: Quaternion): Mat3 {
  return [
    [1 - 2 * (y * y + z * z), 2 * (x * y - w * z), 2 * (x * z + w * y)],
    [2 * (x * y + w * z), 1 - 2 * (x * x + z * z), 2 * (y * z - w * x)],
    [2 * (x * z - w * y), 2 * (y * z + w * x), 1 - 2 * (x * x + y * y)],
  ];
}

export function fromMatrix([[a, b, c], [d, e, f], [g, h, i]]: Mat3): Quaternion {
  // Each row is the quaternion times one of its components; the largest loses the fewest digits.
  const rows: Quaternion[] = [
    [1 + a + e + i, h - f, c - g, d - b],
    [h - f, 1 + a - e - i, b + d, c + g],
    [c - g, b + d, 1 - a + e - i, f + h],
    [d - b, c + g, f + h, 1 - a - e + i],
  ];
  const sizes = rows.map((row, index) => row[index]);
  return normalise(rows[sizes.indexOf(Math.max(...sizes))]);
}
