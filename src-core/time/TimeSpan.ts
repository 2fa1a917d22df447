import { InputError } from '../input/InputError.ts';
import { quote } from '../input/quote.ts';
import { intervalAt } from '../math/intervalAt.ts';
import type { Instant } from './Instant.ts';
import { clockOf, toDate, toInstant, type Time, type Zone } from './Time.ts';
import { DAY, type TimeScale } from './timeScales.ts';

export { toInstant, type Time, type Zone };

export interface SpanOptions {
  /** The zone or time scale of text that states none, whether the span reads it or writes it. UTC by default. */
  readonly zone?: Zone;
}

const MAX_ENTRIES = 10_000_000;
const UNITS: Readonly<Record<string, number>> = { d: DAY, H: 3600, M: 60, S: 1, mS: 1e-3, uS: 1e-6 };
/** Times closer than this are the same time. */
const SLACK = 1e-9;

const isOne = (times: Time | readonly Time[]): times is Time => !Array.isArray(times);

/** Seconds, from a number of them or from text such as `1S`, `10M`, `1.5H`, `2d`, `500mS` or `20uS`. */
export function parseDuration(duration: number | string): number {
  const parts = typeof duration === 'string' ? /^(\d+(?:\.\d*)?|\.\d+) ?(d|H|M|S|mS|uS)$/.exec(duration.trim()) : null;
  const seconds = parts ? Number(parts[1]) * UNITS[parts[2]] : duration;
  if (typeof seconds === 'number' && seconds > 0 && Number.isFinite(seconds)) return seconds;
  throw new InputError(
    `${quote(String(duration))} is not a length of time above zero; give seconds, or a number with d, H, M, S, mS or uS`,
  );
}

/** A rising series of instants. It has at least two, unless it is a part of another. */
export class TimeSpan {
  readonly start: Instant;
  /** SI seconds since the start. */
  readonly seconds: Float64Array;
  /** Undefined if the entries are not evenly spaced, or there is only one. */
  readonly step: number | undefined;
  readonly zone: Zone;

  private constructor(start: Instant, seconds: Float64Array, zone: Zone) {
    if (seconds.length === 0) throw new InputError('a time span needs at least one time');
    const late = seconds.findIndex((t, i) => i > 0 && !(t > seconds[i - 1]));
    if (late > 0) throw new InputError(`the times must rise, but entry ${late} is not after entry ${late - 1}`);
    this.start = start;
    this.seconds = seconds;
    this.zone = zone;
    const step = this.period / (seconds.length - 1);
    this.step = seconds.every((t, i) => Math.abs(t - i * step) < SLACK + 1e-14 * t) ? step : undefined;
  }

  /** It ends at the last whole step within the period. */
  static regular(
    start: Time,
    step: number | string = '1S',
    period: number | string = '10S',
    { zone = 'UTC' }: SpanOptions = {},
  ): TimeSpan {
    const stepSeconds = parseDuration(step);
    const steps = Math.floor((parseDuration(period) / stepSeconds) * (1 + 1e-14));
    if (steps < 1) throw new InputError(`the step, ${step}, is longer than the period, ${period}`);
    if (steps >= MAX_ENTRIES) throw new InputError(`a time span holds at most ${MAX_ENTRIES} times; use a longer step`);
    const seconds = new Float64Array(steps + 1).map((_, i) => i * stepSeconds);
    return new TimeSpan(toInstant(start, zone), seconds, zone);
  }

  static of(times: readonly Time[], { zone = 'UTC' }: SpanOptions = {}): TimeSpan {
    requireTwo(times);
    const instants = times.map((time) => toInstant(time, zone));
    const seconds = Float64Array.from(instants, (instant) => instant.secondsSince(instants[0]));
    return new TimeSpan(instants[0], seconds, zone);
  }

  /** From seconds after an epoch, which need not be the first entry. */
  static after(epoch: Time, seconds: ArrayLike<number>, { zone = 'UTC' }: SpanOptions = {}): TimeSpan {
    requireTwo(seconds);
    return TimeSpan.restarted(toInstant(epoch, zone), seconds, zone);
  }

  private static restarted(epoch: Instant, seconds: ArrayLike<number>, zone: Zone): TimeSpan {
    return new TimeSpan(
      epoch.plus(seconds[0] ?? 0),
      Float64Array.from(seconds, (t) => t - seconds[0]),
      zone,
    );
  }

  get length(): number {
    return this.seconds.length;
  }

  get period(): number {
    return this.seconds[this.seconds.length - 1];
  }

  get end(): Instant {
    return this.start.plus(this.period);
  }

  /** A negative index counts from the end. */
  at(index: number): Instant {
    return this.start.plus(this.secondsAt(index));
  }

  instants(): Instant[] {
    return Array.from(this.seconds, (t) => this.start.plus(t));
  }

  dates(): Date[] {
    return this.instants().map(toDate);
  }

  /** Each entry as `2026-03-01 12:00:00`, in the span's own zone or in another zone or time scale. */
  texts(decimals = 0, zone = this.zone): string[] {
    return this.instants().map(clockOf(zone, decimals));
  }

  julianDates(scale: TimeScale): Float64Array {
    return Float64Array.from(this.instants(), (instant) => instant.julianDate(scale));
  }

  /** Far finer than Julian dates, which keep only 40 µs. */
  secondsSinceJ2000(scale: TimeScale): Float64Array {
    return Float64Array.from(this.instants(), (instant) => instant.secondsSinceJ2000(scale));
  }

  nearest(time: Time): { instant: Instant; index: number } {
    const t = this.secondsOf(time);
    const before = intervalAt(this.seconds, t);
    const index = this.seconds[before + 1] - t < t - this.seconds[before] ? before + 1 : before;
    return { instant: this.at(index), index };
  }

  contains(time: Time): boolean;
  contains(times: readonly Time[]): boolean[];
  contains(times: Time | readonly Time[]): boolean | boolean[] {
    if (!isOne(times)) return times.map((time) => this.contains(time));
    const t = this.secondsOf(times);
    return t >= -SLACK && t <= this.period + SLACK;
  }

  /** The time as an instant, if it lies within the span; otherwise an error. */
  require(time: Time): Instant {
    const instant = toInstant(time, this.zone);
    if (this.contains(instant)) return instant;
    throw new InputError(`${instant.toIso()} is outside ${this.start.toIso()} to ${this.end.toIso()}`);
  }

  /** The indices must be in order of time. Negative ones count from the end. */
  subset(indices: readonly number[]): TimeSpan {
    const seconds = indices.map((index) => this.secondsAt(index));
    return TimeSpan.restarted(this.start, seconds, this.zone);
  }

  /** As an array's `slice`, and of those entries every `stride`th. */
  slice(from?: number, until?: number, stride = 1): TimeSpan {
    if (!(Number.isInteger(stride) && stride > 0)) throw new InputError('the stride must be a whole number above zero');
    const seconds = this.seconds.subarray(from, until).filter((_, i) => i % stride === 0);
    return TimeSpan.restarted(this.start, seconds, this.zone);
  }

  /** Among entries at 0, 1, 5 and 6 s, a time at 2 s has the index 1.25. A time outside the span is an error. */
  fractionalIndex(time: Time): number;
  fractionalIndex(times: readonly Time[]): number[];
  fractionalIndex(times: Time | readonly Time[]): number | number[] {
    if (!isOne(times)) return times.map((time) => this.fractionalIndex(time));
    const t = this.secondsOf(this.require(times));
    if (this.length === 1) return 0;
    const before = intervalAt(this.seconds, t);
    return before + (t - this.seconds[before]) / (this.seconds[before + 1] - this.seconds[before]);
  }

  private secondsOf(time: Time): number {
    return toInstant(time, this.zone).secondsSince(this.start);
  }

  private secondsAt(index: number): number {
    const seconds = Number.isInteger(index) ? this.seconds.at(index) : undefined;
    if (seconds === undefined) throw new InputError(`there is no entry ${index} among ${this.length} times`);
    return seconds;
  }
}

function requireTwo({ length }: ArrayLike<unknown>): void {
  if (length < 2) throw new InputError('a time span needs at least two times');
}
