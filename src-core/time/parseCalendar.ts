import { InputError } from '../input/InputError.ts';
import { quote } from '../input/quote.ts';
import { DAY } from './timeScales.ts';

/** A clock reading, in no particular time scale. */
export interface CalendarReading {
  /** The start of the minute, in seconds from 1970 at 86400 a day, with the zone taken off. */
  readonly minute: number;
  /** Under 61. */
  readonly second: number;
}

const MONTHS = 'JANUARY FEBRUARY MARCH APRIL MAY JUNE JULY AUGUST SEPTEMBER OCTOBER NOVEMBER DECEMBER'.split(' ');
const ZONE = String.raw`(?:Z|UTCG?|GMT)?(?:([+-])(\d\d?)(?::?(\d\d))?)?`;
const CLOCK = new RegExp(String.raw`(?:T|,? |_)(\d\d?):(\d\d)(?::(\d\d(?:[.,]\d*)?))? ?([AP]M)? ?${ZONE}$`);
const COMPACT_CLOCK = new RegExp(String.raw`(?<=^\d{8})[T_ ]?(\d\d)(\d\d)(\d\d(?:[.,]\d*)?)?()${ZONE}$`);
const WEEKDAY = /^(MON|TUE|WED|THU|FRI|SAT|SUN)[A-Z]*,? /;
const LONGEST = 80;

type Refuse = (cause: string) => never;

const UNREADABLE = 'is not a date and time; write it as 2026-03-01T12:00:00Z';

function monthNumber(name: string): number {
  return 1 + MONTHS.findIndex((month) => month.startsWith(name));
}

function yearMonthDay(date: string, refuse: Refuse): number[] {
  let parts = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)$/.exec(date) ?? /^(\d{4})(\d\d)(\d\d)$/.exec(date);
  if (parts) return parts.slice(1).map(Number);
  if ((parts = /^(\d\d?)(?:ST|ND|RD|TH|\.)?[- /]([A-Z]{3,9})[.,]?[- /](\d{4})$/.exec(date))) {
    return [Number(parts[3]), monthNumber(parts[2]), Number(parts[1])];
  }
  if ((parts = /^([A-Z]{3,9})\.? (\d\d?)(?:ST|ND|RD|TH)?,? (\d{4})$/.exec(date))) {
    return [Number(parts[3]), monthNumber(parts[1]), Number(parts[2])];
  }
  if ((parts = /^(\d{4})[- ]([A-Z]{3,9})[- ](\d\d?)$/.exec(date))) {
    return [Number(parts[1]), monthNumber(parts[2]), Number(parts[3])];
  }
  if ((parts = /^(\d\d?)([-/.])(\d\d?)\2(\d{4})$/.exec(date))) {
    const [first, second, year] = [parts[1], parts[3], parts[4]].map(Number);
    // Everyone who writes dots puts the day first.
    if (parts[2] === '.' || first > 12 || first === second) return [year, second, first];
    if (second > 12) return [year, first, second];
    refuse('could have the day or the month first; write the year first, as in 2026-03-01T12:00:00Z');
  }
  if (/^\d\d?[-/.]\w{1,3}[-/.]\d\d$/.test(date)) refuse('has a two-digit year; write it as 2026-03-01T12:00:00Z');
  return refuse(UNREADABLE);
}

function midnight(date: string, refuse: Refuse): number {
  const ordinal = /^(\d{4})-(\d{3})$/.exec(date);
  const [year, month, day] = ordinal ? [Number(ordinal[1]), 1, Number(ordinal[2])] : yearMonthDay(date, refuse);
  const found = new Date(Date.UTC(year, month - 1, day));
  const exists = found.getUTCFullYear() === year && (ordinal !== null || found.getUTCMonth() === month - 1);
  return exists ? found.getTime() / 1000 : refuse('is not a day of the calendar');
}

/** Reads ISO 8601, the day-of-year form of CCSDS, and the spellings of STK and spreadsheets that have one meaning. */
export function parseCalendar(text: string): CalendarReading {
  const refuse: Refuse = (cause) => {
    throw new InputError(`${quote(text)} ${cause}`);
  };
  if (text.length > LONGEST) refuse(UNREADABLE);
  const tidy = text.trim().toUpperCase().replace(/\s+/g, ' ').replace(WEEKDAY, '');
  const clock = CLOCK.exec(tidy) ?? COMPACT_CLOCK.exec(tidy);
  if (!clock) return { minute: midnight(tidy.replace(/ ?(Z|UTC)$/, ''), refuse), second: 0 };

  const day = midnight(tidy.slice(0, clock.index), refuse);
  const [, hours, minutes, seconds = '0', half, sign, zoneHours = '0', zoneMinutes = '0'] = clock;
  const hour = half ? (Number(hours) % 12) + (half === 'PM' ? 12 : 0) : Number(hours);
  const second = Number(seconds.replace(',', '.'));
  const sinceMidnight = hour * 3600 + Number(minutes) * 60;
  const pastMidnight = sinceMidnight >= DAY && sinceMidnight + second > DAY;
  if (pastMidnight || (half && Number(hours) > 12) || Number(minutes) > 59 || second >= 61) {
    refuse('is not a time of day');
  }
  if (Number(zoneHours) > 14 || Number(zoneMinutes) > 59) refuse('has a time zone that does not exist');
  const zone = (sign === '-' ? -60 : 60) * (Number(zoneHours) * 60 + Number(zoneMinutes));
  return { minute: day + sinceMidnight - zone, second };
}
