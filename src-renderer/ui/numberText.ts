import { parseDecimal } from '../../src-core/readers/parseDecimal.ts';

/** A number such as `1,000`, which is a thousand to some and one to others. `0,001` and `1,5` have one reading. */
const AMBIGUOUS_COMMA = /(?<![\d.,])([1-9]\d{0,2}),(\d{3})(?![\d.,]|[eE][+−-]?\d)/;

/** Why a text with such a number is refused, and how to write it. Undefined if it has none. */
export function commaFault(text: string): string | undefined {
  const [, before, after] = AMBIGUOUS_COMMA.exec(text) ?? [];
  return before && `The comma is ambiguous: write ${before}${after} or ${Number(`${before}.${after}`)}`;
}

/** Reads a number as people type it: `1e-3`, `0,5`, `−2`, `1 000`. Null if it is none, or is ambiguous. */
export function parseNumber(text: string): number | null {
  if (commaFault(text)) return null;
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
  // Commas that part the cells cannot also stand inside them, as in `0,5, 1,5` or `1,000,000`.
  if (commasPart && (/\d,0\d/.test(cells) || (/\d, /.test(cells) && /\d,\d/.test(cells)))) return null;
  const parts = cells.split(commasPart ? /[\s;,]+/ : /[\s;]+/).filter(Boolean);
  // One plain decimal comma settles what the others are.
  const hasDecimalCommas = parts.some((part) => part.includes(',') && !commaFault(part));
  const values = parts.map((part) => parseNumber(hasDecimalCommas ? part.replace(',', '.') : part));
  return values.length > 0 && values.every((value) => value !== null) ? values : null;
}

/** The next value up or down: a factor of ten for a weight, otherwise one in its second significant digit. */
export function stepNumber(value: number, direction: 1 | -1, how: { decades?: boolean; integer?: boolean }): number {
  if (how.decades) return value === 0 ? Math.max(0, direction) : Number((value * 10 ** direction).toPrecision(12));
  const size = Math.abs(value);
  const step = how.integer || size === 0 || size >= 10 ? 1 : 10 ** (Math.floor(Math.log10(size)) - 1);
  return Number((value + direction * step).toPrecision(12));
}
