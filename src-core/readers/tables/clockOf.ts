import { quote } from '../../input/quote.ts';
import { Instant } from '../../time/Instant.ts';
import { DAY, type TimeScale } from '../../time/timeScales.ts';
import { atLine, refuseAt } from '../refuseAt.ts';
import type { Table, TableRow } from '../Table.ts';
import { chosenNames } from './columnSets.ts';
import type { Reading } from './Reading.ts';
import { scaleNamed, zoneIn, type Statements } from './statements.ts';
import {
  findLayout,
  firstCell,
  kindOfCount,
  sizeOf,
  unitOf,
  unixUnit,
  ZERO_OF,
  type Layout,
  type TimeName,
} from './timeColumns.ts';

export type Clock = (row: TableRow) => Instant;

/** GMAT's modified Julian date counts from 5 January 1941, and its A1 clock is this far ahead of TAI. */
const GMAT_DAYS_TO_MJD = 29_999.5;
const A1_MINUS_TAI = 0.034_381_7;
const WEEK = 7 * DAY;

function countIn(table: Table, row: TableRow, column: number): number {
  return table.number(row, column, row.cells[column].replace(/(?<=\d) ?s$/, ''));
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
  const count = reading.decide('timeCount', kindOfCount(name, table, statedScale), question) ?? 'unix';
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
