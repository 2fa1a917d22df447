import {
  addCross,
  backMatrixInto,
  copyInto,
  crossInto,
  dot3,
  fromRotationVectorInto,
  normaliseInPlace,
  rotateBackInto,
  rotationBetweenInto,
  turnBetweenInto,
  turnInto,
} from '../../math/inPlace.ts';
import type { Sensor } from '../../sensors/Sensor.ts';
import type { Covariance } from './Covariance.ts';
import type { Transition } from './Method.ts';
import { RATE, type SensorStates, type StateLayout } from './StateLayout.ts';

/** In rad/√s. With a faultless gyro, this stands for the error of the integration. */
const LEAST_WALK = 1e-7;

/** The gyro that the filter follows, and what it has to say of one interval. */
export interface GyroFeed {
  /** Undefined while no gyro can be trusted. */
  sensor: Sensor | undefined;
  /** Undefined between its readings. */
  reading: Float64Array | undefined;
  /** The seconds over which its latest reading is the mean. */
  window: number;
}

/** How errors carry over a step in which the attitude follows a gyro. */
export class GyroModel implements Transition {
  /** The attitude before and after the step, its length and the mean rate; the filter sets them. */
  readonly attitudeBefore = new Float64Array(4);
  readonly attitudeAfter = new Float64Array(4);
  readonly meanRate = new Float64Array(3);
  length = 0;
  private readonly layout: StateLayout;
  private readonly feed: GyroFeed;
  private readonly turn = new Float64Array(4);
  private readonly matrix = new Float64Array(9);
  private readonly rateError = new Float64Array(3);
  private readonly unit = new Float64Array(3);

  constructor(layout: StateLayout, feed: GyroFeed) {
    this.layout = layout;
    this.feed = feed;
  }

  /** The body rate that a reading stands for, given the estimates of the gyro's errors. */
  calibrate(reading: Float64Array, values: Float64Array, out: Float64Array): void {
    const { bias, scale, misalignment } = this.states();
    for (let k = 0; k < 3; k++)
      out[k] = (reading[k] - (bias < 0 ? 0 : values[bias + k])) / (scale < 0 ? 1 : 1 + values[scale + k]);
    if (misalignment < 0) return;
    fromRotationVectorInto(values, misalignment, this.turn);
    this.turn[0] = -this.turn[0];
    rotateBackInto(this.turn, out, out);
  }

  linearise(rows: Float64Array): void {
    const { matrix, rateError, unit, meanRate } = this;
    const { bias, scale, misalignment } = this.states();
    turnBetweenInto(this.attitudeBefore, this.attitudeAfter, this.turn);
    backMatrixInto(this.turn, matrix);
    for (let k = 0; k < 3; k++) {
      copyInto(matrix, 3 * k, 3, rows, k * this.layout.size);
      for (let i = 0; i < 3; i++) rateError[i] = i === k ? -1 : 0;
      if (bias >= 0) this.writeColumn(bias + k, rows);
      copyInto(rateError, 0, 3, unit, 0);
      rateError[k] = -meanRate[k];
      if (scale >= 0) this.writeColumn(scale + k, rows);
      if (misalignment < 0) continue;
      crossInto(meanRate, unit, rateError);
      this.writeColumn(misalignment + k, rows);
    }
  }

  carry(error: Float64Array, out: Float64Array): void {
    const { rateError, unit: scratch, meanRate, turn, length } = this;
    const { bias, scale, misalignment } = this.states();
    for (let k = 0; k < 3; k++) {
      rateError[k] = -(bias < 0 ? 0 : error[bias + k]) - (scale < 0 ? 0 : meanRate[k] * error[scale + k]);
      scratch[k] = misalignment < 0 ? 0 : error[misalignment + k];
    }
    addCross(meanRate, scratch, -1, rateError);
    // The same turn by the mean rate is taken with the error and without it, so that only the error is left.
    for (let k = 0; k < 3; k++) scratch[k] = length * (meanRate[k] + rateError[k]);
    fromRotationVectorInto(error, 0, turn);
    turnInto(turn, scratch, 0, turn);
    for (let k = 0; k < 3; k++) scratch[k] = length * meanRate[k];
    fromRotationVectorInto(scratch, 0, this.matrix);
    normaliseInPlace(turn, 4);
    rotationBetweenInto(this.matrix, turn, out);
    copyInto(rateError, 0, 3, out, RATE);
  }

  /** @param filter Its `jitter` is the variance of the readings about what the dynamics predict. */
  addNoise({ values: p, stride: s }: Covariance, filter: { readonly boost: number; readonly jitter: number }): void {
    const { sensor, window } = this.feed;
    if (!sensor) return;
    const { noise, resolution, biasWalk } = sensor.errors;
    const { length, meanRate } = this;
    const density = noise * noise + (resolution * resolution * window) / 12 + LEAST_WALK * LEAST_WALK;
    // A rate that changes in a way that was not foreseen turns the body by a little more than its mean says.
    const coning = (dot3(meanRate, meanRate) * filter.jitter * window * window * window) / 16;
    for (let k = 0; k < 3; k++) {
      p[k * s + k] += (filter.boost * density + coning + (biasWalk * length) ** 2 / 3) * length;
      p[(RATE + k) * (s + 1)] += Math.max(density / window, filter.jitter / 2);
    }
  }

  private states(): SensorStates {
    return this.layout.sensors[this.feed.sensor?.index ?? 0];
  }

  /** The column of a state that adds `rateError` to the rate for each unit. On average it acts half a turn back. */
  private writeColumn(column: number, rows: Float64Array): void {
    const { matrix: m, rateError: e, length } = this;
    const { size } = this.layout;
    for (let i = 0; i < 3; i++) {
      rows[i * size + column] = (length / 2) * (e[i] + m[3 * i] * e[0] + m[3 * i + 1] * e[1] + m[3 * i + 2] * e[2]);
      rows[(RATE + i) * size + column] = e[i];
    }
  }
}
