/** One row of a measurement: its few derivatives that may not be zero, its residual and the variance of its noise. */
export class MeasurementRow {
  /** The first three derivatives are always those by the attitude. */
  count = 3;
  readonly indices = Int32Array.of(0, 1, 2, 0, 0, 0, 0, 0, 0, 0, 0);
  readonly slopes = new Float64Array(this.indices.length);
  residual = NaN;
  variance = NaN;
  /** `Covariance.weigh` sets these: the residual less what the correction so far explains, and its variance… */
  innovation = NaN;
  innovationVariance = NaN;
  /** …and its covariance with each state. */
  readonly ties: Float64Array;

  constructor(size: number) {
    this.ties = new Float64Array(size);
  }

  /** Takes out what an earlier row of the same update has already told. */
  allowFor(earlier: MeasurementRow, size: number): void {
    const { count, indices, slopes, ties } = this;
    const { ties: theirs } = earlier;
    let shared = 0;
    for (let a = 0; a < count; a++) shared += slopes[a] * theirs[indices[a]];
    const gain = shared / earlier.innovationVariance;
    for (let j = 0; j < size; j++) ties[j] -= gain * theirs[j];
    this.innovation -= gain * earlier.innovation;
    this.innovationVariance = Math.max(this.innovationVariance - gain * shared, this.variance);
  }
}
