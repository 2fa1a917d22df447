import { Doubles } from '../arrays';

/** A state is the quaternion, then the body rate, then each wheel's momentum. */
export const RATE = 4;
export const WHEELS = 7;

export function dot(a: Doubles, b: Doubles): f64 {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

/** out += weight · a × b */
export function addCross(a: Doubles, b: Doubles, weight: f64, out: Doubles): void {
  out[0] += weight * (a[1] * b[2] - a[2] * b[1]);
  out[1] += weight * (a[2] * b[0] - a[0] * b[2]);
  out[2] += weight * (a[0] * b[1] - a[1] * b[0]);
}

/** An inertial vector in the axes of a body with this unit quaternion. */
// prettier-ignore
export function rotateBack(q: Doubles, v: Doubles, out: Doubles): void {
  const w = q[0], x = q[1], y = q[2], z = q[3], vx = v[0], vy = v[1], vz = v[2];
  const tx = 2 * (vy * z - vz * y), ty = 2 * (vz * x - vx * z), tz = 2 * (vx * y - vy * x);
  out[0] = vx + w * tx + ty * z - tz * y;
  out[1] = vy + w * ty + tz * x - tx * z;
  out[2] = vz + w * tz + tx * y - ty * x;
}

/** Writes the vector part of a⁻¹ ⊗ b, the short way round, and returns its scalar part. */
// prettier-ignore
export function turnBetween(a: Doubles, b: Doubles, out: Doubles): f64 {
  const aw = a[0], ax = a[1], ay = a[2], az = a[3], bw = b[0], bx = b[1], by = b[2], bz = b[3];
  const scalar = aw * bw + ax * bx + ay * by + az * bz;
  const sign = copysign(1.0, scalar);
  out[0] = sign * (aw * bx - ax * bw + (az * by - ay * bz));
  out[1] = sign * (aw * by - ay * bw + (ax * bz - az * bx));
  out[2] = sign * (aw * bz - az * bw + (ay * bx - ax * by));
  return abs(scalar);
}

/** As `max`, without its slow care for NaN and −0. A NaN in `b` comes through. */
export function larger(a: f64, b: f64): f64 {
  return a > b ? a : b;
}
