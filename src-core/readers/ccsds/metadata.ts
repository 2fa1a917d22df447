import { InputError } from '../../input/InputError.ts';
import { quote } from '../../input/quote.ts';
import type { Frame } from '../../orbit/frames.ts';
import { Instant } from '../../time/Instant.ts';
import { TIME_SCALES, type TimeScale } from '../../time/timeScales.ts';
import type { Stretch } from '../collectSegments.ts';
import type { Identity } from '../FlightData.ts';
import { atLine, refuseAt } from '../refuseAt.ts';
import { frameNamed, SUPPORTED_FRAMES } from '../frameNames.ts';
import type { Keywords } from './Keywords.ts';
import type { DataRow, Section } from './Message.ts';

export const words = (text: string): string[] => text.trim().split(/\s+/);

export const HEADER = words('CREATION_DATE ORIGINATOR MESSAGE_ID CLASSIFICATION');
export const OBJECT = words('OBJECT_NAME OBJECT_ID CENTER_NAME TIME_SYSTEM');
export const SPAN = words('START_TIME USEABLE_START_TIME USEABLE_STOP_TIME STOP_TIME INTERPOLATION_DEGREE');

export const STATE = words('X Y Z X_DOT Y_DOT Z_DOT');
/** What an OMM and an OPM have in common. */
export const SINGLE_EPOCH = [
  ...HEADER,
  ...OBJECT,
  ...words(`REF_FRAME REF_FRAME_EPOCH EPOCH SEMI_MAJOR_AXIS ECCENTRICITY INCLINATION RA_OF_ASC_NODE ARG_OF_PERICENTER
    MEAN_ANOMALY GM MASS SOLAR_RAD_AREA SOLAR_RAD_COEFF DRAG_AREA DRAG_COEFF COV_REF_FRAME`),
  ...STATE.flatMap((row, i) => STATE.slice(0, i + 1).map((column) => `C${row}_${column}`)),
];

/** Runs every check, and refuses all that fail at once: a file of Mars is in a frame of Mars too. */
export function checkAll(...checks: (() => unknown)[]): void {
  const problems = checks.flatMap((check) => {
    try {
      check();
      return [];
    } catch (error) {
      if (error instanceof InputError) return error.problems;
      throw error;
    }
  });
  if (problems.length > 0) throw new InputError(problems);
}

export function requireEarth(keywords: Keywords): void {
  const { text, line } = keywords.require('CENTER_NAME');
  if (text.toUpperCase() !== 'EARTH') refuseAt(line, `the centre is ${quote(text)}, but only the Earth is supported`);
}

export function frameOf(keywords: Keywords): Frame {
  const { text, line } = keywords.require('REF_FRAME');
  return frameNamed(text) ?? refuseAt(line, `the frame ${quote(text)} is not supported; it can be ${SUPPORTED_FRAMES}`);
}

export function scaleOf(keywords: Keywords): TimeScale {
  return keywords.choice('TIME_SYSTEM', TIME_SCALES);
}

/** The standards allow one time system in a message. */
export function sharedScale(sections: readonly Section[]): TimeScale {
  const first = sections[0].keywords.require('TIME_SYSTEM');
  for (const { keywords } of sections) {
    const { text, line } = keywords.require('TIME_SYSTEM');
    if (text.toUpperCase() === first.text.toUpperCase()) continue;
    refuseAt(
      line,
      `the time system is ${quote(text)} here but ${quote(first.text)} at line ${first.line}; a message has only one`,
    );
  }
  return scaleOf(sections[0].keywords);
}

export function identityOf(keywords: Keywords): Identity {
  const [name, designator, number] = ['OBJECT_NAME', 'OBJECT_ID', 'NORAD_CAT_ID'].map((key) =>
    keywords.find(key)?.text.slice(0, 100),
  );
  const catalogueNumber = /^\d{1,9}([.,]0+)?$/.test(number ?? '') ? parseInt(number ?? '') : undefined;
  return { name: name ?? designator ?? number ?? 'Unnamed', designator, catalogueNumber, line: keywords.line };
}

/** The numbers of these names, which in KVN stand in this order from `offset`. A name may have a second spelling after a |. */
export function numbersOf(row: DataRow, names: readonly string[], offset = 0): number[] {
  if (!row.names) return row.values.slice(offset, offset + names.length);
  return names.map((name) => {
    const index = row.names?.findIndex((own) => name.split('|').includes(own)) ?? -1;
    return index >= 0
      ? row.values[index]
      : refuseAt(row.line, `${name.split('|')[0]} is missing from the state that begins here`);
  });
}

/** A segment's rows with their times read. In KVN, each must hold one of the given counts of numbers. */
export function stretchOf(
  { keywords, rows }: Section,
  scale: TimeScale,
  counts: readonly number[],
  valuesOf: (row: DataRow, time: Instant) => number[],
): Stretch {
  const samples = rows.map((row) => {
    const time = atLine(row.line, '', () => Instant.parse(row.epoch, scale));
    if (!row.names && !counts.includes(row.values.length)) {
      refuseAt(row.line, `has ${row.values.length} numbers after the time, but should have ${counts.join(' or ')}`);
    }
    return { line: row.line, time, values: valuesOf(row, time) };
  });
  const bound = (end: string): Instant | undefined =>
    keywords.optionalTime(`USEABLE_${end}_TIME`, scale) ?? keywords.optionalTime(`${end}_TIME`, scale);
  return { line: keywords.line, samples, from: bound('START'), until: bound('STOP') };
}
