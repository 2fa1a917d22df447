import { quote } from '../input/quote.ts';
import { parseDecimal } from './parseDecimal.ts';
import { refuseAt } from './refuseAt.ts';

export interface TableRow {
  readonly line: number;
  readonly cells: readonly string[];
}

type Mark = '.' | ',';

/** 1,234 and 1.234 are a thousand times apart in different countries. */
const EITHER_WAY = /^[+\u2212-]?[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED: Readonly<Record<Mark, RegExp>> = {
  '.': /^[+\u2212-]?[1-9]\d{0,2}([,\s'’])\d{3}(\1\d{3}){0,4}(\.\d*)?$/,
  ',': /^[+\u2212-]?[1-9]\d{0,2}([.\s'’])\d{3}(\1\d{3}){0,4}(,\d*)?$/,
};

/** The cell's value if `mark` is the decimal mark, or NaN. */
export function numberWith(mark: Mark, cell: string): number {
  if (GROUPED[mark].test(cell))
    return parseDecimal(cell.replace(mark === '.' ? /[,\s'’]/g : /[.\s'’]/g, '').replace(',', '.'));
  if (mark === '.') return parseDecimal(cell);
  return cell.includes('.') ? NaN : parseDecimal(cell.replace(',', '.'));
}

export function isNumber(cell: string): boolean {
  return !Number.isNaN(numberWith('.', cell)) || !Number.isNaN(numberWith(',', cell));
}

/** How loggers, databases and spreadsheets write that there is no value. */
export function isMissing(cell: string): boolean {
  return cell.length < 10 && /^(|[+-]?nan|null|none|nil|n\/?a|#n\/a|undefined|-{1,3}|—|\\n)$/i.test(cell);
}

/** A dashboard writes `4.65 °/s`. The unit is empty if the cell is anything else than a number with one. */
export function splitUnit(cell: string): { number: string; unit: string } {
  const [, number, unit] =
    (/[^\d.]$|[^\d.e+-]\d$/i.test(cell) && /^(.{0,30}?\d) ?([°\p{L}][°\p{L}/·*^²³ ]{0,11}2?)$/u.exec(cell)) || [];
  return number && isNumber(number) ? { number, unit } : { number: cell, unit: '' };
}

/** `X [km]`, `x (km)` and `x_km` are one name. */
export function columnKey(name: string): string {
  return name
    .toLowerCase()
    .replaceAll('°', 'deg')
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** The rows under a header, each as wide as it and with its cells trimmed. */
export class Table {
  readonly names: readonly string[];
  readonly headerLine: number;
  readonly rows: readonly TableRow[];
  /** From a row under the header, if there is one. */
  readonly units: readonly string[];
  /** The lines above the header, and comments anywhere. */
  readonly notes: readonly string[];
  private readonly delimiter: string;
  private readonly keys: readonly string[];
  private marksInUse?: Set<Mark>;

  constructor(
    header: TableRow,
    rows: readonly TableRow[],
    delimiter: string,
    units: readonly string[] = [],
    notes: readonly string[] = [],
  ) {
    this.units = units;
    this.notes = notes;
    this.names = header.cells;
    this.headerLine = header.line;
    this.rows = rows;
    this.delimiter = delimiter;
    this.keys = header.cells.map(columnKey);
  }

  /** The index of the first of these names that the table has, whatever its case and punctuation; or −1. */
  column(...spellings: string[]): number {
    for (const key of spellings.map(columnKey)) {
      const index = this.keys.indexOf(key);
      if (index < 0) continue;
      if (this.keys.lastIndexOf(key) !== index)
        refuseAt(this.headerLine, `two columns are named ${quote(this.names[index])}`);
      return index;
    }
    return -1;
  }

  number(row: TableRow, column: number, cell = row.cells[column]): number {
    const refuse = (cause: string): never => refuseAt(row.line, `${this.names[column]}: ${cause}`);
    if (cell === '') refuse('is empty, but needs a number');
    if (EITHER_WAY.test(cell)) {
      const mark = cell.includes(',') ? ',' : '.';
      if (this.isDecimalMark(mark)) return numberWith(mark, cell);
      refuse(
        `${quote(cell)} could be ${cell.replace(mark, '')} or a thousandth of that; save the table with one decimal mark and no thousands separator`,
      );
    }
    const value = numberWith('.', cell);
    const either = Number.isNaN(value) ? numberWith(',', cell) : value;
    return Number.isNaN(either) ? refuse(`${quote(cell)} is not a number`) : either;
  }

  /** Going by the cells that can be read only one way, and failing those by the delimiter. */
  private isDecimalMark(mark: Mark): boolean {
    if (!this.marksInUse) {
      this.marksInUse = new Set();
      for (const { cells } of this.rows) {
        for (const { number: cell } of cells.map(splitUnit)) {
          const last = cell.lastIndexOf(',') > cell.lastIndexOf('.') ? ',' : '.';
          if (this.marksInUse.has(last) || !cell.includes(last) || EITHER_WAY.test(cell)) continue;
          if (!Number.isNaN(numberWith(last, cell))) this.marksInUse.add(last);
        }
      }
    }
    if (this.marksInUse.size > 0) return this.marksInUse.size === 1 && this.marksInUse.has(mark);
    return mark === '.' || this.delimiter === ';';
  }
}
