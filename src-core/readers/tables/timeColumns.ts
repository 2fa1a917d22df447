import { quote } from '../../input/quote.ts';
import { unitFactor } from '../../input/unitFactor.ts';
import { Instant } from '../../time/Instant.ts';
import { DAY, J2000, UNIX_EPOCH_JULIAN_DATE, type TimeScale } from '../../time/timeScales.ts';
import { atLine, refuseAt } from '../refuseAt.ts';
import { columnKey, isMissing, isNumber, type Table, type TableRow } from '../Table.ts';
import type { TimeCount } from './choices.ts';
import { chosenNames } from './columnSets.ts';
import type { Reading } from './Reading.ts';
import { scaleNamed, zoneIn, type Statements } from './statements.ts';
import { takePhrases, wordsOf } from './words.ts';

export type Clock = (row: TableRow) => Instant;

/** The seconds from 1970 to the zero of each count. */
const ZERO_OF = {
  unix: 0,
  gps: 315_964_800,
  j2000: J2000,
  mjd: -40_587 * DAY,
  jd: -UNIX_EPOCH_JULIAN_DATE * DAY,
  spreadsheet: -25_569 * DAY,
};
/** GMAT's modified Julian date counts from 5 January 1941, and its A1 clock is this far ahead of TAI. */
const GMAT_DAYS_TO_MJD = 29_999.5;
const A1_MINUS_TAI = 0.034_381_7;
const WEEK = 7 * DAY;
/** Unix seconds of 2000 and 2100. No count in another unit falls between them. */
const THIS_CENTURY = [946_684_800, 4_102_444_800];

const TIME_WORD =
  /^(utcg?|time\w*|\w*time|epoch|date|t|ts|m?jd\w{0,3}|julian|gregorian|unix|posix|elapsed|epsec|seconds|gpst|tai|tdb|tt|et)$/;
/** Lengths of time, and the times of other things. */
const NOT_THE_CLOCK =
  /^(dt|delta|step|duration|up|uptime|runtime|lifetime|since|error|offset|delay|latency|received|rx|compute|settle|limit|solar|sidereal|age|constant)$/;

interface TimeName {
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

const firstCell = ({ rows }: Table, column: number): string =>
  rows.find(({ cells }) => !isMissing(cells[column]) && !/^0(\.0*)?$/.test(cells[column]))?.cells[column] ?? '0';

/** The columns that together give the time, and how. */
type Layout =
  | { readonly kind: 'text'; readonly parts: readonly TimeName[]; textOf(cells: readonly string[]): string }
  | { readonly kind: 'week' | 'count'; readonly parts: readonly TimeName[] };

function findLayout(table: Table, names: readonly string[]): Layout | undefined {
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
  const count = counts.find((name) => (countOf(name, table) ?? 'elapsed') !== 'elapsed') ?? counts.at(0);
  if (count) return { kind: 'count', parts: [count] };
  const other = dates.at(0) ?? clocks.at(0);
  return other && { kind: 'text', parts: [other], textOf: ([text]) => text };
}

export function hasTimes(table: Table): boolean {
  return findLayout(table, table.names) !== undefined;
}

const sizeOf = (table: Table, column: number): number => Math.abs(Number(firstCell(table, column).replace(',', '.')));

function countIn(table: Table, row: TableRow, column: number): number {
  return table.number(row, column, row.cells[column].replace(/(?<=\d) ?s$/, ''));
}

/** The seconds in the unit that a name gives. */
function unitOf({ words }: TimeName): number | undefined {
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

function unixUnit(size: number, zero = 0): number | undefined {
  return [1, 1e-3, 1e-6, 1e-9].find(
    (unit) => zero + size * unit >= THIS_CENTURY[0] && zero + size * unit < THIS_CENTURY[1] && size * unit > 1e8,
  );
}

function countOf(name: TimeName, table: Table, statedScale?: TimeScale): TimeCount | undefined {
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

function decideScale(reading: Reading, parts: readonly TimeName[], stated: Statements, usual: TimeScale): TimeScale {
  const { table } = reading;
  const column = table.column('time_system', 'time_scale');
  const inRows = column < 0 ? [] : [...new Set(table.rows.map(({ cells }) => cells[column]).filter(Boolean))];
  const ofRows =
    inRows.length === 0
      ? undefined
      : (inRows.length === 1 && scaleNamed(inRows[0])) || { unknown: inRows.slice(0, 3).join(', ') };
  if (column >= 0) reading.take(column, 'Time scale');
  const found = parts.find(({ scale }) => scale)?.scale ?? ofRows ?? stated.timeScale ?? usual;
  if (typeof found === 'string') return reading.decide('timeScale', found) ?? usual;
  return reading.decide('timeScale', undefined, `the time scale ${quote(found.unknown)} is not known`) ?? usual;
}

const DAY_AND_MONTH = /^(\d\d?)([-/])(\d\d?)\2(\d{4})\b/;

/** One date such as 13/03 settles the order for the whole column. */
function decideDateOrder(reading: Reading, column: number): string | undefined {
  const dates = reading.table.rows
    .map(({ cells }) => DAY_AND_MONTH.exec(cells[column]))
    .filter((date) => date !== null);
  const texts = dates.map(({ input }) => input);
  const lostSeconds = / \d\d?:\d\d$/.test(texts[0]) && new Set(texts).size < texts.length / 2;
  const doubtful = dates.find((date) => Number(date[1]) !== Number(date[3]));
  if (!doubtful) return undefined;
  const found = dates.some((date) => Number(date[1]) > 12)
    ? 'day-first'
    : dates.some((date) => Number(date[3]) > 12)
      ? 'month-first'
      : undefined;
  return reading.decide(
    'dateOrder',
    found,
    `${reading.table.names[column]}: ${quote(doubtful[0])} could have the day or the month first${lostSeconds ? ', and many rows share a time, as the seconds are missing' : ''}`,
  );
}

function textClock(reading: Reading, layout: Extract<Layout, { kind: 'text' }>, stated: Statements): Clock {
  const { table } = reading;
  const { parts } = layout;
  const name = table.names[parts[0].column];
  const order = decideDateOrder(reading, parts[0].column);
  const scale = decideScale(reading, parts, stated, 'UTC');
  const hasZone = (text: string): boolean => /:\d\d(\.\d*)? ?(Z|UTCG?|GMT|[+-]\d[\d:]*)+$|T\d{6}.*Z$/i.test(text);
  const found = parts.map(({ column }) => zoneIn(table.names[column])).find(Boolean) ?? stated.timeZone ?? '+00:00';
  let zone = '';
  if (scale === 'UTC' && !parts.some(({ column }) => hasZone(firstCell(table, column)))) {
    const question =
      typeof found === 'string'
        ? ''
        : `the times are in the zone ${quote(found.unknown)}, whose offset from UTC is not known`;
    zone = reading.decide('timeZone', typeof found === 'string' ? found : undefined, question) ?? '';
  }
  const early = parts[0].words.join('').includes('a1') && !reading.choices.timeScale ? -A1_MINUS_TAI : 0;
  return (row) =>
    atLine(row.line, name, () => {
      const given = layout.textOf(parts.map(({ column }) => row.cells[column]));
      const [, bare = given, ownScale] = /^(.*\d) ?(TAI|GPST?|TT|TDB|UT1)$/.exec(given) ?? [];
      const text = order ? bare.replace(DAY_AND_MONTH, order === 'day-first' ? '$4-$3-$1' : '$4-$1-$3') : bare;
      const zoned = zone === '' || zone === '+00:00' || hasZone(text) ? text : `${text} ${zone}`;
      return Instant.parse(zoned, (ownScale && scaleNamed(ownScale)) || scale).plus(early);
    });
}

function countClock(reading: Reading, name: TimeName, stated: Statements, start: Instant | undefined): Clock {
  const { table } = reading;
  const { column } = name;
  const [title, size] = [table.names[column], sizeOf(table, column)];
  const question = `${title}: ${quote(firstCell(table, column))} is a number, but nothing says what it counts`;
  const statedScale = typeof stated.timeScale === 'string' ? stated.timeScale : undefined;
  const count = reading.decide('timeCount', countOf(name, table, statedScale), question) ?? 'unix';
  if (count === 'elapsed') {
    const unit = unitOf(name) ?? 1;
    if (!start)
      refuseAt(table.headerLine, `${title} counts from a scenario's start, so import the table into a scenario`);
    return (row) => {
      const t = countIn(table, row, column) * unit;
      return Math.abs(t) < 1e9 ? start.plus(t) : refuseAt(row.line, `${t} is too large for seconds since the start`);
    };
  }
  const isOwnScale = count === 'gps' || count === 'unix';
  const usual = count === 'gps' ? 'GPS' : count === 'j2000' ? (name.key === 'et' ? 'TDB' : 'TT') : 'UTC';
  const scale = decideScale(reading, [name], isOwnScale ? {} : stated, usual);
  const isInDays = count === 'mjd' || count === 'jd' || count === 'spreadsheet';
  const unit = isInDays ? DAY : (unitOf(name) ?? unixUnit(size, ZERO_OF[count]) ?? 1);
  const isGmat = count === 'mjd' && /ModJulian$/.test(title) && !reading.choices.timeCount;
  const zero = ZERO_OF[count] + (isGmat ? GMAT_DAYS_TO_MJD * DAY : 0);
  const early = isGmat && /A1ModJulian$/.test(title) && !reading.choices.timeScale ? -A1_MINUS_TAI : 0;
  return (row) => {
    // Rounding removes what a count of days loses in its last digit.
    const seconds = countIn(table, row, column) * unit;
    return atLine(row.line, title, () =>
      Instant.fromClock(Number((zero + seconds).toFixed(isInDays ? 4 : 6)), scale).plus(early),
    );
  };
}

function weekClock(reading: Reading, [week, intoWeek]: readonly TimeName[]): Clock {
  const { table } = reading;
  const scale = reading.decide('timeScale', 'GPS');
  const unit = intoWeek.key.startsWith('itow') ? 1e-3 : (unitOf(intoWeek) ?? 1);
  return (row) => {
    const [weeks, seconds] = [table.number(row, week.column), countIn(table, row, intoWeek.column) * unit];
    if (weeks < 1024) refuseAt(row.line, `the GPS week ${weeks} is before 1999; add the 2048 weeks of its rollovers`);
    if (seconds > WEEK)
      refuseAt(
        row.line,
        `${table.names[intoWeek.column]}: is more seconds than a week has; if they are milliseconds, end the name in _ms`,
      );
    return atLine(row.line, '', () => Instant.fromClock(ZERO_OF.gps + weeks * WEEK + seconds, scale));
  };
}

/** Reads each row's time. `start` is that from which elapsed seconds count. */
export function clockOf(reading: Reading, stated: Statements, start: Instant | undefined): Clock {
  const { table } = reading;
  const layout = findLayout(table, chosenNames(reading)) ?? refuseAt(table.headerLine, 'there is no column of times');
  for (const { column } of layout.parts) reading.take(column, layout.parts.length > 1 ? 'Part of the time' : 'Time');
  if (layout.kind === 'text') return textClock(reading, layout, stated);
  if (layout.kind === 'week') return weekClock(reading, layout.parts);
  return countClock(reading, layout.parts[0], stated, start);
}
