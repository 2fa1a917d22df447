import { nearestName } from '../../input/parseFields.ts';
import { quote } from '../../input/quote.ts';
import { Instant } from '../../time/Instant.ts';
import type { TimeScale } from '../../time/timeScales.ts';
import { parseDecimal } from '../parseDecimal.ts';
import { atLine, refuseAt } from '../refuseAt.ts';

export interface Value {
  readonly text: string;
  readonly line: number;
  readonly unit?: string;
}

/** The standards fix these units, so a file that states another is not what it seems. */
const UNITS: readonly (readonly [keyword: RegExp, unit: string])[] = [
  [/^[XYZ]$/, 'km'],
  [/^[XYZ]_DOT$/, 'km/s'],
  [/^MEAN_MOTION$/, 'rev/day'],
  [/^(INCLINATION|RA_OF_ASC_NODE|ARG_OF_PERICENTER|MEAN_ANOMALY|ANGLE_\d|SPIN_(ALPHA|DELTA|ANGLE))$/, 'deg'],
  [/^(ANGVEL_[XYZ]|ANGLE_\d_DOT|SPIN_ANGLE_VEL)$/, 'deg/s'],
];
/** An OPM repeats these for each manoeuvre. */
const REPEATABLE = /^MAN_/;
const IGNORED = /^(COMMENT$|USER_DEFINED)/;

export function numberIn(keyword: string, { text, line, unit }: Value): number {
  const value = parseDecimal(text);
  if (Number.isNaN(value)) {
    const hint = /^[+-]?\d*,\d/.test(text) ? '; CCSDS needs a decimal point' : '';
    refuseAt(line, `${keyword}: ${quote(text)} is not a number${hint}`);
  }
  const expected = unit && UNITS.find(([pattern]) => pattern.test(keyword))?.[1];
  if (expected && unit.toLowerCase() !== expected)
    refuseAt(line, `${keyword}: the unit must be ${expected}, not ${quote(unit)}`);
  return value;
}

/** The keywords of one part of a message, each with its line. One with no value counts as left out. */
export class Keywords {
  /** Where the part begins. */
  readonly line: number;
  private readonly values = new Map<string, Value>();
  private repeated?: { keyword: string; line: number };

  constructor(line: number) {
    this.line = line;
  }

  add(name: string, value: Value): void {
    const keyword = name.toUpperCase();
    if (IGNORED.test(keyword) || value.text === '') return;
    if (!this.values.has(keyword)) this.values.set(keyword, value);
    else if (!REPEATABLE.test(keyword)) this.repeated ??= { keyword, line: value.line };
  }

  /** Refuses a keyword that is repeated, or not among those known. */
  allowOnly(known: readonly string[]): void {
    for (const [keyword, { line }] of this.values) {
      if (known.includes(keyword)) continue;
      const meant = nearestName(keyword, known);
      const hint = meant && !this.values.has(meant) ? `; did you mean ${meant}?` : '';
      refuseAt(line, `${quote(keyword)} is not a keyword of this part of the message${hint}`);
    }
    if (this.repeated) {
      const { keyword, line } = this.repeated;
      refuseAt(line, `${keyword} is given twice; the first is at line ${this.require(keyword).line}`);
    }
  }

  find(keyword: string): Value | undefined {
    return this.values.get(keyword);
  }

  require(keyword: string): Value {
    return this.values.get(keyword) ?? refuseAt(this.line, `${keyword} is missing from the part that begins here`);
  }

  /** In capitals, which must be among the choices. */
  choice<Choice extends string>(keyword: string, choices: readonly Choice[]): Choice {
    const { text, line } = this.require(keyword);
    const chosen = choices.find((choice) => choice === text.toUpperCase());
    return chosen ?? refuseAt(line, `${keyword}: ${quote(text)} is not supported; it can be ${choices.join(', ')}`);
  }

  number(keyword: string): number {
    return numberIn(keyword, this.require(keyword));
  }

  time(keyword: string, scale: TimeScale): Instant {
    const { text, line } = this.require(keyword);
    return atLine(line, keyword, () => Instant.parse(text, scale));
  }

  optionalTime(keyword: string, scale: TimeScale): Instant | undefined {
    return this.values.has(keyword) ? this.time(keyword, scale) : undefined;
  }
}
