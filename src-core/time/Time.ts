import { InputError } from '../input/InputError.ts';
import { quote } from '../input/quote.ts';
import { Instant } from './Instant.ts';
import { parseCalendar } from './parseCalendar.ts';
import { DAY, TIME_SCALES, type TimeScale } from './timeScales.ts';

/** An instant, a JavaScript Date, or text. */
export type Time = Instant | Date | string;

/** The clock that text without a zone is read by: a time scale, a zone such as `Europe/Rome`, or an offset such as `+01:00`. */
export type Zone = TimeScale | (string & {});

const isScale = (zone: Zone): zone is TimeScale => (TIME_SCALES as readonly string[]).includes(zone);

/** Gives the seconds by which the zone's clocks are ahead of UTC, at a Unix time. */
function offsetsOf(zone: string): (unixSeconds: number) => number {
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat('en', { timeZone: zone, timeZoneName: 'longOffset' });
  } catch {
    throw new InputError(`${quote(zone)} is not a time zone or scale; give one such as Europe/Rome, +01:00 or TAI`);
  }
  return (unixSeconds) => {
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /GMT([+-])(\d\d):(\d\d)(?::(\d\d))?/.exec(format.format(1000 * unixSeconds)) ?? [];
    return (sign === '-' ? -1 : 1) * (3600 * Number(hours) + 60 * Number(minutes) + Number(seconds));
  };
}

/** Only text with no zone can take one more. */
function hasZone(text: string): boolean {
  try {
    parseCalendar(`${text.trim()}Z`);
    return false;
  } catch {
    return true;
  }
}

function parseLocal(text: string, zone: string): Instant {
  const { minute, second } = parseCalendar(text);
  const offsetAt = offsetsOf(zone);
  const nearby = new Set([offsetAt(minute - DAY), offsetAt(minute + DAY)]);
  const fitting = [...nearby].filter((offset) => offsetAt(minute - offset) === offset);
  if (fitting.length === 1) return Instant.fromUnixSeconds(minute - fitting[0]).plus(second);
  const fault = fitting.length === 0 ? 'is skipped' : 'comes twice';
  throw new InputError(
    `${quote(text)} ${fault} in ${zone}, where the clocks change; write it with its offset from UTC`,
  );
}

/** `zone` applies only to text that states none. */
export function toInstant(time: Time, zone: Zone = 'UTC'): Instant {
  if (time instanceof Date) {
    const milliseconds = time.getTime();
    if (Number.isNaN(milliseconds)) throw new InputError('the Date is not valid');
    const whole = Math.floor(milliseconds / 1000);
    return Instant.fromUnixSeconds(whole).plus((milliseconds - 1000 * whole) / 1000);
  }
  if (typeof time !== 'string') return time;
  if (zone === 'UTC' || hasZone(time)) return Instant.parse(time);
  return isScale(zone) ? Instant.parse(time, zone) : parseLocal(time, zone);
}

/** To the nearest millisecond. A Date has no leap seconds, so one reads as the second after it. */
export function toDate(instant: Instant): Date {
  return new Date(Math.round(1000 * instant.toUnixSeconds()));
}

/** Gives what the zone's clocks read at an instant, as `2026-03-01 12:00:00`. */
export function clockOf(zone: Zone, decimals: number): (instant: Instant) => string {
  if (isScale(zone)) return (instant) => instant.format(zone, decimals).replace('T', ' ');
  const offsetAt = offsetsOf(zone);
  return (instant) => {
    // Only the minute is shifted, so that a leap second stays one.
    const utc = instant.toText(decimals);
    const { minute } = parseCalendar(utc);
    return new Date(1000 * (minute + offsetAt(minute))).toISOString().slice(0, 16).replace('T', ' ') + utc.slice(16);
  };
}
