import { backMatrixInto, copyInto, dot3, fromRotationVectorInto, multiplyInto, turnInto } from '../../math/inPlace.ts';
import { varianceAlong } from '../../sensors/varianceAlong.ts';
import type { Channel } from './Channel.ts';
import type { Estimate } from './Estimate.ts';
import { MeasurementRow } from './MeasurementRow.ts';
import { LinearReading, type Method } from './Method.ts';
import { RowPool } from './RowPool.ts';
import { RATE, type StateLayout } from './StateLayout.ts';
import type { Stretch } from './TurnHistory.ts';

/** A reading that is this many standard deviations off on any axis is left out. */
export const GATE = 5;

/** One linear update of an estimate's covariance by all the readings of a frame. */
export class Fusion {
  /** The change that the readings call for. It is added to, and the estimate is left to be shifted by it. */
  readonly correction: Float64Array;
  /** The attitude's 3×3 covariance, over which the sensors are taken as linear. */
  readonly spread: Float64Array;
  /** The log-likelihood of the readings, if it was asked for. */
  score = NaN;
  private readonly layout: StateLayout;
  private readonly method: Method;
  private readonly channels: readonly Channel[];
  private readonly linear = new LinearReading();
  private readonly rows: readonly MeasurementRow[];
  private readonly pool = new RowPool();
  private readonly lateness: Stretch = { from: 0, to: 0 };
  private readonly sensorAttitude = new Float64Array(4);
  private readonly turnBack = new Float64Array(4);
  private readonly matrix = new Float64Array(9);

  constructor(layout: StateLayout, method: Method, channels: readonly Channel[]) {
    this.layout = layout;
    this.method = method;
    this.channels = channels;
    this.correction = new Float64Array(layout.size);
    this.spread = this.linear.spread;
    this.rows = [0, 1, 2].map(() => new MeasurementRow(layout.size));
  }

  /** @param scored Whether to work out the likelihood, which only a choice between estimates needs. */
  run(estimate: Estimate, scored: boolean): void {
    const { channels, rows, correction } = this;
    const { covariance } = estimate;
    this.score = 0;
    for (let i = 0; i < channels.length; i++) {
      const channel = channels[i];
      if (!channel.isUsable) continue;
      const count = channel.observation.rows;
      this.placeSensor(estimate, channel);
      this.method.linearise(channel.observation, channel.scene, channel.reading, this.linear);
      for (let k = 0; k < count; k++) this.writeRow(estimate, channel, k);
      if (count > 1 || !this.takeWeakRow(estimate, channel, scored)) this.fuse(estimate, channel, scored);
    }
    const count = this.pool.drain(rows);
    for (let k = 0; k < count; k++) covariance.weigh(rows[k], correction);
    if (count > 0) covariance.update(rows, count, correction);
  }

  /** A row that is noisier than the attitude is vague can be screened by itself, and then wait for the others. */
  private takeWeakRow(estimate: Estimate, { sensor }: Channel, scored: boolean): boolean {
    const row = this.rows[0];
    if (row.count > 3) return false;
    const isFlat = dot3(row.slopes, row.slopes) === 0;
    const own = isFlat ? 0 : varianceAlong(row.slopes, this.spread);
    if (!isFlat && (scored || own > row.variance)) return false;
    const sigmas = Math.abs(row.residual - dot3(row.slopes, this.correction)) / Math.sqrt(own + row.variance);
    estimate.residuals[sensor.index] = estimate.worstResiduals[sensor.index] = sigmas;
    if (scored) this.score -= (Math.log(row.variance) + Math.min(sigmas, GATE) ** 2) / 2;
    if (!isFlat && sigmas <= GATE) this.pool.add(row);
    return true;
  }

  private fuse(estimate: Estimate, { sensor, observation }: Channel, scored: boolean): void {
    const { rows, correction } = this;
    const { covariance } = estimate;
    const count = observation.rows;
    let sum = 0;
    let worst = 0;
    for (let k = 0; k < count; k++) {
      covariance.weigh(rows[k], correction);
      const squared = (rows[k].innovation * rows[k].innovation) / rows[k].innovationVariance;
      sum += squared;
      worst = Math.max(worst, squared);
    }
    estimate.residuals[sensor.index] = Math.sqrt(sum / count);
    estimate.worstResiduals[sensor.index] = Math.sqrt(worst);
    const isKept = worst <= GATE * GATE;
    if (isKept) covariance.update(rows, count, correction);
    if (!scored) return;
    if (!isKept) this.score -= (GATE * GATE) / 2;
    for (let k = 0; k < count; k++) {
      const { innovation, innovationVariance } = rows[k];
      this.score -= (Math.log(innovationVariance) + (isKept ? (innovation * innovation) / innovationVariance : 0)) / 2;
    }
  }

  /** Finds the sensor's attitude when it took its reading. */
  private placeSensor(estimate: Estimate, { sensor, scene }: Channel): void {
    const { linear, lateness, matrix, turnBack, sensorAttitude: attitude } = this;
    const { misalignment } = this.layout.sensors[sensor.index];
    linear.attitude = sensor.delay > 0 || misalignment >= 0 ? attitude : estimate.attitude;
    if (linear.attitude !== attitude) return;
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
    const x = (slopes[0] = gain * linear.slopes[3 * k]);
    const y = (slopes[1] = gain * linear.slopes[3 * k + 1]);
    const z = (slopes[2] = gain * linear.slopes[3 * k + 2]);
    row.residual =
      (observation.relative ? 0 : reading[k]) - gain * linear.values[k] - (bias < 0 ? 0 : values[bias + k]);
    row.variance = linear.variances[k] + lagVariance * (x * x + y * y + z * z);
    let count = 3;
    for (let i = 0; i < 3 && misalignment >= 0; i++) {
      indices[count] = misalignment + i;
      slopes[count++] = slopes[i];
    }
    for (let i = 0; i < 3 && sensor.delay > 0; i++) {
      indices[count] = RATE + i;
      slopes[count++] = -sensor.delay * slopes[i];
      slopes[i] = x * m[i] + y * m[3 + i] + z * m[6 + i];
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
