import type { MeasurementRow } from './MeasurementRow.ts';

/** What is left of an axis after the others is rounding, if it is under this share of the whole. */
const NEGLIGIBLE = 1e-12;

/** Sums up any number of rows that depend on the attitude alone, such as Sun cells, as three that say the same. */
export class RowPool {
  /** Three rows of four: the information matrix, of which only the upper half is kept, and the information vector. */
  private readonly sums = new Float64Array(12);

  // prettier-ignore
  add({ slopes, residual, variance }: MeasurementRow): void {
    const { sums } = this;
    const x = slopes[0], y = slopes[1], z = slopes[2];
    const weight = 1 / variance, a = weight * x, b = weight * y, c = weight * z;
    sums[0] += a * x; sums[1] += a * y; sums[2] += a * z; sums[3] += a * residual;
    sums[5] += b * y; sums[6] += b * z; sums[7] += b * residual;
    sums[10] += c * z; sums[11] += c * residual;
  }

  /** Empties itself into the rows, by elimination, and returns how many it has used. */
  drain(rows: readonly MeasurementRow[]): number {
    const { sums } = this;
    const least = NEGLIGIBLE * (sums[0] + sums[5] + sums[10]);
    let count = 0;
    for (let i = 0; i < 3; i++) {
      if (!(sums[5 * i] > least)) continue;
      const row = rows[count++];
      const variance = 1 / sums[5 * i];
      row.count = 3;
      row.variance = variance;
      row.residual = variance * sums[4 * i + 3];
      for (let k = 0; k < 3; k++) row.slopes[k] = k < i ? 0 : variance * sums[4 * i + k];
      for (let k = i + 1; k < 3; k++) for (let j = k; j < 4; j++) sums[4 * k + j] -= row.slopes[k] * sums[4 * i + j];
    }
    for (let i = 0; i < sums.length; i++) sums[i] = 0;
    return count;
  }
}
