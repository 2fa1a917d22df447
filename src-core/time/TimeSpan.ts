import { InputError } from '../input/InputError.ts';
import { quote } from '../input/quote.ts';
import { intervalAt } from '../math/intervalAt.ts';
import { Instant } from './Instant.ts';
import { DAY } from './timeScales.ts';

/** An instant, or its text in any zone. */
export type Time = Instant | string;

const MAX_ENTRIES = 10_000_000;
const UNITS: Readonly<Record<string, number>> = { d: DAY, H: 3600, M: 60, S: 1, mS: 1e-3, uS: 1e-6 };
/** Times closer than this are the same time. */
const SLACK = 1e-9;

export function toInstant(time: Time): Instant {
  return typeof time === 'string' ? Instant.parse(time) : time;
}

/** Seconds, from a number of them or from text such as `1S`, `10M`, `1.5H`, `2d`, `500mS` or `20uS`. */
export function parseDuration(duration: number | string): number {
  const parts = typeof duration === 'string' ? /^(\d+(?:\.\d*)?|\.\d+) ?(d|H|M|S|mS|uS)$/.exec(duration.trim()) : null;
  const seconds = parts ? Number(parts[1]) * UNITS[parts[2]] : duration;
  if (typeof seconds === 'number' && seconds > 0 && Number.isFinite(seconds)) return seconds;
  throw new InputError(
    `${quote(String(duration))} is not a length of time above zero; give seconds, or a number with d, H, M, S, mS or uS`,
  );
}

/** A rising series of at least two instants. */
export class TimeSpan {
  readonly start: Instant;
  /** SI seconds since the start. */
  readonly seconds: Float64Array;
  /** Undefined if the entries are not evenly spaced. */
  readonly step: number | undefined;

  private constructor(start: Instant, seconds: Float64Array) {
    if (seconds.length < 2) throw new InputError('a time span needs at least two times');
    const late = seconds.findIndex((t, i) => i > 0 && !(t > seconds[i - 1]));
    if (late > 0) throw new InputError(`the times must rise, but entry ${late} is not after entry ${late - 1}`);
    this.start = start;
    this.seconds = seconds;
    const step = this.period / (seconds.length - 1);
    this.step = seconds.every((t, i) => Math.abs(t - i * step) < SLACK + 1e-14 * t) ? step : undefined;
  }

  /** It ends at the last whole step within the period. */
  static regular(start: Time, step: number | string = '1S', period: number | string = '10S'): TimeSpan {
    const stepSeconds = parseDuration(step);
    const steps = Math.floor((parseDuration(period) / stepSeconds) * (1 + 1e-14));
    if (steps < 1) throw new InputError(`the step, ${step}, is longer than the period, ${period}`);
    if (steps >= MAX_ENTRIES) throw new InputError(`a time span holds at most ${MAX_ENTRIES} times; use a longer step`);
    return new TimeSpan(
      toInstant(start),
      new Float64Array(steps + 1).map((_, i) => i * stepSeconds),
    );
  }

  static of(times: readonly Time[]): TimeSpan {
    const instants = times.map(toInstant);
    return new TimeSpan(
      instants[0],
      Float64Array.from(instants, (instant) => instant.secondsSince(instants[0])),
    );
  }

  /** From seconds after an epoch, which need not be the first entry. */
  static after(epoch: Time, seconds: ArrayLike<number>): TimeSpan {
    return new TimeSpan(
      toInstant(epoch).plus(seconds[0]),
      Float64Array.from(seconds, (t) => t - seconds[0]),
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

  at(index: number): Instant {
    return this.start.plus(this.secondsAt(index));
  }

  /** Each entry in UTC, as `2026-03-01 12:00:00`. */
  texts(decimals = 0): string[] {
    return Array.from(this.seconds, (t) => this.start.plus(t).toText(decimals));
  }

  nearest(time: Time): { instant: Instant; index: number } {
    const t = toInstant(time).secondsSince(this.start);
    const before = intervalAt(this.seconds, t);
    const index = t - this.seconds[before] <= this.seconds[before + 1] - t ? before : before + 1;
    return { instant: this.at(index), index };
  }

  contains(time: Time): boolean {
    const t = toInstant(time).secondsSince(this.start);
    return t >= -SLACK && t <= this.period + SLACK;
  }

  /** The time as an instant, if it lies within the span; otherwise an error. */
  require(time: Time): Instant {
    const instant = toInstant(time);
    if (this.contains(instant)) return instant;
    throw new InputError(`${instant.toIso()} is outside ${this.start.toIso()} to ${this.end.toIso()}`);
  }

  subset(indices: readonly number[]): TimeSpan {
    return TimeSpan.after(
      this.start,
      indices.map((index) => this.secondsAt(index)),
    );
  }

  /** Among entries at 0, 1, 5 and 6 s, a time at 2 s has the index 1.25. A time outside the span is an error. */
  fractionalIndex(time: Time): number {
    const t = this.require(time).secondsSince(this.start);
    const before = intervalAt(this.seconds, t);
    return before + (t - this.seconds[before]) / (this.seconds[before + 1] - this.seconds[before]);
  }

  private secondsAt(index: number): number {
    if (!(index in this.seconds)) throw new InputError(`there is no entry ${index} among ${this.length} times`);
    return this.seconds[index];
  }
}
