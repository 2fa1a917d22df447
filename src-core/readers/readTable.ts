import Papa from 'papaparse';
import { InputError } from '../input/InputError.ts';
import { MAX_COLUMNS } from '../input/limits.ts';
import { tidyText } from './decodeText.ts';
import { refuseAt } from './refuseAt.ts';
import { checkSampleCount, countUpTo } from './sizeLimits.ts';
import { isNumber, Table, type TableRow } from './Table.ts';

/** A tie goes to the earlier, since commas and spaces also occur inside cells. */
const DELIMITERS = ['\t', ';', '|', ',', ' '];
/** The header is looked for in this much of the start. */
const SAMPLE_LINES = 200;
const SAMPLE_CHARACTERS = 200_000;
/** Such as #DIV/0!, #NAME? and #N/A, in any language. A row that starts with one is not a comment. */
const SPREADSHEET_ERROR = /^#([^\s#]{2,12}[!?]|N\/?[ADV])$/;
const UNIT = /^([[(].*[\])]|-|s|sec|k?m|k?m\/s|(deg|rad|°)(\/s)?|rpm|utc|)$/i;

/** The rows that hold anything. Faults are refused only if `strict`: a wrong guess at the delimiter makes false ones. */
function splitRows(text: string, delimiter: string, strict = false): TableRow[] {
  const source = delimiter === ' ' ? text.replace(/[^\S\n]+/g, ' ').replace(/^ ?(?:([#%]) )?/gm, '$1') : text;
  const rows: TableRow[] = [];
  let [line, position] = [1, 0];
  Papa.parse<string[]>(source, {
    delimiter,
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
const isUnits = ({ cells }: TableRow): boolean => cells.every((cell) => UNIT.test(cell));

/** The widest row of names that has rows of numbers under it, and how many of those fit it. */
function findHeader(rows: readonly TableRow[]): { header: TableRow; fitting: number } | undefined {
  let best: { header: TableRow; fitting: number } | undefined;
  let current: typeof best;
  for (const row of rows) {
    if (!row.cells.some(isNumber)) {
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
    const below = rows.filter((row) => row.line > found.header.line && !isComment(row));
    const numbered = below.filter(({ cells }) => cells.some(isNumber)).length;
    const isTable = found.fitting > 0 || (delimiter !== ' ' && (numbered > 0 || rows.length === 1));
    return isTable && 2 * numbered >= below.length ? [{ delimiter, ...found }] : [];
  });
  const merit = ({ header, fitting, delimiter }: (typeof layouts)[number]): number =>
    usedWidth(header) > 1 ? fitting + (delimiter === ' ' ? 0 : 0.5) : fitting / (2 * SAMPLE_LINES);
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
  const rows = splitRows(text, delimiter, true)
    .filter((row) => row.line > header.line && !isComment(row) && !isHeaderAgain(row))
    .filter((row, index) => index > 0 || !isUnits(row))
    .map((row) => {
      if (usedWidth(row) > width || row.cells.length < width) {
        const hint =
          delimiter === ',' && usedWidth(row) > width ? '; with decimal commas, separate the cells by semicolons' : '';
        refuseAt(row.line, `has ${usedWidth(row)} cells, but the header at line ${header.line} has ${width}${hint}`);
      }
      return { line: row.line, cells: row.cells.slice(0, width) };
    });
  if (rows.length === 0) refuseAt(header.line, 'there are no rows under these column names');
  // NumPy writes its header as a comment.
  const names = header.cells.slice(0, width).map((name, i) => (i === 0 ? name.replace(/^(#|%|\/\/)\s*/, '') : name));
  return new Table({ line: header.line, cells: names }, rows, delimiter);
}
