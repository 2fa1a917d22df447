import { copyInto, turnInto } from '../math/inPlace.ts';
import { Random } from '../math/Random.ts';
import type { Scene, Sensor } from './Sensor.ts';
import { SensorErrors } from './SensorErrors.ts';
import type { Sky } from './Sky.ts';

export const STATUS = { sees: 0, blind: 1, failed: 2 } as const;

/** The true spacecraft at one step, as all its sensors share it. */
export interface Surroundings {
  readonly stepIndex: number;
  readonly attitude: Float64Array;
  readonly rate: Float64Array;
  /** The integral of the body rate since the start. */
  readonly turned: Float64Array;
  readonly dipole: Float64Array;
  readonly sky: Sky;
}

/** One sensor on the true spacecraft: when it reads, with which errors, and when the reading arrives. */
export class SimulatedSensor {
  readonly sensor: Sensor;
  readonly errors: SensorErrors;
  /** What arrives at this step; NaN if nothing does. */
  readonly reading: Float64Array;
  status: number = STATUS.sees;
  /** Steps from one reading to the next. */
  readonly stride: number;
  private readonly world: Surroundings;
  private readonly scene: { -readonly [Key in keyof Scene]: Scene[Key] };
  /** Readings on their way, as a ring with a place for each step of the delay. */
  private readonly queue: readonly Float64Array[];
  private readonly latest: Float64Array;
  private readonly turnedBefore = new Float64Array(3);
  private readonly isGyro: boolean;
  private timeBefore = NaN;

  /** @param sensor With its interval and delay in whole steps. */
  constructor(sensor: Sensor, world: Surroundings, step: number, seed: number) {
    const nothing = (): Float64Array => new Float64Array(sensor.columns.length).fill(NaN);
    this.sensor = sensor;
    this.world = world;
    this.isGyro = sensor.type === 'gyro';
    this.errors = new SensorErrors(sensor.errors, new Random(seed, 'sensor', sensor.columns[0]));
    this.stride = Math.round(sensor.interval / step);
    this.queue = Array.from({ length: Math.round(sensor.delay / step) }, nothing);
    this.reading = nothing();
    this.latest = nothing();
    const attitude = sensor.errors.misalignment > 0 ? new Float64Array(4) : world.attitude;
    const { rate, dipole, sky } = world;
    this.scene = { attitude, rate, meanRate: new Float64Array(3), elapsed: sensor.interval, dipole, sky };
  }

  /** Call once for each step, the first too. */
  update(): void {
    const { queue, reading, latest } = this;
    const { stepIndex } = this.world;
    const taken = (this.stride === 1 || stepIndex % this.stride === 0) && this.take();
    const sent = queue.length === 0 ? reading : queue[stepIndex % queue.length];
    if (sent !== reading) copyInto(sent, 0, reading.length, reading, 0);
    for (let k = 0; k < sent.length; k++) sent[k] = taken ? latest[k] : NaN;
  }

  /** Returns whether it has a reading, which is then in `latest`. */
  private take(): boolean {
    const { sensor, scene, errors, world, turnedBefore } = this;
    const { t } = world.sky;
    if (t >= sensor.failsAt || (t >= sensor.sticksAt && !Number.isNaN(this.latest[0]))) {
      this.status = STATUS.failed;
      return t < sensor.failsAt;
    }
    const isFirst = Number.isNaN(this.timeBefore);
    if (!isFirst) {
      scene.elapsed = t - this.timeBefore;
      if (sensor.errors.biasWalk > 0) errors.walk(scene);
    }
    for (let k = 0; k < 3 && this.isGyro; k++) {
      scene.meanRate[k] = isFirst ? world.rate[k] : (world.turned[k] - turnedBefore[k]) / scene.elapsed;
      turnedBefore[k] = world.turned[k];
    }
    this.timeBefore = t;
    if (scene.attitude !== world.attitude) turnInto(world.attitude, errors.misalignment, 0, scene.attitude);
    const sees = sensor.sees === undefined || sensor.sees(scene.attitude, scene.rate, scene.sky, 0);
    this.status = sees ? STATUS.sees : STATUS.blind;
    if (sees) sensor.read(scene, errors, this.latest);
    return sees;
  }
}
