import Papa from 'papaparse';
import { InputError } from '../input/InputError.ts';
import { MAX_COLUMNS } from '../input/limits.ts';
import { tidyText } from './decodeText.ts';
import { refuseAt } from './refuseAt.ts';
import { checkSampleCount, countUpTo } from './sizeLimits.ts';
import { isNumber, splitUnit, Table, type TableRow } from './Table.ts';
import { unitNamed } from './tables/columnName.ts';

/** A tie goes to the earlier, since commas and spaces also occur inside cells. Reports pad with two spaces or more. */
const DELIMITERS = ['\t', ';', '|', ',', ' ', '  '];
/** The header is looked for in this much of the start. */
const SAMPLE_LINES = 200;
const SAMPLE_CHARACTERS = 200_000;
/** Such as #DIV/0!, #NAME? and #N/A, in any language. A row that starts with one is not a comment. */
const SPREADSHEET_ERROR = /^#([^\s#]{2,12}[!?]|N\/?[ADV])$/;
const UNIT =
  /^([[(].*[\])]|-|s|sec|k?m|k?m\/s|(deg|rad|°)(\/s)?|rpm|weeks?|days?|utcg?|tai|gps|tt|tdb|ms|km\/sec|[nuµ]t|m?n[·. ]?m[·. ]?s?|-{2,}|={2,}|)$/i;
const DATE = /^(\d{4}-\d\d|\d\d?[-/.]\d\d?[-/.]\d{4}|\d\d?\s[A-Z][a-z]{2}\s\d{4})/;
const NOTES_KEPT = 100;

/** A date that names its month stays in one cell. */
function spacesToTabs(text: string, least: number): string {
  return text
    .replace(/[^\S\n]+/g, (spaces) => (spaces.length >= least ? '\t' : ' '))
    .replace(/^[\t ]?(?:([#%])[\t ])?/gm, '$1')
    .replace(/\b(\d\d?)\t([A-Z][a-z]{2})\t(\d{4})\t(?=\d\d:)/g, '$1 $2 $3 ');
}

/** The rows that hold anything. Faults are refused only if `strict`: a wrong guess at the delimiter makes false ones. */
function splitRows(text: string, delimiter: string, strict = false): TableRow[] {
  const source = delimiter.startsWith(' ') ? spacesToTabs(text, delimiter.length) : text;
  const rows: TableRow[] = [];
  let [line, position] = [1, 0];
  Papa.parse<string[]>(source, {
    delimiter: delimiter.startsWith(' ') ? '\t' : delimiter,
    newline: '\n',
    step({ data, errors, meta }) {
      if (strict && errors.length > 0) refuseAt(line, 'a quotation mark is not closed, or has text after it');
      if (strict && data.length > MAX_COLUMNS) refuseAt(line, `has more columns than the limit of ${MAX_COLUMNS}`);
      // A quote after a space is not one to the parser, and an apostrophe is a spreadsheet's mark of text.
      const cells = data.map((cell) => cell.trim().replace(/^"(.*)"$|^'(?=[=+@\d-])/, '$1'));
      if (cells.some(Boolean)) rows.push({ line, cells });
      line += countUpTo(Infinity, source.slice(position, meta.cursor), '\n');
      position = meta.cursor;
    },
  });
  return rows;
}

const usedWidth = ({ cells }: TableRow): number => cells.findLastIndex(Boolean) + 1;
const isComment = ({ cells }: TableRow): boolean => /^(#|%|\/\/)/.test(cells[0]) && !SPREADSHEET_ERROR.test(cells[0]);
/** A row of dropouts has only its date, and a dashboard writes each number with its unit. */
const holdsValues = (row: TableRow): boolean =>
  row.cells.some(isNumber) ||
  (!isComment(row) && row.cells.some((cell) => DATE.test(cell) || unitNamed(splitUnit(cell).unit)));
const isUnits = ({ cells }: TableRow): boolean => cells.every((cell) => UNIT.test(cell));

/** The widest row of names that has rows of numbers under it, and how many of those fit it. */
function findHeader(rows: readonly TableRow[]): { header: TableRow; fitting: number } | undefined {
  let best: { header: TableRow; fitting: number } | undefined;
  let current: typeof best;
  for (const row of rows) {
    if (!holdsValues(row)) {
      const fillsRun = current !== undefined && current.fitting > 0;
      const isNarrowerNote = current !== undefined && !fillsRun && usedWidth(row) < usedWidth(current.header) / 2;
      if (!(current && (isUnits(row) || isNarrowerNote)) && !(fillsRun && isComment(row)))
        current = { header: row, fitting: 0 };
    } else if (
      current &&
      usedWidth(row) <= usedWidth(current.header) &&
      row.cells.length >= usedWidth(current.header)
    ) {
      current.fitting++;
      const isSameHeader = best?.header.cells.join() === current.header.cells.join();
      if (!best || (!isSameHeader && usedWidth(current.header) > usedWidth(best.header))) best = current;
    }
  }
  return best ?? (current && usedWidth(current.header) > 1 ? current : undefined);
}

function chooseLayout(text: string): { delimiter: string; header: TableRow } | undefined {
  const sample = text.slice(0, SAMPLE_CHARACTERS).split('\n', SAMPLE_LINES).join('\n');
  const layouts = DELIMITERS.flatMap((delimiter) => {
    const rows = splitRows(sample, delimiter);
    const found = findHeader(rows);
    if (!found) return [];
    // Prose splits into cells too, but few of its lines hold a number.
    const below = rows.filter((row) => row.line > found.header.line && !isComment(row) && !isUnits(row));
    const numbered = below.filter(holdsValues).length;
    const isTable = found.fitting > 0 || (!delimiter.startsWith(' ') && (numbered > 0 || rows.length === 1));
    return isTable && 2 * numbered >= below.length ? [{ delimiter, ...found }] : [];
  });
  const merit = ({ header, fitting, delimiter }: (typeof layouts)[number]): number =>
    usedWidth(header) > 1
      ? fitting + (delimiter === ' ' ? 0 : delimiter === '  ' ? 0.25 : 0.5)
      : fitting / (2 * SAMPLE_LINES);
  return layouts.sort((a, b) => merit(b) - merit(a))[0];
}

/**
 * Reads CSV as people save it: any usual delimiter, either decimal mark, quotes, empty rows, comments, a title above
 * the header and units below it.
 */
export function readTable(rawText: string, ifNoTable = 'there is no row of column names above rows of numbers'): Table {
  const text = tidyText(rawText);
  const layout = chooseLayout(text);
  if (!layout) throw new InputError(ifNoTable);
  const { delimiter, header } = layout;
  checkSampleCount((text.match(/^[^\p{L}\p{N}\n]*[\p{L}\p{N}]/gmu)?.length ?? 0) - header.line, 'rows');
  const width = usedWidth(header);
  const isHeaderAgain = ({ cells }: TableRow): boolean => cells.every((cell, i) => cell === (header.cells[i] ?? ''));
  const all = splitRows(text, delimiter, true);
  const below = all.filter((row) => row.line > header.line && !isComment(row) && !isHeaderAgain(row));
  const firstValues = below.findIndex((row) => !isUnits(row));
  const units = firstValues > 0 ? below[0].cells.map((cell) => cell.replace(/^[[(]|[\])]$/g, '')) : [];
  const notes = all
    .filter((row) => row.line < header.line || (row.line > header.line && isComment(row)))
    .slice(0, NOTES_KEPT)
    .map(({ cells }) => cells.filter(Boolean).join(delimiter === ',' || delimiter === ';' ? `${delimiter} ` : ' '));
  const rows = (firstValues < 0 ? [] : below.slice(firstValues)).map((row) => {
    if (usedWidth(row) > width || row.cells.length < width) {
      const hint =
        delimiter === ',' && usedWidth(row) > width ? '; with decimal commas, separate the cells by semicolons' : '';
      refuseAt(row.line, `has ${usedWidth(row)} cells, but the header at line ${header.line} has ${width}${hint}`);
    }
    return { line: row.line, cells: row.cells.slice(0, width) };
  });
  // A spreadsheet's row of sums is no row of the table.
  if (rows.length > 2 && /^(grand )?(totals?|sum|average|mean):?$/i.test(rows[rows.length - 1].cells[0])) rows.pop();
  if (rows.length === 0) refuseAt(header.line, 'there are no rows under these column names');
  // NumPy writes its header as a comment.
  const names = header.cells.slice(0, width).map((name, i) => (i === 0 ? name.replace(/^(#|%|\/\/)\s*/, '') : name));
  return new Table({ line: header.line, cells: names }, rows, delimiter, units, notes);
}
