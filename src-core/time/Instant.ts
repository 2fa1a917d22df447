import { InputError } from '../input/InputError.ts';
import { quote } from '../input/quote.ts';
import { taiMinusUtc, utcAt } from './leapSeconds.ts';
import { parseCalendar } from './parseCalendar.ts';
import { aheadOfTai, DAY, J2000, type TimeScale } from './timeScales.ts';

const JULIAN_DATE_OF_J2000 = 2451545;
const FARTHEST_SECONDS = 300 * 365.25 * DAY;

/** A moment, to far better than a microsecond. Differences are SI seconds, so they count leap seconds. */
export class Instant {
  /** The TAI clock, in whole seconds from 1970 and the part of a second. One double would keep only 0.2 µs. */
  private readonly whole: number;
  private readonly fraction: number;

  private constructor(whole: number, seconds: number) {
    const carry = Math.floor(seconds);
    this.whole = whole + carry;
    this.fraction = seconds - carry;
  }

  /** Text with no zone is UTC, unless another scale is given. */
  static parse(text: string, scale: TimeScale = 'UTC', ut1MinusUtc = 0): Instant {
    const { minute, second } = parseCalendar(text);
    if (second >= 60 && (scale !== 'UTC' || taiMinusUtc(minute + 60) === taiMinusUtc(minute))) {
      throw new InputError(`${quote(text)} has a second 60, but no leap second fell in that minute`);
    }
    return Instant.atReading(minute, second, scale, ut1MinusUtc);
  }

  /** From what a clock of that scale has counted since it read 1970-01-01 00:00:00, at 86400 s a day. */
  static fromClock(seconds: number, scale: TimeScale = 'UTC'): Instant {
    if (!(Math.abs(seconds) < FARTHEST_SECONDS))
      throw new InputError('the time is over 300 years from 1970; check what it counts');
    const whole = Math.floor(seconds);
    // A double of this size has no more digits than these.
    return Instant.atReading(whole, Number((seconds - whole).toFixed(6)), scale, 0);
  }

  private static atReading(minute: number, second: number, scale: TimeScale, ut1MinusUtc: number): Instant {
    if (scale === 'UTC' || scale === 'UT1') {
      return new Instant(minute + taiMinusUtc(minute), second - (scale === 'UT1' ? ut1MinusUtc : 0));
    }
    const roughTai = minute + second - aheadOfTai(scale, minute);
    return new Instant(minute, second - aheadOfTai(scale, roughTai));
  }

  /** From a UTC count that skips leap seconds, as JavaScript's Date keeps it. */
  static fromUnixSeconds(seconds: number): Instant {
    return new Instant(taiMinusUtc(seconds), seconds);
  }

  plus(seconds: number): Instant {
    const whole = Math.trunc(seconds);
    return new Instant(this.whole + whole, this.fraction + (seconds - whole));
  }

  secondsSince(other: Instant): number {
    return this.whole - other.whole + (this.fraction - other.fraction);
  }

  /** `2026-03-01T12:00:00Z`, with as many decimals as the time needs, up to six, or as many as asked for. */
  toIso(decimals?: number): string {
    const text = this.format('UTC', decimals);
    return `${decimals === undefined ? text.replace(/\.?0+$/, '') : text}Z`;
  }

  /** `2026-03-01 12:00:00`, in UTC. */
  toText(decimals = 0): string {
    return this.format('UTC', decimals).replace('T', ' ');
  }

  /** What a clock of that scale reads: `2026-03-01T12:00:37.000000`. */
  format(scale: TimeScale, decimals = 6, ut1MinusUtc = 0): string {
    const ticksPerSecond = 10 ** decimals;
    // Rounding comes before the calendar, so that 23:59:59.9999999 can carry into a leap second.
    const ticks = Math.round((this.fraction + (scale === 'UTC' ? 0 : this.ahead(scale, ut1MinusUtc))) * ticksPerSecond);
    const carry = Math.floor(ticks / ticksPerSecond);
    const { utc, leap } = scale === 'UTC' ? utcAt(this.whole + carry) : { utc: this.whole + carry, leap: false };
    const text = new Date(utc * 1000).toISOString().slice(0, -5);
    const tail = decimals > 0 ? `.${String(ticks - carry * ticksPerSecond).padStart(decimals, '0')}` : '';
    return (leap ? `${text.slice(0, -2)}60` : text) + tail;
  }

  /** What a clock of that scale has counted since it read 2000-01-01 12:00:00, at 86400 s a day. */
  secondsSinceJ2000(scale: TimeScale, ut1MinusUtc = 0): number {
    return this.whole - J2000 + (this.fraction + this.ahead(scale, ut1MinusUtc));
  }

  julianDate(scale: TimeScale, ut1MinusUtc = 0): number {
    return JULIAN_DATE_OF_J2000 + this.secondsSinceJ2000(scale, ut1MinusUtc) / DAY;
  }

  julianCenturies(scale: TimeScale = 'TT', ut1MinusUtc = 0): number {
    return this.secondsSinceJ2000(scale, ut1MinusUtc) / (36525 * DAY);
  }

  /** For JavaScript's Date, which has no leap seconds: one reads as the second after it. */
  toUnixSeconds(): number {
    return this.secondsSinceJ2000('UTC') + J2000;
  }

  /** 2026.5 is the middle of 2026. */
  decimalYear(): number {
    const milliseconds = this.toUnixSeconds() * 1000;
    const year = new Date(milliseconds).getUTCFullYear();
    return year + (milliseconds - Date.UTC(year, 0)) / (Date.UTC(year + 1, 0) - Date.UTC(year, 0));
  }

  private ahead(scale: TimeScale, ut1MinusUtc: number): number {
    if (scale !== 'UTC' && scale !== 'UT1') return aheadOfTai(scale, this.whole + this.fraction);
    const { utc, leap } = utcAt(this.whole);
    return utc - this.whole + Number(leap) + (scale === 'UT1' ? ut1MinusUtc : 0);
  }
}
