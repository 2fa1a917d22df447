import { quote } from '../../input/quote.ts';
import { parseDecimal } from '../parseDecimal.ts';
import { refuseAt } from '../refuseAt.ts';

export interface Line {
  readonly line: number;
  /** Trimmed. */
  readonly text: string;
}

const LONGEST_LINE = 2000;

/** Those that hold anything. */
export function linesOf(text: string): Line[] {
  return text.split('\n').flatMap((raw, index) => {
    if (raw.length > LONGEST_LINE) refuseAt(index + 1, `is longer than the limit of ${LONGEST_LINE} characters`);
    const trimmed = raw.replaceAll('\u00a0', ' ').trim();
    return trimmed === '' ? [] : [{ line: index + 1, text: trimmed }];
  });
}

export function numberAt(line: number, text: string): number {
  const value = parseDecimal(text);
  return Number.isNaN(value) ? refuseAt(line, `${quote(text)} is not a number`) : value;
}

/** The numbers of a row, of which there must be `count`. */
export function numbersAt(line: number, cells: readonly string[], count: number): number[] {
  if (cells.length !== count) refuseAt(line, `has ${cells.length} numbers after the time, but should have ${count}`);
  return cells.map((cell) => numberAt(line, cell));
}
