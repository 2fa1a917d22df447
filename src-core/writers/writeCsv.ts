/** Null and NaN are empty cells. */
export type CsvCell = string | number | boolean | null | undefined;

/** A spreadsheet takes a cell that starts with one of these, even after blanks, for a formula. */
const FORMULA = /^[\t\r]|^\s*[=+\-@＝＋－＠]/;

function formatCell(cell: CsvCell): string {
  if (typeof cell === 'number') return Number.isNaN(cell) ? '' : String(cell);
  if (typeof cell !== 'string') return String(cell ?? '');
  const text = FORMULA.test(cell) ? `'${cell}` : cell;
  // Semicolons and tabs separate cells in some locales' spreadsheets.
  return /[",;\t\r\n]|^ | $/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** The table line by line, each with its line end, since a long one does not fit in a single string. */
export function* csvLines(header: readonly string[], rows: Iterable<readonly CsvCell[]>): Generator<string> {
  yield `${header.map(formatCell).join(',')}\n`;
  for (const row of rows) yield `${row.map(formatCell).join(',')}\n`;
}

/** Numbers keep every digit. Text that a spreadsheet would run as a formula gets a leading apostrophe. */
export function writeCsv(header: readonly string[], rows: Iterable<readonly CsvCell[]>): string {
  return [...csvLines(header, rows)].join('');
}
