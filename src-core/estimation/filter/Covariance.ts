import { MOTION } from './StateLayout.ts';

/** One row of a measurement: its few derivatives that are not zero, its residual and the variance of its noise. */
export class MeasurementRow {
  count = 0;
  readonly indices = new Int32Array(12);
  readonly slopes = new Float64Array(12);
  residual = 0;
  variance = 0;
  /** The residual less what the correction so far explains, and its variance; `Covariance.weigh` sets them. */
  innovation = 0;
  innovationVariance = 0;
}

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
    for (let i = 0; i < 3; i++) for (let j = 0; j < 3; j++) out[3 * i + j] = this.values[i * this.stride + j];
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
    for (let i = 0; i < MOTION; i++) {
      const at = i * s;
      for (let j = 0; j < size; j++) product[at + j] = 0;
      for (let k = 0; k < size; k++) {
        const f = rows[at + k];
        if (f !== 0) for (let j = 0; j < size; j++) product[at + j] += f * p[k * s + j];
      }
    }
    for (let i = 0; i < MOTION; i++) {
      for (let j = MOTION; j < size; j++) p[i * s + j] = p[j * s + i] = product[i * s + j];
      for (let j = i; j < MOTION; j++) {
        let sum = 0;
        for (let k = 0; k < size; k++) sum += product[i * s + k] * rows[j * s + k];
        p[i * s + j] = p[j * s + i] = sum;
      }
    }
  }

  /** Expresses the attitude error in other axes, by a 3×3 matrix. */
  turnAttitude(m: Float64Array): void {
    const { values: p, stride: s, size } = this;
    for (let j = 0; j < size; j++) {
      const x = p[j];
      const y = p[s + j];
      const z = p[2 * s + j];
      for (let i = 0; i < 3; i++) p[i * s + j] = m[3 * i] * x + m[3 * i + 1] * y + m[3 * i + 2] * z;
    }
    for (let i = 0; i < 3; i++) {
      const x = p[i * s];
      const y = p[i * s + 1];
      const z = p[i * s + 2];
      for (let j = 0; j < 3; j++) p[i * s + j] = m[3 * j] * x + m[3 * j + 1] * y + m[3 * j + 2] * z;
    }
    for (let i = 0; i < 3; i++) for (let j = i + 1; j < size; j++) p[j * s + i] = p[i * s + j];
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

  /** Works out the row's innovation and its variance. */
  weigh(row: MeasurementRow, correction: Float64Array): void {
    const { values: p, stride: s } = this;
    const { count, indices, slopes } = row;
    let innovation = row.residual;
    let variance = 0;
    for (let a = 0; a < count; a++) {
      innovation -= slopes[a] * correction[indices[a]];
      let sum = 0;
      for (let b = 0; b < count; b++) sum += p[indices[a] * s + indices[b]] * slopes[b];
      variance += slopes[a] * sum;
    }
    row.innovation = innovation;
    row.innovationVariance = Math.max(variance, 0) + row.variance;
  }

  /** The Kalman update for one row that has just been weighed. It adds to the correction. */
  update(row: MeasurementRow, correction: Float64Array): void {
    const { values: p, stride: s, size, scratch: tie } = this;
    const { count, indices, slopes } = row;
    for (let j = 0; j < size; j++) tie[j] = 0;
    // Scaling both factors alike keeps the matrix exactly symmetric.
    const scale = 1 / Math.sqrt(row.innovationVariance);
    for (let a = 0; a < count; a++) {
      const slope = slopes[a] * scale;
      for (let j = 0, at = indices[a] * s; j < size; j++) tie[j] += slope * p[at + j];
    }
    const surprise = row.innovation * scale;
    for (let i = 0; i < size; i++) {
      const own = tie[i];
      correction[i] += own * surprise;
      for (let j = i, across = i * s + i, down = across; j < size; j++, across++, down += s) {
        p[down] = p[across] -= own * tie[j];
      }
    }
  }
}
