import { parseDecimal } from '../../src-core/readers/parseDecimal.ts';

/** Reads a number as people type it: `1e-3`, `0,5`, `−2`, `1 000`. Null if it is none. */
export function parseNumber(text: string): number | null {
  const ungrouped = text.trim().replace(/(?<=\d)[ \u00a0\u202f](?=\d{3}(?!\d))/g, '');
  const value = parseDecimal(ungrouped.replace(',', '.'));
  return Number.isNaN(value) ? null : value;
}

/** Text for an input: short, and free of the dust that a change of unit leaves. */
export function numberText(value: number, digits = 12, { decades }: { decades?: boolean } = {}): string {
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  if (size === 0) return '0';
  const exponential = rounded.toExponential().replace('e+', 'e');
  if (size < 1e-3) return exponential;
  return size >= 1e4 && (decades || exponential.length < String(rounded).length - 1) ? exponential : String(rounded);
}

/** Reads cells copied from a spreadsheet, or a list such as `[1, 2, 3]`, row by row. Null unless all are numbers. */
export function parseNumbers(text: string): number[] | null {
  const cells = text.replace(/[[\]()]/g, ' ').trim();
  // Where tabs or semicolons part the cells, or spaces alone do, a comma inside a cell is a decimal one.
  const commasPart = /,\s/.test(cells) || /\d,[^\s;]*,/.test(cells) || (/,/.test(cells) && /\./.test(cells));
  const values = cells
    .split(commasPart ? /[\s;,]+/ : /[\s;]+/)
    .filter(Boolean)
    .map(parseNumber);
  return values.length > 0 && values.every((value) => value !== null) ? values : null;
}

/** The next value up or down: a factor of ten for a weight, otherwise one in its second significant digit. */
export function stepNumber(value: number, direction: 1 | -1, how: { decades?: boolean; integer?: boolean }): number {
  if (how.decades) return value === 0 ? Math.max(0, direction) : Number((value * 10 ** direction).toPrecision(12));
  const size = Math.abs(value);
  const step = how.integer || size === 0 || size >= 10 ? 1 : 10 ** (Math.floor(Math.log10(size)) - 1);
  return Number((value + direction * step).toPrecision(12));
}
