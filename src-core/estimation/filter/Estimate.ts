import {
  backMatrixInto,
  copyInto,
  fromRotationVectorInto,
  multiplyInto,
  normaliseInPlace,
} from '../../math/inPlace.ts';
import { Covariance } from './Covariance.ts';
import { RATE, type StateLayout } from './StateLayout.ts';
import { TurnHistory } from './TurnHistory.ts';

const TURN = new Float64Array(4);
const MATRIX = new Float64Array(9);

/** One belief about the spacecraft, with its covariance and what it remembers. The estimator may hold several. */
export class Estimate {
  readonly attitude = Float64Array.of(1, 0, 0, 0);
  /** In the order of the layout. The first three stay zero: the attitude is kept apart. */
  readonly values: Float64Array;
  readonly rate: Float64Array;
  readonly covariance: Covariance;
  readonly history: TurnHistory;
  /** The log-likelihood of the readings so far, up to a constant that all estimates share. */
  score = 0;
  /** The number of frames that have corrected it. */
  age = 0;
  /** The factor on the process noise. It rises while the corrections keep pulling one way. */
  boost = 1;
  /** The fading sum of the attitude's corrections, and the variance that this sum should have. */
  readonly drift = new Float64Array(3);
  driftVariance = 0;
  /** The variance, on each axis, of the gyro's readings about what the dynamics predict. */
  jitter = 0;
  /** Since when it has followed a gyro; NaN if it does not. */
  guidedSince = NaN;
  /** The variance of the turn that the gyro has not yet reported. The next reading takes it out again. */
  lagVariance = 0;
  /** Of each sensor's latest reading, in standard deviations: the root mean square of its rows, and the largest. */
  readonly residuals: Float64Array;
  readonly worstResiduals: Float64Array;

  constructor(layout: StateLayout, memory: number) {
    this.values = new Float64Array(layout.size);
    this.rate = this.values.subarray(RATE, RATE + 3);
    this.covariance = new Covariance(layout.priors);
    this.history = new TurnHistory(memory);
    this.residuals = new Float64Array(layout.sensors.length).fill(NaN);
    this.worstResiduals = new Float64Array(layout.sensors.length).fill(NaN);
  }

  /**
   * Moves the first `count` states. The covariance turns with the attitude, so that an axis about which nothing is known,
   * such as the field's, stays where it is in space; otherwise the filter would seem to learn what no sensor shows.
   */
  shift(change: Float64Array, count: number): void {
    fromRotationVectorInto(change, 0, TURN);
    multiplyInto(this.attitude, TURN, this.attitude);
    normaliseInPlace(this.attitude, 4);
    for (let i = RATE; i < count; i++) this.values[i] += change[i];
    backMatrixInto(TURN, MATRIX);
    this.covariance.turnAttitude(MATRIX);
  }

  /** Takes all that the other believes and remembers. */
  become(other: Estimate): void {
    const { score, age, boost, jitter, guidedSince, lagVariance } = other;
    this.copy(other);
    this.history.copy(other.history);
    Object.assign(this, { score, age, boost, jitter, guidedSince, lagVariance, driftVariance: other.driftVariance });
    this.drift.set(other.drift);
    this.residuals.set(other.residuals);
    this.worstResiduals.set(other.worstResiduals);
  }

  /** Takes the other's attitude, values and covariance. */
  copy({ attitude, values, covariance }: Estimate): void {
    copyInto(attitude, 0, 4, this.attitude, 0);
    this.values.set(values);
    this.covariance.values.set(covariance.values);
    this.covariance.size = covariance.size;
  }
}
