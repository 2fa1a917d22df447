import {
  backMatrixInto,
  copyInto,
  dot3,
  fromRotationVectorInto,
  multiplyInto,
  normaliseInPlace,
  rotationBetweenInto,
  turnInto,
} from '../../math/inPlace.ts';
import { DEGREE } from '../../math/units.ts';
import type { Observation, Sensor } from '../../sensors/Sensor.ts';
import { MeasurementRow } from './Covariance.ts';
import { Estimate } from './Estimate.ts';
import { LinearReading, type KnownScene, type Method } from './Method.ts';
import { RATE, type StateLayout } from './StateLayout.ts';
import type { Stretch } from './TurnHistory.ts';

/** A reading that is this many standard deviations off on any axis is left out. */
export const GATE = 5;
/** A correction that is larger than this, in radians, is worked out again from where it led. */
const LINEAR_TURN = 0.5 * DEGREE;
const MOST_ITERATIONS = 6;
/** The sum of the corrections fades by this at each frame. If it is over this many variances, the model is wrong. */
const DRIFT_FADING = 0.95;
const DRIFT_LIMIT = 12;
const BOOST = { rise: 2, fall: 0.995, most: 1e8 };

/** A sensor that says something of the attitude, with what it has to say at this frame. */
export interface Channel {
  readonly sensor: Sensor;
  readonly observation: Observation;
  readonly reading: Float64Array;
  /** At the time at which the reading was taken. */
  readonly scene: KnownScene;
  isUsable: boolean;
}

/** The measurement update: one row at a time, and iterated while the attitude is far from known. */
export class Corrector {
  private readonly layout: StateLayout;
  private readonly method: Method;
  private readonly channels: readonly Channel[];
  private readonly prior: Estimate;
  private readonly correction: Float64Array;
  private readonly offset: Float64Array;
  private readonly linear = new LinearReading();
  private readonly rows = [new MeasurementRow(), new MeasurementRow(), new MeasurementRow()];
  private readonly lateness: Stretch = { from: 0, to: 0 };
  private readonly turnBack = new Float64Array(4);
  private readonly matrix = new Float64Array(9);
  private score = 0;

  constructor(layout: StateLayout, method: Method, channels: readonly Channel[]) {
    this.layout = layout;
    this.method = method;
    this.channels = channels;
    this.prior = new Estimate(layout, 1);
    this.correction = new Float64Array(layout.size);
    this.offset = new Float64Array(layout.size);
  }

  /** @param scored Whether to keep the likelihood, which only a choice between estimates needs. */
  correct(estimate: Estimate, scored: boolean): void {
    const { correction, offset, prior, channels } = this;
    const { covariance } = estimate;
    const { spread } = this.linear;
    const traceBefore = covariance.attitudeTrace;
    const iterates = traceBefore > LINEAR_TURN * LINEAR_TURN;
    this.chooseAnchor(estimate);
    if (iterates) prior.copy(estimate);
    for (let i = 0; i < covariance.size; i++) correction[i] = 0;
    covariance.attitudeInto(spread);
    for (let iteration = 1; ; iteration++) {
      this.score = 0;
      for (let i = 0; i < channels.length; i++) if (channels[i].isUsable) this.fuse(estimate, channels[i], scored);
      const isSettled =
        dot3(correction, correction) < LINEAR_TURN * LINEAR_TURN &&
        4 * covariance.attitudeTrace > spread[0] + spread[4] + spread[8];
      estimate.shift(correction, covariance.size);
      if (!iterates || isSettled || iteration === MOST_ITERATIONS) break;

      // Back to the prior, but about the point that has been reached.
      covariance.attitudeInto(spread);
      prior.changeTo(estimate, offset);
      estimate.copy(prior);
      estimate.shift(offset, covariance.size);
      estimate.changeTo(prior, correction);
    }
    if (iterates) rotationBetweenInto(prior.attitude, estimate.attitude, correction);
    estimate.score += this.score;
    estimate.age++;
    estimate.driftVariance =
      DRIFT_FADING * DRIFT_FADING * estimate.driftVariance + traceBefore - covariance.attitudeTrace;
    this.adapt(estimate);
  }

  /** A whole vector fixes a direction better than a cell does. */
  private chooseAnchor({ anchor }: Estimate): void {
    const { channels } = this;
    let rows = 0;
    for (let i = 0; i < channels.length; i++) {
      const { isUsable, observation, scene } = channels[i];
      const direction = isUsable && observation.rows > rows ? observation.direction?.(scene.sky) : undefined;
      if (!direction) continue;
      rows = observation.rows;
      copyInto(direction, 0, 3, anchor, 0);
      normaliseInPlace(anchor, 3);
    }
  }

  /** The corrections of a filter whose model is right are white. If they pull one way, its process noise is too low. */
  private adapt(estimate: Estimate): void {
    const { drift } = estimate;
    for (let k = 0; k < 3; k++) drift[k] = DRIFT_FADING * drift[k] + this.correction[k];
    const drifts = estimate.driftVariance > 0 && dot3(drift, drift) > DRIFT_LIMIT * estimate.driftVariance;
    estimate.boost = drifts
      ? Math.min(BOOST.most, estimate.boost * BOOST.rise)
      : Math.max(1, estimate.boost * BOOST.fall);
  }

  private fuse(estimate: Estimate, channel: Channel, scored: boolean): void {
    const { rows, correction } = this;
    const { covariance } = estimate;
    const { index } = channel.sensor;
    const count = channel.observation.rows;
    this.placeSensor(estimate, channel);
    this.method.linearise(channel.observation, channel.scene, channel.reading, this.linear);
    let sum = 0;
    let worst = 0;
    for (let k = 0; k < count; k++) {
      this.writeRow(estimate, channel, k);
      covariance.weigh(rows[k], correction);
      const squared = (rows[k].innovation * rows[k].innovation) / rows[k].innovationVariance;
      sum += squared;
      worst = Math.max(worst, squared);
    }
    estimate.residuals[index] = Math.sqrt(sum / count);
    estimate.worstResiduals[index] = Math.sqrt(worst);
    const isKept = worst <= GATE * GATE;
    if (!isKept) this.score -= (GATE * GATE) / 2;
    for (let k = 0; k < count; k++) {
      const row = rows[k];
      if (isKept && k > 0) covariance.weigh(row, correction);
      if (isKept && row.count > 0) covariance.update(row, correction);
      if (scored)
        this.score -=
          (Math.log(row.innovationVariance) + (isKept ? row.innovation ** 2 / row.innovationVariance : 0)) / 2;
    }
  }

  /** Finds the sensor's attitude when it took its reading. */
  private placeSensor(estimate: Estimate, { sensor, scene }: Channel): void {
    const { attitude } = this.linear;
    const { lateness, matrix, turnBack } = this;
    const { misalignment } = this.layout.sensors[sensor.index];
    copyInto(estimate.attitude, 0, 4, attitude, 0);
    if (sensor.delay > 0) {
      lateness.from = scene.sky.t;
      lateness.to = scene.sky.t + sensor.delay;
      estimate.history.turnOver(lateness, estimate.rate, matrix);
      for (let k = 0; k < 3; k++) matrix[k] = -matrix[k];
      fromRotationVectorInto(matrix, 0, turnBack);
      multiplyInto(attitude, turnBack, attitude);
      backMatrixInto(turnBack, matrix);
    }
    if (misalignment >= 0) turnInto(attitude, estimate.values, misalignment, attitude);
  }

  private writeRow({ values, lagVariance }: Estimate, { sensor, observation, reading }: Channel, k: number): void {
    const { linear, matrix: m } = this;
    const { bias, scale, misalignment } = this.layout.sensors[sensor.index];
    const row = this.rows[k];
    const { indices, slopes } = row;
    const gain = scale < 0 ? 1 : 1 + values[scale + k];
    const x = gain * linear.slopes[3 * k];
    const y = gain * linear.slopes[3 * k + 1];
    const z = gain * linear.slopes[3 * k + 2];
    const steepness = x * x + y * y + z * z;
    row.residual =
      (observation.relative ? 0 : reading[k]) - gain * linear.values[k] - (bias < 0 ? 0 : values[bias + k]);
    row.variance = linear.variances[k] + lagVariance * steepness;
    let count = 0;
    for (let i = 0; i < 3 && steepness > 0; i++) {
      const slope = i === 0 ? x : i === 1 ? y : z;
      indices[count] = i;
      slopes[count++] = sensor.delay > 0 ? x * m[i] + y * m[3 + i] + z * m[6 + i] : slope;
      if (sensor.delay > 0) {
        indices[count] = RATE + i;
        slopes[count++] = -sensor.delay * slope;
      }
      if (misalignment >= 0) {
        indices[count] = misalignment + i;
        slopes[count++] = slope;
      }
    }
    if (bias >= 0) {
      indices[count] = bias + k;
      slopes[count++] = 1;
    }
    if (scale >= 0) {
      indices[count] = scale + k;
      slopes[count++] = linear.values[k];
    }
    row.count = count;
  }
}
