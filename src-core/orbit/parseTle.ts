import { alpha5ToNumber } from 'satellite.js';
import { InputError } from '../input/InputError.ts';
import { quote } from '../input/quote.ts';
import { Instant } from '../time/Instant.ts';
import { DAY } from '../time/timeScales.ts';
import type { MeanElements } from './orbitSchema.ts';

/** Each problem's `line` is 1 or 2, within the set. */
export interface Tle {
  readonly elements: MeanElements;
  readonly warnings: readonly { message: string; line: number }[];
}

export const TLE_LENGTH = 69;
const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)$/;

/** Both forms capture the same fields. The first holds to the columns; the second is for text whose spaces were lost. */
const LAYOUTS = [
  [
    /^1 (.{5}). .{8} (.{5}\..{8}) .{10} .{8} (.{8}) (.) .{4}(?:\S?$|\S )/,
    /^1 +(\w?\d{1,5}) ?[UCS]? +(?:\d{5} ?[A-Z]{1,3} +)?(\d{5}\.\d{8}) +\S+ +\S+ +(\S+) +(\d) +\d{2,5}$/,
  ],
  [
    /^2 (.{5}) (.{3}\..{4}) (.{3}\..{4}) (.{7}) (.{3}\..{4}) (.{3}\..{4}) (.{2}\..{8}).{5}(?:\S?$|\S )/,
    /^2 +(\w?\d{1,5}) +(\S+\.\d{4}) +(\S+\.\d{4}) +(\d{7}) +(\S+\.\d{4}) +(\S+\.\d{4}) +(\d\d?\.\d{8}) *\d{2,6}$/,
  ],
];

/** Undoes what web pages and word processors do to a line. */
export function tidyTleLine(line: string): string {
  return line
    .replace(/[\u200b-\u200d\ufeff]/g, '')
    .replace(/\s/g, ' ')
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .trim();
}

function checksum(text: string): number {
  let sum = 0;
  for (const character of text) sum += character === '-' ? 1 : Number(character) || 0;
  return sum % 10;
}

function splitLine(raw: string, line: number, warnings: Tle['warnings'][number][]): string[] {
  const text = tidyTleLine(raw).toUpperCase();
  const refuse = (message: string): never => {
    throw new InputError({ message, line });
  };
  if (!text.startsWith(`${line} `)) refuse(`line ${line} of an element set must start with "${line} "`);
  const [columns, words] = LAYOUTS[line - 1];
  const aligned = columns.exec(text);
  if (aligned) {
    const expected = checksum(text.slice(0, TLE_LENGTH - 1));
    if (text.length < TLE_LENGTH)
      warnings.push({ line, message: 'has no checksum, so a slip in it would go unnoticed' });
    else if (text[TLE_LENGTH - 1] !== String(expected)) {
      refuse(
        `the checksum should be ${expected}, not ${text[TLE_LENGTH - 1]}; a character has changed, so copy it again`,
      );
    }
    return aligned.slice(1).map((value) => value.trim());
  }
  // Out of its columns, only the checksum shows that a line is whole.
  const loose = words.exec(text);
  if (loose && text.endsWith(String(checksum(text.slice(0, -1))))) return loose.slice(1);
  return refuse(
    `the columns have shifted or the line is cut short (it has ${text.length} characters, and should have ${TLE_LENGTH}); copy it again as plain text`,
  );
}

function number(text: string, line: number, name: string, max: number): number {
  const value = DECIMAL.test(text) ? Number(text) : NaN;
  if (value >= 0 && value <= max) return value;
  throw new InputError({ line, message: `the ${name}, ${quote(text)}, is not a number from 0 to ${max}` });
}

/** `18400-3` is 0.184e-3. Very small terms are published with two digits of exponent. */
function dragTerm(text: string): number {
  const parts = /^([+-]?)(\d{5})([+ -]\d\d?)$/.exec(text);
  if (parts) return Number(`${parts[1]}0.${parts[2]}e${parts[3].trim()}`);
  if (/^0*$/.test(text)) return 0;
  throw new InputError({ line: 1, message: `the drag term, ${quote(text)}, is not of the form 18400-3` });
}

function epochOf(text: string): string {
  const shortYear = number(text.slice(0, 2), 1, "epoch's year", 99);
  const year = shortYear + (shortYear < 57 ? 2000 : 1900);
  const day = number(text.slice(2).trim(), 1, "epoch's day of the year", 367);
  return Instant.fromUnixSeconds(Date.UTC(year, 0, Math.floor(day)) / 1000)
    .plus((day % 1) * DAY)
    .toIso();
}

export function parseTle(first: string, second: string): Tle {
  const warnings: Tle['warnings'][number][] = [];
  const [object, epoch, drag, theory] = splitLine(first, 1, warnings);
  const [other, inclination, raan, eccentricity, perigee, anomaly, motion] = splitLine(second, 2, warnings);
  const catalogueNumber = alpha5ToNumber(object);
  if (!Number.isInteger(catalogueNumber) || catalogueNumber < 0) {
    throw new InputError({ line: 1, message: `${quote(object)} is not a catalogue number` });
  }
  if (alpha5ToNumber(other) !== catalogueNumber) {
    throw new InputError({ line: 2, message: `the lines are of different objects, ${object} and ${other}` });
  }
  if (theory === '4') {
    throw new InputError({
      line: 1,
      message: 'the elements are for SGP4-XP (ephemeris type 4); only SGP4 is supported',
    });
  }
  const elements: MeanElements = {
    type: 'omm',
    catalogue_number: catalogueNumber,
    epoch: epochOf(epoch),
    mean_motion_rev_day: number(motion, 2, 'mean motion', 20),
    eccentricity: number(`.${eccentricity.padStart(7, '0')}`, 2, 'eccentricity', 1),
    inclination_deg: number(inclination, 2, 'inclination', 180),
    raan_deg: number(raan, 2, 'ascending node', 360),
    argument_of_perigee_deg: number(perigee, 2, 'argument of perigee', 360),
    mean_anomaly_deg: number(anomaly, 2, 'mean anomaly', 360),
    bstar_per_earth_radius: dragTerm(drag),
  };
  return { elements, warnings };
}
