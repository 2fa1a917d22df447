/** Algebra for inner loops, which must not allocate. The output comes last and may be one of the inputs. */

export function dot3(a: Float64Array, b: Float64Array): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

export function isZero3(v: Float64Array): boolean {
  return v[0] === 0 && v[1] === 0 && v[2] === 0;
}

export function sumInto(a: Float64Array, b: Float64Array, out: Float64Array): void {
  out[0] = a[0] + b[0];
  out[1] = a[1] + b[1];
  out[2] = a[2] + b[2];
}

export function crossInto(a: Float64Array, b: Float64Array, out: Float64Array): void {
  const x = a[1] * b[2] - a[2] * b[1];
  const y = a[2] * b[0] - a[0] * b[2];
  out[2] = a[0] * b[1] - a[1] * b[0];
  out[0] = x;
  out[1] = y;
}

/** out += weight · a × b; here `out` must be neither input. */
export function addCross(a: Float64Array, b: Float64Array, weight: number, out: Float64Array): void {
  out[0] += weight * (a[1] * b[2] - a[2] * b[1]);
  out[1] += weight * (a[2] * b[0] - a[0] * b[2]);
  out[2] += weight * (a[0] * b[1] - a[1] * b[0]);
}

/** out = m v, with m a 3×3 matrix stored by rows. */
export function transformInto(m: Float64Array, v: Float64Array, out: Float64Array): void {
  const x = m[0] * v[0] + m[1] * v[1] + m[2] * v[2];
  const y = m[3] * v[0] + m[4] * v[1] + m[5] * v[2];
  out[2] = m[6] * v[0] + m[7] * v[1] + m[8] * v[2];
  out[0] = x;
  out[1] = y;
}

/** An inertial vector in body axes. The quaternion at the start of `q` need not have unit length. */
// prettier-ignore
export function rotateBackInto(q: Float64Array, v: Float64Array, out: Float64Array): void {
  const w = q[0], x = q[1], y = q[2], z = q[3];
  const vx = v[0], vy = v[1], vz = v[2];
  const twice = 2 / (w * w + x * x + y * y + z * z);
  const tx = twice * (vy * z - vz * y), ty = twice * (vz * x - vx * z), tz = twice * (vx * y - vy * x);
  out[0] = vx + w * tx + ty * z - tz * y;
  out[1] = vy + w * ty + tz * x - tx * z;
  out[2] = vz + w * tz + tx * y - ty * x;
}

/** `rotateBackInto` for two vectors at once. */
// prettier-ignore
export function rotatePairBackInto(q: Float64Array, a: Float64Array, b: Float64Array, outA: Float64Array, outB: Float64Array): void {
  const w = q[0], x = q[1], y = q[2], z = q[3];
  const ax = a[0], ay = a[1], az = a[2], bx = b[0], by = b[1], bz = b[2];
  const twice = 2 / (w * w + x * x + y * y + z * z);
  const sx = twice * (ay * z - az * y), sy = twice * (az * x - ax * z), sz = twice * (ax * y - ay * x);
  const tx = twice * (by * z - bz * y), ty = twice * (bz * x - bx * z), tz = twice * (bx * y - by * x);
  outA[0] = ax + w * sx + sy * z - sz * y; outA[1] = ay + w * sy + sz * x - sx * z; outA[2] = az + w * sz + sx * y - sy * x;
  outB[0] = bx + w * tx + ty * z - tz * y; outB[1] = by + w * ty + tz * x - tx * z; outB[2] = bz + w * tz + tx * y - ty * x;
}

/** a ⊗ b, or a⁻¹ ⊗ b if `sign` is −1. */
// prettier-ignore
function productInto(a: Float64Array, sign: number, b: Float64Array, out: Float64Array): void {
  const aw = a[0], ax = sign * a[1], ay = sign * a[2], az = sign * a[3];
  const bw = b[0], bx = b[1], by = b[2], bz = b[3];
  out[0] = aw * bw - ax * bx - ay * by - az * bz;
  out[1] = aw * bx + ax * bw + ay * bz - az * by;
  out[2] = aw * by - ax * bz + ay * bw + az * bx;
  out[3] = aw * bz + ax * by - ay * bx + az * bw;
}

export function multiplyInto(a: Float64Array, b: Float64Array, out: Float64Array): void {
  productInto(a, 1, b, out);
}

/** from⁻¹ ⊗ to, the short way round: its scalar part is not negative. */
export function turnBetweenInto(from: Float64Array, to: Float64Array, out: Float64Array): void {
  productInto(from, -1, to, out);
  if (out[0] < 0) for (let i = 0; i < 4; i++) out[i] = -out[i];
}

/** For a few numbers this beats `set` with `subarray`, which allocates. */
export function copyInto(source: Float64Array, from: number, count: number, out: Float64Array, at: number): void {
  for (let i = 0; i < count; i++) out[at + i] = source[from + i];
}

/** Two unit vectors at right angles to each other and to `v`, which must not be zero. */
export function completeBasis(v: Float64Array, first: Float64Array, second: Float64Array): void {
  const size = Math.sqrt(dot3(v, v));
  first[0] = Math.abs(v[0]) < 0.6 * size ? 1 : 0;
  first[1] = 1 - first[0];
  first[2] = 0;
  crossInto(v, first, first);
  const across = Math.sqrt(dot3(first, first));
  for (let i = 0; i < 3; i++) first[i] /= across;
  crossInto(v, first, second);
  for (let i = 0; i < 3; i++) second[i] /= size;
}

/** The quaternion of the rotation vector that starts at `offset`. */
export function fromRotationVectorInto(v: Float64Array, offset: number, out: Float64Array): void {
  const angle = Math.sqrt(v[offset] * v[offset] + v[offset + 1] * v[offset + 1] + v[offset + 2] * v[offset + 2]);
  const factor = angle === 0 ? 0 : Math.sin(angle / 2) / angle;
  out[0] = Math.cos(angle / 2);
  for (let i = 0; i < 3; i++) out[i + 1] = factor * v[offset + i];
}

/** The rotation vector of a unit quaternion whose scalar part is not negative. */
export function toRotationVectorInto(q: Float64Array, out: Float64Array): void {
  const sine = Math.sqrt(q[1] * q[1] + q[2] * q[2] + q[3] * q[3]);
  const factor = sine === 0 ? 0 : (2 * Math.atan2(sine, q[0])) / sine;
  for (let i = 0; i < 3; i++) out[i] = factor * q[i + 1];
}

const TURN = new Float64Array(4);

/** The attitude `q` turned by a rotation vector in its own body axes. */
export function turnInto(q: Float64Array, v: Float64Array, offset: number, out: Float64Array): void {
  fromRotationVectorInto(v, offset, TURN);
  multiplyInto(q, TURN, out);
}

/** The rotation vector, in body axes, that turns one attitude into another the short way round. */
export function rotationBetweenInto(from: Float64Array, to: Float64Array, out: Float64Array): void {
  turnBetweenInto(from, to, TURN);
  toRotationVectorInto(TURN, out);
}

/** Scales the first `count` numbers to unit length. */
export function normaliseInPlace(v: Float64Array, count: number): void {
  let squares = 0;
  for (let i = 0; i < count; i++) squares += v[i] * v[i];
  const factor = 1 / Math.sqrt(squares);
  for (let i = 0; i < count; i++) v[i] *= factor;
}

/** The matrix, by rows, that does what `rotateBackInto` does with a unit quaternion. */
// prettier-ignore
export function backMatrixInto(q: Float64Array, m: Float64Array): void {
  const w = q[0], x = q[1], y = q[2], z = q[3];
  m[0] = 1 - 2 * (y * y + z * z); m[1] = 2 * (x * y + w * z); m[2] = 2 * (x * z - w * y);
  m[3] = 2 * (x * y - w * z); m[4] = 1 - 2 * (x * x + z * z); m[5] = 2 * (y * z + w * x);
  m[6] = 2 * (x * z + w * y); m[7] = 2 * (y * z - w * x); m[8] = 1 - 2 * (x * x + y * y);
}

/** The matrix [v×], by rows. */
// prettier-ignore
export function crossMatrixInto(v: Float64Array, m: Float64Array): void {
  m[0] = 0; m[1] = -v[2]; m[2] = v[1];
  m[3] = v[2]; m[4] = 0; m[5] = -v[0];
  m[6] = -v[1]; m[7] = v[0]; m[8] = 0;
}

/** The inverse of a symmetric 3×3 matrix; `out` must not be `m`. */
export function invertSymmetricInto(m: Float64Array, out: Float64Array): void {
  out[0] = m[4] * m[8] - m[5] * m[5];
  out[1] = out[3] = m[2] * m[5] - m[1] * m[8];
  out[2] = out[6] = m[1] * m[5] - m[2] * m[4];
  out[4] = m[0] * m[8] - m[2] * m[2];
  out[5] = out[7] = m[1] * m[2] - m[0] * m[5];
  out[8] = m[0] * m[4] - m[1] * m[1];
  const factor = 1 / (m[0] * out[0] + m[1] * out[1] + m[2] * out[2]);
  for (let i = 0; i < 9; i++) out[i] *= factor;
}
