import type { History } from '../history/History.ts';
import type { Problem } from '../input/InputError.ts';
import type { Vec3 } from '../math/vec3.ts';
import type { EstimatorSettings } from './estimatorSchema.ts';

export interface SensorSummary {
  readonly label: string;
  readonly type: string;
  /** The start of its columns' names: "gyro1". */
  readonly column: string;
  readonly readings: number;
  /** The root mean square of its residuals, in standard deviations: near 1 if its errors are as stated. */
  readonly residual: number | null;
  /** At the end, in SI units; null if it has none. */
  readonly bias: Vec3 | null;
}

export interface EstimationSummary {
  readonly rows: number;
  /** The times of the first row and the last that was reached. */
  readonly from: number;
  readonly to: number;
  readonly cancelled: boolean;
  /** The estimator's own 1σ of the whole attitude error, in radians: the median, and at the end. Null if it gives none. */
  readonly medianSigma: number | null;
  readonly finalSigma: number | null;
  /** How many of the warnings are the estimator's: a faulty sensor, a gap or a restart. */
  readonly faults: number;
  readonly sensors: readonly SensorSummary[];
}

/** The outcome of running an estimator over a log. */
export interface Estimation {
  readonly summary: EstimationSummary;
  /** The estimate as `attitude` and `rate`, beside the log's own signals, so it can serve as the log again. */
  readonly history: History;
  readonly settings: EstimatorSettings;
  readonly warnings: readonly Problem[];
}
