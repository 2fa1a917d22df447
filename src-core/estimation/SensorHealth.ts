import type { Problem } from '../input/InputError.ts';
import { countOf } from '../math/countOf.ts';
import { formatSeconds } from '../math/formatQuantity.ts';
import { columnStem, type Sensor } from '../sensors/Sensor.ts';

/** A noisy sensor never repeats a whole reading. One axis may by chance, and more so if it is rounded, but not this often. */
const STUCK_REPEATS = { whole: 4, axis: 12, rounded: 30 };
/** After this many readings that are missing, or rejected in a row, the sensor itself is named. */
const SILENT_READINGS = 10;
const PERSISTENT = 10;
/** In standard deviations. A rejected reading nearer than this may be honest noise, so it is not reported. */
const CLEAR_OUTLIER = 6.5;

/** The first stretch of time in which something was wrong, and how many there were. */
class Episodes {
  count = 0;
  from = NaN;
  to = NaN;
  private isOpen = false;

  open(from: number): void {
    if (!this.isOpen && this.count++ === 0) this.from = from;
    this.isOpen = true;
  }

  close({ t }: { readonly t: number }): void {
    if (!this.isOpen) return;
    if (this.count === 1) this.to = t;
    this.isOpen = false;
  }

  describe(): string {
    const end = Number.isNaN(this.to) ? 'on' : `to ${formatSeconds(this.to)}`;
    return `from ${formatSeconds(this.from)} ${end}${this.count > 1 ? `, and ${countOf(this.count - 1, 'more time')}` : ''}`;
  }
}

/** Screens one sensor's readings, and remembers what went wrong with it. */
export class SensorHealth {
  readonly sensor: Sensor;
  /** The time of the frame in hand. */
  t = NaN;
  /** The number of its readings in a row that the filter has rejected. */
  rejections = 0;
  private readonly previous: Float64Array;
  /** How often in a row each number of the reading has repeated itself, and when it last changed. */
  private readonly repeats: Int32Array;
  private readonly changedAt: Float64Array;
  /** When it last gave a reading, or last had a reason not to. */
  private excusedAt = NaN;
  private missedFrames = 0;
  private rejectedSince = NaN;
  private clearRejections = 0;
  private outliers = 0;
  private firstOutlier = NaN;
  private readonly stuck = new Episodes();
  private readonly silent = new Episodes();
  private readonly saturated = new Episodes();
  private readonly disagreeing = new Episodes();

  constructor(sensor: Sensor) {
    this.sensor = sensor;
    this.previous = new Float64Array(sensor.columns.length).fill(NaN);
    this.repeats = new Int32Array(sensor.columns.length);
    this.changedAt = new Float64Array(sensor.columns.length);
  }

  /** Whether a reading has arrived and can be used. */
  screen({ t }: { readonly t: number }, reading: Float64Array): boolean {
    const { previous, repeats, changedAt } = this;
    this.t = t;
    let largest = 0;
    let isNew = true;
    for (let k = 0; k < reading.length; k++) {
      const size = Math.abs(reading[k]);
      if (!(size < Infinity)) return false;
      if (size > largest) largest = size;
    }
    for (let k = 0; k < reading.length; k++) {
      const value = reading[k];
      if (value === previous[k]) {
        repeats[k]++;
        isNew = false;
      } else {
        repeats[k] = 0;
        changedAt[k] = t;
        previous[k] = value;
      }
    }
    this.excuse();
    this.silent.close(this);
    if (largest >= this.sensor.errors.range) {
      this.saturated.open(t);
      return false;
    }
    this.saturated.close(this);
    if (!isNew || largest === 0) return this.isLive(largest === 0);
    this.stuck.close(this);
    return true;
  }

  /** Whether the latest reading is a new one, as far as its noise shows. */
  private isLive(isZero: boolean): boolean {
    const { repeats, sensor } = this;
    const { noise, resolution } = sensor.errors;
    // A real cell reads exactly zero in the dark, and rounding can hide a small noise.
    const mayRepeat = !(noise > resolution / 2) || (repeats.length === 1 && isZero);
    let least = repeats[0];
    let stillest = 0;
    for (let k = 1; k < repeats.length; k++) {
      least = Math.min(least, repeats[k]);
      if (repeats[k] > repeats[stillest]) stillest = k;
    }
    // The largest part of a unit vector or a quaternion hardly moves, so only the others' axes are judged one by one.
    const onAxis = sensor.sees ? least : repeats[stillest];
    const isStuck =
      !mayRepeat &&
      (resolution > 0 ? onAxis >= STUCK_REPEATS.rounded : least >= STUCK_REPEATS.whole || onAxis >= STUCK_REPEATS.axis);
    if (isStuck) this.stuck.open(this.changedAt[stillest]);
    else this.stuck.close(this);
    return !isStuck && (mayRepeat || resolution > 0 || (least === 0 && !isZero));
  }

  /** It has a reason to give no reading now: it is blind, or may be. */
  excuse(): void {
    this.excusedAt = this.t;
    this.missedFrames = 0;
  }

  /** It gave no reading, and nothing kept it from giving one. */
  miss(): void {
    if (this.excusedAt === this.t) return;
    if (Number.isNaN(this.excusedAt)) this.excusedAt = this.t;
    const { interval, delay } = this.sensor;
    if (++this.missedFrames >= SILENT_READINGS && this.t - this.excusedAt > SILENT_READINGS * interval + delay) {
      this.silent.open(this.excusedAt);
    }
  }

  /** @param sigmas How far off the reading was. */
  reject(sigmas: number): void {
    if (this.rejections++ === 0) this.rejectedSince = this.t;
    if (sigmas > CLEAR_OUTLIER) this.clearRejections++;
    if (this.clearRejections >= PERSISTENT) this.disagreeing.open(this.rejectedSince);
  }

  accept(): void {
    if (this.rejections === 0) return;
    if (this.clearRejections > 0 && this.clearRejections < PERSISTENT) {
      if (this.outliers === 0) this.firstOutlier = this.rejectedSince;
      this.outliers += this.clearRejections;
    }
    this.forgive();
  }

  /** The rejections so far were the filter's fault. */
  forgive(): void {
    this.disagreeing.close(this);
    this.rejections = this.clearRejections = 0;
  }

  warnings(): Problem[] {
    const { sensor, stuck, silent, saturated, disagreeing, outliers } = this;
    const messages = [
      silent.count > 0 &&
        `${Number.isNaN(silent.to) ? 'is dead: it gives' : 'has a gap: it gives'} no readings ${silent.describe()}`,
      stuck.count > 0 && `is stuck on one reading ${stuck.describe()}, and is left out meanwhile`,
      saturated.count > 0 && `is at the end of its range ${saturated.describe()}, and is left out meanwhile`,
      disagreeing.count > 0 &&
        stuck.count === 0 &&
        `disagrees with the estimate ${disagreeing.describe()}, and is left out meanwhile; check its axis and its stated errors`,
      outliers > 0 &&
        `has ${countOf(outliers, 'outlier')}, ${outliers > 1 ? 'the first ' : ''}at ${formatSeconds(this.firstOutlier)}, which the estimator left out`,
    ];
    const stem = columnStem(sensor);
    return messages.flatMap((message) =>
      message
        ? [{ path: ['spacecraft', 'sensors', sensor.index], message: `${sensor.label} (${stem}) ${message}` }]
        : [],
    );
  }
}
