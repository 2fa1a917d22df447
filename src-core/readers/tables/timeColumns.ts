import { unitFactor } from '../../input/unitFactor.ts';
import { DAY, J2000, UNIX_EPOCH_JULIAN_DATE, type TimeScale } from '../../time/timeScales.ts';
import { columnKey, isMissing, isNumber, type Table } from '../Table.ts';
import type { TimeCount } from './choices.ts';
import { scaleNamed } from './statements.ts';
import { takePhrases, wordsOf } from './words.ts';

/** The seconds from 1970 to the zero of each count. */
export const ZERO_OF = {
  unix: 0,
  gps: 315_964_800,
  j2000: J2000,
  mjd: -40_587 * DAY,
  jd: -UNIX_EPOCH_JULIAN_DATE * DAY,
  spreadsheet: -25_569 * DAY,
};
/** Unix seconds of 2000 and 2100. No count in another unit falls between them. */
const THIS_CENTURY = [946_684_800, 4_102_444_800];

const TIME_WORD =
  /^(utcg?|time\w*|\w*time|epoch|date|t|ts|m?jd\w{0,3}|julian|gregorian|unix|posix|elapsed|epsec|seconds|gpst|tai|tdb|tt|et)$/;
/** Lengths of time, and the times of other things. */
const NOT_THE_CLOCK =
  /^(dt|delta|step|duration|up|uptime|runtime|lifetime|since|error|offset|delay|latency|received|rx|compute|settle|limit|solar|sidereal|age|constant)$/;

export interface TimeName {
  readonly column: number;
  /** Run together, without the scale. */
  readonly key: string;
  readonly words: readonly string[];
  readonly scale?: TimeScale;
}

function timeNamesOf(names: readonly string[], units: readonly string[]): TimeName[] {
  return names.map((name, column) => {
    const unit = units[column] && !name.toLowerCase().endsWith(units[column].toLowerCase()) ? units[column] : '';
    const all = wordsOf(name && `${name.replace(/(?<=jd)(?=utc|t[adt])/i, ' ')} ${unit}`);
    const { found, rest } = takePhrases(all, (phrase) => (phrase === 'A1' ? 'TAI' : scaleNamed(phrase)));
    return { column, key: columnKey(rest.join('')), words: all.map((word) => word.toLowerCase()), scale: found.at(-1) };
  });
}

export const firstCell = ({ rows }: Table, column: number): string =>
  rows.find(({ cells }) => !isMissing(cells[column]) && !/^0(\.0*)?$/.test(cells[column]))?.cells[column] ?? '0';

/** The columns that together give the time, and how. */
export type Layout =
  | { readonly kind: 'text'; readonly parts: readonly TimeName[]; textOf(cells: readonly string[]): string }
  | { readonly kind: 'week' | 'count'; readonly parts: readonly TimeName[] };

export function findLayout(table: Table, names: readonly string[]): Layout | undefined {
  const all = timeNamesOf(names, table.units);
  const named = (pattern: RegExp): TimeName | undefined => all.find(({ key }) => pattern.test(key));
  const clocks = all.filter(
    ({ words, column, key }) =>
      (words.some((word, i) => TIME_WORD.test(word) && (word !== 't' || i === 0)) ||
        (words[0] === 'gps' && /^s(ecs?)?$/.test(key))) &&
      (!words.some((word) => NOT_THE_CLOCK.test(word)) || /since(start|epoch|j2000|19[78]0)/.test(key)) &&
      !/^(planner|simulation|spacecraft|orbit|initial|campaign|goals|start)\b/i.test(names[column]),
  );
  const holding = (pattern: RegExp): TimeName[] =>
    clocks.filter(({ column }) => pattern.test(firstCell(table, column)));
  const [timeOfDay] = holding(/^\d\d?:\d\d/);
  const dates = holding(/^(?!\d\d?:)(.*\d[-/. ]\w+[-/., ]+\d|\d{4}-\d{3}|\d{8}T|(19|20)\d{6}(\d{6}(\.\d*)?)?$)/).filter(
    ({ column, key }) => !isNumber(firstCell(table, column)) || /^(date|datetime|time|epoch|)$/.test(key),
  );
  const whole = dates.filter(({ column }) => /\d:\d|\dT\d|^\d{14}/.test(firstCell(table, column)));
  const date = whole.find(({ scale }) => scale === 'UTC') ?? whole.at(0);
  if (date) return { kind: 'text', parts: [date], textOf: ([text]) => text };
  if (dates.length > 0 && timeOfDay)
    return { kind: 'text', parts: [dates[0], timeOfDay], textOf: (cells) => cells.join(' ') };

  const secondsOfDay = named(/^(sod|secs?ofday|secondsofday|timeofday|time|seconds?)(s|sec)?$/);
  if (
    dates.length > 0 &&
    secondsOfDay &&
    secondsOfDay !== dates[0] &&
    isNumber(firstCell(table, secondsOfDay.column))
  ) {
    const textOf = ([day, cell]: readonly string[]): string => {
      const seconds = Number(cell.replace(',', '.'));
      const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, Number((seconds % 60).toFixed(6))];
      return `${day} ${parts.map((part) => (part < 10 ? `0${part}` : part)).join(':')}`;
    };
    return { kind: 'text', parts: [dates[0], secondsOfDay], textOf };
  }

  const calendar = [
    /^(year|yr|yyyy)$/,
    /^(month|mon?)$/,
    /^(day|dd|doy|dayofyear)$/,
    /^(hours?|hr|hh)$/,
    /^(minutes?|min)$/,
    /^(seconds?|sec|ss)$/,
  ].map(named);
  if (calendar[0] && calendar[2] && calendar[3]) {
    const hasMonth = calendar[1] !== undefined;
    const textOf = (cells: readonly string[]): string => {
      const [day, hour, minute = '0', second = '0'] = cells.slice(hasMonth ? 2 : 1);
      const twoDigits = (cell: string): string => cell.replace(/^\d(?!\d)/, '0$&');
      return `${cells[0]}-${hasMonth ? `${cells[1]}-${day}` : day.padStart(3, '0')} ${hour}:${twoDigits(minute)}:${twoDigits(second)}`;
    };
    return { kind: 'text', parts: calendar.filter((part) => part !== undefined), textOf };
  }
  const [week, intoWeek] = [
    named(/^(gnss)?(week|wn)(number|num|no)?(weeks?|s)?$/),
    named(/^(gnss)?(i?tow|sow|(time|seconds?|secs?)(of|into)week|weeksec\w*|seconds?|secs?)(m?s|sec)?$/),
  ];
  if (week && intoWeek) return { kind: 'week', parts: [week, intoWeek] };

  const counts = clocks.filter(
    ({ column }) => isNumber(firstCell(table, column)) && !dates.some((each) => each.column === column),
  );
  const count = counts.find((name) => (kindOfCount(name, table) ?? 'elapsed') !== 'elapsed') ?? counts.at(0);
  if (count) return { kind: 'count', parts: [count] };
  const other = dates.at(0) ?? clocks.at(0);
  return other && { kind: 'text', parts: [other], textOf: ([text]) => text };
}

export function hasTimes(table: Table): boolean {
  return findLayout(table, table.names) !== undefined;
}

export const sizeOf = (table: Table, column: number): number =>
  Math.abs(Number(firstCell(table, column).replace(',', '.')));

/** The seconds in the unit that a name gives. */
export function unitOf({ words }: TimeName): number | undefined {
  const spelt = words.slice(1).map((word) =>
    word
      .replace(/^milli\w*|^msec/, 'ms')
      .replace(/^micro\w*|^usec/, 'us')
      .replace(/^nano\w*/, 'ns'),
  );
  return (
    spelt.map((word) => unitFactor(word, 's')).find(Boolean) ?? (/^(epsec|seconds)$/.test(words[0]) ? 1 : undefined)
  );
}

export function unixUnit(size: number, zero = 0): number | undefined {
  return [1, 1e-3, 1e-6, 1e-9].find(
    (unit) => zero + size * unit >= THIS_CENTURY[0] && zero + size * unit < THIS_CENTURY[1] && size * unit > 1e8,
  );
}

export function kindOfCount(name: TimeName, table: Table, statedScale?: TimeScale): TimeCount | undefined {
  const size = sizeOf(table, name.column);
  const text = name.words.join('');
  if (/mjd|mod(ified)?julian/.test(text)) return 'mjd';
  if (/jd|julian/.test(text)) return size > 2e6 ? 'jd' : undefined;
  if (/unix|posix|1970/.test(text)) return 'unix';
  if (/j2000|^et$/.test(text)) return 'j2000';
  if (name.scale === 'GPS') return unixUnit(size, ZERO_OF.gps) ? 'gps' : undefined;
  if (unixUnit(size)) return (name.scale ?? statedScale ?? 'UTC') === 'UTC' ? 'unix' : undefined;
  return unitOf(name) !== undefined || text === 't' ? 'elapsed' : undefined;
}
