import type { MeasurementRow } from './MeasurementRow.ts';
import { MOTION } from './StateLayout.ts';

/** The covariance of the error state. Only its first `size` rows and columns are in use. */
export class Covariance {
  readonly values: Float64Array;
  readonly stride: number;
  size: number;
  private readonly scratch: Float64Array;

  constructor(sigmas: Float64Array) {
    this.stride = this.size = sigmas.length;
    this.values = new Float64Array(this.stride * this.stride);
    this.scratch = new Float64Array(MOTION * this.stride);
    sigmas.forEach((sigma, i) => (this.values[i * this.stride + i] = sigma * sigma));
  }

  /** The sum of the attitude's three variances. */
  get attitudeTrace(): number {
    const { values: p, stride: s } = this;
    return p[0] + p[s + 1] + p[2 * s + 2];
  }

  get rateTrace(): number {
    const { values: p, stride: s } = this;
    return p[3 * s + 3] + p[4 * s + 4] + p[5 * s + 5];
  }

  attitudeInto(out: Float64Array): void {
    const { values: p, stride: s } = this;
    out[0] = p[0];
    out[1] = out[3] = p[1];
    out[2] = out[6] = p[2];
    out[4] = p[s + 1];
    out[5] = out[7] = p[s + 2];
    out[8] = p[s + s + 2];
  }

  /** States that go out of use keep their own covariance, and lose their ties to the others. */
  resize(size: number): void {
    const { values: p, stride: s } = this;
    for (let i = size; i < this.size; i++) for (let j = 0; j < size; j++) p[i * s + j] = p[j * s + i] = 0;
    this.size = size;
  }

  /** P ← F P Fᵀ, where F is the identity except in the rows of the motion, which are given. */
  transform(rows: Float64Array): void {
    const { values: p, stride: s, size, scratch: product } = this;
    this.multiply(rows, size);
    for (let i = 0; i < MOTION; i++) {
      for (let j = 0; j < MOTION; j++) p[j * s + i] = product[i * s + j];
      for (let j = MOTION; j < size; j++) p[i * s + j] = p[j * s + i] = product[i * s + j];
    }
    this.multiply(rows, MOTION);
    for (let i = 0; i < MOTION; i++) for (let j = i; j < MOTION; j++) p[i * s + j] = p[j * s + i] = product[i * s + j];
  }

  /** Expresses the attitude error in other axes, by a 3×3 matrix. */
  // prettier-ignore
  turnAttitude(m: Float64Array): void {
    const { values: p, stride: s, size } = this;
    const m0 = m[0], m1 = m[1], m2 = m[2], m3 = m[3], m4 = m[4], m5 = m[5], m6 = m[6], m7 = m[7], m8 = m[8];
    for (let j = 0; j < 3; j++) {
      const x = p[j], y = p[s + j], z = p[s + s + j];
      p[j] = m0 * x + m1 * y + m2 * z;
      p[s + j] = m3 * x + m4 * y + m5 * z;
      p[s + s + j] = m6 * x + m7 * y + m8 * z;
    }
    for (let i = size - 1, at = i * s; i >= 0; i--, at -= s) {
      const x = p[at], y = p[at + 1], z = p[at + 2];
      p[at] = m0 * x + m1 * y + m2 * z;
      p[at + 1] = m3 * x + m4 * y + m5 * z;
      p[at + 2] = m6 * x + m7 * y + m8 * z;
      if (i >= 3) { p[i] = p[at]; p[s + i] = p[at + 1]; p[s + s + i] = p[at + 2]; }
    }
    p[s] = p[1]; p[s + s] = p[2]; p[s + s + 1] = p[s + 2];
  }

  /** Adds a 3×3 matrix times the attitude's error to the three states from `first` on. */
  tie(first: number, m: Float64Array): void {
    const { values: p, stride: s, size } = this;
    for (let i = 0; i < 3; i++) {
      const at = (first + i) * s;
      for (let j = 0; j < size; j++)
        p[at + j] += m[3 * i] * p[j] + m[3 * i + 1] * p[s + j] + m[3 * i + 2] * p[2 * s + j];
    }
    for (let i = first; i < first + 3; i++) {
      const at = i * s;
      for (let j = 0; j < 3; j++)
        p[at + first + j] += m[3 * j] * p[at] + m[3 * j + 1] * p[at + 1] + m[3 * j + 2] * p[at + 2];
      for (let j = 0; j < size; j++) if (j < i || j >= first + 3) p[j * s + i] = p[at + j];
    }
  }

  /** Works out the row's innovation, its variance, and its covariance with every state. */
  weigh(row: MeasurementRow, correction: Float64Array): void {
    const { values: p, stride: s, size } = this;
    const { count, indices, slopes, ties } = row;
    const x = slopes[0];
    const y = slopes[1];
    const z = slopes[2];
    const fourth = count > 3 ? slopes[3] : 0;
    for (let j = 0, at = indices[3] * s; j < size; j++)
      ties[j] = x * p[j] + y * p[s + j] + z * p[2 * s + j] + fourth * p[at + j];
    for (let a = 4; a < count; a++) {
      const slope = slopes[a];
      for (let j = 0, at = indices[a] * s; j < size; j++) ties[j] += slope * p[at + j];
    }
    let innovation = row.residual;
    let variance = 0;
    for (let a = 0; a < count; a++) {
      innovation -= slopes[a] * correction[indices[a]];
      variance += slopes[a] * ties[indices[a]];
    }
    row.innovation = innovation;
    row.innovationVariance = Math.max(variance, 0) + row.variance;
  }

  /**
   * The Kalman update for one to three rows that have just been weighed, in one sweep. It adds to the correction, and
   * leaves each row with the innovation and the variance that it has after the rows before it.
   */
  // prettier-ignore
  update(rows: readonly MeasurementRow[], count: number, correction: Float64Array): void {
    const { values: p, stride: s, size } = this;
    for (let k = 1; k < count; k++) for (let before = 0; before < k; before++) rows[k].allowFor(rows[before], size);
    const u = rows[0].ties;
    const v = count > 1 ? rows[1].ties : u;
    const w = count > 2 ? rows[2].ties : u;
    const byU = 1 / rows[0].innovationVariance;
    const byV = count > 1 ? 1 / rows[1].innovationVariance : 0;
    const byW = count > 2 ? 1 / rows[2].innovationVariance : 0;
    const ofU = byU * rows[0].innovation;
    const ofV = count > 1 ? byV * rows[1].innovation : 0;
    const ofW = count > 2 ? byW * rows[2].innovation : 0;
    for (let j = 0; j < size; j++) correction[j] += ofU * u[j] + ofV * v[j] + ofW * w[j];
    let i = 0;
    // Three rows at a time share their loads.
    for (; i + 3 <= size; i += 3) {
      const a0 = byU * u[i], b0 = byV * v[i], c0 = byW * w[i];
      const a1 = byU * u[i + 1], b1 = byV * v[i + 1], c1 = byW * w[i + 1];
      const a2 = byU * u[i + 2], b2 = byV * v[i + 2], c2 = byW * w[i + 2];
      const at = i * s + i;
      p[at] -= a0 * u[i] + b0 * v[i] + c0 * w[i];
      p[at + s] = p[at + 1] -= a1 * u[i] + b1 * v[i] + c1 * w[i];
      p[at + s + 1] -= a1 * u[i + 1] + b1 * v[i + 1] + c1 * w[i + 1];
      for (let j = i + 2, across = at + 2, down = at + s + s; j < size; j++, across++, down += s) {
        const x = u[j], y = v[j], z = w[j];
        p[down] = p[across] -= a0 * x + b0 * y + c0 * z;
        p[down + 1] = p[across + s] -= a1 * x + b1 * y + c1 * z;
        p[down + 2] = p[across + s + s] -= a2 * x + b2 * y + c2 * z;
      }
    }
    for (; i < size; i++) {
      for (let j = i; j < size; j++) p[j * s + i] = p[i * s + j] -= byU * u[i] * u[j] + byV * v[i] * v[j] + byW * w[i] * w[j];
    }
  }

  /** The motion's rows times the first `width` columns, into `scratch`. It goes by 3×3 blocks, as most are often zero. */
  // prettier-ignore
  private multiply(f: Float64Array, width: number): void {
    const { values: p, stride: s, size, scratch: out } = this;
    for (let top = 0; top < MOTION * s; top += 3 * s) {
      const middle = top + s, bottom = middle + s;
      let isFirst = true;
      let k = 0;
      for (; k + 3 <= size; k += 3) {
        const f0 = f[top + k], f1 = f[top + k + 1], f2 = f[top + k + 2];
        const f3 = f[middle + k], f4 = f[middle + k + 1], f5 = f[middle + k + 2];
        const f6 = f[bottom + k], f7 = f[bottom + k + 1], f8 = f[bottom + k + 2];
        const isZero = f0 === 0 && f4 === 0 && f8 === 0 && f1 === 0 && f2 === 0 && f3 === 0 && f5 === 0 && f6 === 0 && f7 === 0;
        if (isZero && !(isFirst && k + 6 > size)) continue;
        for (let j = 0, at = k * s; j < width; j++, at++) {
          const x = p[at], y = p[at + s], z = p[at + s + s];
          out[top + j] = f0 * x + f1 * y + f2 * z + (isFirst ? 0 : out[top + j]);
          out[middle + j] = f3 * x + f4 * y + f5 * z + (isFirst ? 0 : out[middle + j]);
          out[bottom + j] = f6 * x + f7 * y + f8 * z + (isFirst ? 0 : out[bottom + j]);
        }
        isFirst = false;
      }
      for (; k < size; k++) {
        for (let at = top; at <= bottom; at += s) for (let j = 0; j < width; j++) out[at + j] += f[at + k] * p[k * s + j];
      }
    }
  }
}
