import { quote } from '../../input/quote.ts';
import { ASTRONOMICAL_UNIT, KM } from '../../orbit/constants.ts';
import type { Frame } from '../../orbit/frames.ts';
import { Instant } from '../../time/Instant.ts';
import { DAY, UNIX_EPOCH_JULIAN_DATE, type TimeScale } from '../../time/timeScales.ts';
import type { Sample } from '../collectSegments.ts';
import { orbitEntry, type FlightData } from '../FlightData.ts';
import { atLine, refuseAt } from '../refuseAt.ts';
import type { Account } from '../series.ts';
import { checkSampleCount } from '../sizeLimits.ts';
import { orbitOfSeries } from '../stateSeries.ts';
import { linesOf, numberAt, type Line } from './lines.ts';

const STATE = ['X', 'Y', 'Z', 'VX', 'VY', 'VZ'];
/** The kilometres in the unit of length, and the seconds in that of time. */
const UNITS: Readonly<Record<string, readonly [number, number]>> = {
  'KM-S': [1, 1],
  'KM-D': [1, DAY],
  'AU-D': [ASTRONOMICAL_UNIT / KM, DAY],
};

interface Entry {
  readonly line: number;
  readonly julianDate: number;
  readonly cells: Map<string, string>;
}

export function looksLikeHorizons(head: string): boolean {
  return /^\s*\$\$SOE/m.test(head);
}

/** With labels, as `X = 1.0`; with commas; or bare, in the order of the names above the data. */
function entriesOf(rows: readonly Line[], names: readonly string[]): Entry[] {
  const entries: Entry[] = [];
  for (const { line, text } of rows) {
    const labelled = [...text.matchAll(/\b([A-Z]{1,2}) ?=\s*(\S+)/g)];
    const latest = entries.at(-1);
    if (/^\d{7}\.\d*\s*(,|=|$)/.test(text)) {
      const cells = text.includes(',') ? text.split(',').map((cell, i) => [names[i], cell.trim()] as const) : [];
      entries.push({ line, julianDate: parseFloat(text), cells: new Map(cells) });
    } else if (!latest) refuseAt(line, 'a row should start with a Julian date');
    else if (labelled.length > 0) for (const [, name, cell] of labelled) latest.cells.set(name, cell);
    else for (const cell of text.split(/\s+/)) latest.cells.set(STATE[latest.cells.size] ?? '', cell);
  }
  return entries;
}

function frameOf({ line, text }: Line, plane: Line | undefined): Frame {
  const said = `${text} ${plane?.text ?? ''}`;
  if (/B1950|FK4|of date|body equator/i.test(said) || !/ICRF|J2000/i.test(said))
    refuseAt(line, `the frame ${quote(said.trim())} is not supported; ask Horizons for ICRF or the ecliptic of J2000`);
  return /ecliptic/i.test(said) ? 'ECLIPTIC' : 'GCRF';
}

/** A vector table of JPL Horizons, about the Earth's centre. */
export function readHorizons(text: string, account: Account): FlightData {
  const lines = linesOf(text);
  const [first, last] = ['$$SOE', '$$EOE'].map((mark) => lines.findIndex((line) => line.text.startsWith(mark)));
  const { line } = lines[first];
  if (last < first) refuseAt(lines[lines.length - 1].line, 'the file ends before $$EOE, so it may be cut short');
  const header = lines.slice(0, first);
  const find = (key: RegExp): Line | undefined => {
    const found = header.findLast((each) => each.text.includes(':') && key.test(each.text));
    return found && { line: found.line, text: found.text.replace(/^[^:]*:|\{.*/g, '').trim() };
  };
  const require = (key: string): Line =>
    find(new RegExp(`^${key}`, 'i')) ??
    refuseAt(line, `the line "${key}" is missing above; export a vector table with its whole header`);

  const centre = require('Center body name');
  if (!/^Earth \(399\)/i.test(centre.text))
    refuseAt(centre.line, `the centre is ${quote(centre.text)}, but only the Earth is supported`);
  const site = find(/^Center-site name/i);
  if (site && !/BODY CENTER|GEOCENTRIC/i.test(site.text))
    refuseAt(site.line, `the origin is ${quote(site.text)}, but must be the Earth's centre (500@399)`);
  const type = find(/^Output type/i);
  if (type && !/^GEOMETRIC cartesian/i.test(type.text))
    refuseAt(type.line, `${quote(type.text)} cannot be used; ask Horizons for geometric vectors`);
  const units = require('Output units');
  const unit = units.text.split(/[\s,]/)[0].toUpperCase();
  if (!Object.hasOwn(UNITS, unit)) refuseAt(units.line, `the units ${quote(units.text)} are not supported`);
  const [kilometres, seconds] = UNITS[unit];
  const frame = frameOf(require('Reference frame'), find(/^Coordinate syste?m/i));

  const heading =
    header.findLast((each) => /^JD\w*\b/.test(each.text)) ??
    refuseAt(line, 'the names of the columns, from JDTDB on, are missing above');
  const scale: TimeScale = heading.text.startsWith('JDUT') ? 'UTC' : heading.text.startsWith('JDTT') ? 'TT' : 'TDB';
  const entries = entriesOf(
    lines.slice(first + 1, last),
    heading.text.split(',').map((name) => name.trim()),
  );
  checkSampleCount(entries.length, 'states');
  const names = entries[0]?.cells.has('VX') ? STATE : STATE.slice(0, 3);
  const samples = entries.map(({ line: at, julianDate, cells }): Sample => ({
    line: at,
    time: atLine(at, '', () =>
      Instant.fromClock(Number(((julianDate - UNIX_EPOCH_JULIAN_DATE) * DAY).toFixed(4)), scale),
    ),
    values: names.map((name, i) => {
      const cell = cells.get(name) ?? refuseAt(at, `${name} is missing from the state that begins here`);
      return (numberAt(at, cell) * kilometres) / (i < 3 ? 1 : seconds);
    }),
  }));
  const name = require('Target body name')
    .text.replace(/\s*\((spacecraft|-?\d+)\)/g, '')
    .slice(0, 100);
  return { orbits: [orbitEntry({ name, line }, () => orbitOfSeries({ name, line, samples, frame }, account))] };
}
