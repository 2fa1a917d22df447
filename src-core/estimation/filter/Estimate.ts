import {
  backMatrixInto,
  copyInto,
  dot3,
  crossInto,
  crossMatrixInto,
  fromRotationVectorInto,
  multiplyInto,
  normaliseInPlace,
  rotateBackInto,
  rotationBetweenInto,
  turnBetweenInto,
  turnInto,
} from '../../math/inPlace.ts';
import { DEGREE } from '../../math/units.ts';
import { Covariance } from './Covariance.ts';
import { RATE, type StateLayout } from './StateLayout.ts';
import { TurnHistory } from './TurnHistory.ts';

/** Once the attitude is known better than this, the rate changes too little for its tie to the tilt to matter. */
const TIED_TURN = 3 * DEGREE;

const TURN = new Float64Array(4);
const TWIST = new Float64Array(4);
const AXIS = new Float64Array(3);
const PART = new Float64Array(3);
const MATRIX = new Float64Array(9);

/** One belief about the spacecraft, with its covariance and what it remembers. The estimator may hold several. */
export class Estimate {
  readonly attitude = Float64Array.of(1, 0, 0, 0);
  /** The direction that it knows best, such as the field's, as a unit vector in GCRF; zero if there is none. */
  readonly anchor = new Float64Array(3);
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
  /** Room for one error of its state. */
  readonly scratch: Float64Array;
  private readonly spins: readonly number[];

  constructor(layout: StateLayout, memory: number) {
    this.values = new Float64Array(layout.size);
    this.spins = layout.spins;
    this.scratch = new Float64Array(layout.size);
    this.rate = this.values.subarray(RATE, RATE + 3);
    this.covariance = new Covariance(layout.priors);
    this.history = new TurnHistory(memory);
    this.residuals = new Float64Array(layout.sensors.length).fill(NaN);
    this.worstResiduals = new Float64Array(layout.sensors.length).fill(NaN);
  }

  /** Moves the first `count` states by so little that the covariance can stay as it is. */
  nudge(change: Float64Array, count: number): void {
    turnInto(this.attitude, change, 0, this.attitude);
    normaliseInPlace(this.attitude, 4);
    for (let i = RATE; i < count; i++) this.values[i] += change[i];
  }

  /**
   * Moves the first `count` states. The attitude twists about the anchor and then swings, and the covariance turns with
   * the swing alone. If it did not swing, the unknown twist would seem to become known. If it twisted too, it would part
   * from the sensors' biases, which are fixed in the body, and those would seem to become known.
   */
  shift(change: Float64Array, count: number): void {
    const { attitude, spins } = this;
    rotateBackInto(attitude, this.anchor, AXIS);
    const twist = dot3(change, AXIS);
    for (let k = 0; k < 3; k++) PART[k] = twist * AXIS[k];
    turnInto(attitude, PART, 0, attitude);
    for (let k = 0; k < 3; k++) PART[k] = change[k] - PART[k];
    fromRotationVectorInto(PART, 0, TURN);
    multiplyInto(attitude, TURN, attitude);
    normaliseInPlace(attitude, 4);
    for (let i = RATE; i < count; i++) this.values[i] += change[i];
    backMatrixInto(TURN, MATRIX);
    this.covariance.turnAttitude(MATRIX);
    if (this.covariance.attitudeTrace < TIED_TURN * TIED_TURN) return;

    // A tilt that is fixed in the body goes with a rate error of ω × tilt, so that tie follows any change in ω.
    rotateBackInto(attitude, this.anchor, AXIS);
    for (let n = 0; n < spins.length && spins[n] < count; n++) {
      copyInto(change, spins[n], 3, PART, 0);
      crossMatrixInto(PART, MATRIX);
      crossInto(PART, AXIS, PART);
      for (let i = 0; i < 3; i++) for (let j = 0; j < 3; j++) MATRIX[3 * i + j] -= PART[i] * AXIS[j];
      this.covariance.tie(spins[n], MATRIX);
    }
  }

  /** The change that would shift it to the other. */
  changeTo(other: Estimate, out: Float64Array): void {
    rotateBackInto(this.attitude, this.anchor, AXIS);
    turnBetweenInto(this.attitude, other.attitude, TURN);
    const twist = 2 * Math.atan2(TURN[1] * AXIS[0] + TURN[2] * AXIS[1] + TURN[3] * AXIS[2], TURN[0]);
    for (let k = 0; k < 3; k++) PART[k] = twist * AXIS[k];
    fromRotationVectorInto(PART, 0, TWIST);
    rotationBetweenInto(TWIST, TURN, out);
    for (let k = 0; k < 3; k++) out[k] += PART[k];
    for (let i = RATE; i < this.values.length; i++) out[i] = other.values[i] - this.values[i];
  }

  /** Takes all that the other believes and remembers. */
  become(other: Estimate): void {
    this.copy(other);
    this.history.copy(other.history);
    this.score = other.score;
    this.age = other.age;
    this.boost = other.boost;
    this.jitter = other.jitter;
    this.guidedSince = other.guidedSince;
    this.lagVariance = other.lagVariance;
    this.driftVariance = other.driftVariance;
    this.drift.set(other.drift);
    this.residuals.set(other.residuals);
    this.worstResiduals.set(other.worstResiduals);
  }

  /** Takes the other's attitude, values and covariance. */
  copy({ attitude, anchor, values, covariance }: Estimate): void {
    copyInto(anchor, 0, 3, this.anchor, 0);
    copyInto(attitude, 0, 4, this.attitude, 0);
    this.values.set(values);
    this.covariance.values.set(covariance.values);
    this.covariance.size = covariance.size;
  }
}
