import { dot3 } from '../math/inPlace.ts';
import type { Sensor } from '../sensors/Sensor.ts';
import { ActuatorLayout } from '../spacecraft/ActuatorLayout.ts';
import { principalMoments } from '../spacecraft/inertia.ts';
import type { EstimatorContext } from './Estimator.ts';
import type { GyroFeed } from './filter/GyroModel.ts';
import type { Interval } from './filter/Interval.ts';
import { GAP } from './filter/Predictor.ts';
import type { SensorHealth } from './SensorHealth.ts';

/** In tesla: more than the Earth's field anywhere in orbit. */
const STRONGEST_FIELD = 7e-5;
/** A jump between readings is an outlier beyond this many standard deviations, plus twice what the torques could do. */
const JUMP_SIGMAS = 7;
/** A jump that lasts for more readings than this is real. */
const MOST_REJECTIONS = 2;
const JUMP_WEIGHT = 0.05;

interface Gyro {
  readonly sensor: Sensor;
  readonly health: SensorHealth;
  /** Its latest good reading, and when that came. */
  readonly latest: Float64Array;
  readAt: number;
  window: number;
  /** The running mean square of the jumps between its readings, on each axis. */
  jumpVariance: number;
}

/** Screens the gyros' readings, and chooses the least noisy one that works. The others stand by. */
export class GyroSelector implements GyroFeed {
  sensor: Sensor | undefined = undefined;
  reading: Float64Array | undefined = undefined;
  /** The chosen gyro's latest good reading, however old. */
  latest: Float64Array | undefined = undefined;
  window = NaN;
  readAt = NaN;
  private readonly gyros: readonly Gyro[];
  private readonly interval: Interval;
  private readonly actuators: ActuatorLayout;
  private readonly leastMoment: number;
  private readonly greatestMoment: number;
  /** The largest torque that the actuators have lately had, and the wheels' momentum. */
  private torque = 0;
  private stored = 0;

  constructor({ spacecraft }: EstimatorContext, healths: readonly SensorHealth[], interval: Interval) {
    this.gyros = healths
      .filter(({ sensor }) => sensor.type === 'gyro')
      .sort((a, b) => a.sensor.errors.noise - b.sensor.errors.noise)
      .map((health) => ({
        sensor: health.sensor,
        health,
        latest: new Float64Array(3),
        readAt: -Infinity,
        window: NaN,
        jumpVariance: 0,
      }));
    this.interval = interval;
    this.actuators = new ActuatorLayout(spacecraft);
    [this.leastMoment, , this.greatestMoment] = principalMoments(spacecraft.inertia);
  }

  /** @param usable Which of the readings have passed their sensors' own screening. */
  update(readings: readonly Float64Array[], usable: Uint8Array): void {
    const { gyros, interval } = this;
    this.sensor = this.reading = this.latest = undefined;
    if (gyros.length > 0) this.boundTorque();
    for (let i = 0; i < gyros.length; i++) {
      const gyro = gyros[i];
      const { sensor } = gyro;
      const isRead = usable[sensor.index] === 1 && this.take(gyro, readings[sensor.index]);
      const isAwaited = interval.to - gyro.readAt < sensor.interval * (1 - 1e-6);
      if (this.sensor || !(isRead || isAwaited)) continue;
      this.sensor = sensor;
      this.latest = gyro.latest;
      this.reading = isRead ? gyro.latest : undefined;
      this.window = gyro.window;
      this.readAt = gyro.readAt;
    }
  }

  private take(gyro: Gyro, reading: Float64Array): boolean {
    const { sensor, health, latest } = gyro;
    const { noise, resolution } = sensor.errors;
    const elapsed = this.interval.to - gyro.readAt;
    const window = elapsed > GAP * sensor.interval ? sensor.interval : elapsed;
    if (elapsed < Infinity && !this.interval.isGap) {
      const rate = Math.sqrt(dot3(latest, latest));
      const possible =
        (2 * elapsed * (this.torque + rate * (this.greatestMoment * rate + this.stored))) / this.leastMoment;
      const sigma = Math.sqrt(Math.max((2 * noise * noise) / window + resolution * resolution, gyro.jumpVariance));
      let jump = 0;
      for (let k = 0; k < 3; k++) jump = Math.max(jump, Math.abs(reading[k] - latest[k]));
      if (sigma > 0 && jump - possible > JUMP_SIGMAS * sigma && health.rejections < MOST_REJECTIONS) {
        health.reject((jump - possible) / sigma);
        return false;
      }
      if (health.rejections === MOST_REJECTIONS && jump - possible > JUMP_SIGMAS * sigma) health.forgive();
      gyro.jumpVariance += JUMP_WEIGHT * (Math.max(0, jump - possible) ** 2 / 2 - gyro.jumpVariance);
    }
    health.accept();
    for (let k = 0; k < 3; k++) latest[k] = reading[k];
    gyro.readAt = this.interval.to;
    gyro.window = window;
    return true;
  }

  private boundTorque(): void {
    const { from, to, commands, momentaBefore, momentaAfter } = this.interval;
    const { rods, torquers } = this.actuators;
    const { interval, delay } = this.gyros[0].sensor;
    if (!(to > from)) return;
    let torque = 0;
    this.stored = 0;
    for (let i = 0; i < rods.count; i++) torque += STRONGEST_FIELD * Math.abs(commands[rods.offset + i]);
    for (let i = 0; i < torquers.count; i++) torque += Math.abs(commands[torquers.offset + i]);
    for (let i = 0; i < momentaAfter.length; i++) {
      torque += Math.abs(momentaAfter[i] - momentaBefore[i]) / (to - from);
      this.stored += Math.abs(momentaAfter[i]);
    }
    // A reading tells of the past, so a torque counts for a while after it has ended.
    this.torque = Math.max(torque, this.torque / (1 + (to - from) / (3 * (interval + delay))));
  }
}
