import { z } from 'zod';
import { START_COLUMN } from '../campaign/columns.ts';
import { formatPath, InputError, type Problem } from '../input/InputError.ts';
import { isJsonObject, parsePath, type Json } from '../input/json.ts';
import { parseFields } from '../input/parseFields.ts';
import { placeProblems } from '../input/placeProblems.ts';
import { quote } from '../input/quote.ts';
import { conditionsTableSchema, MAX_RUNS, type ConditionsTable } from '../scenario/campaignSchema.ts';
import { scenarioSchema } from '../scenario/scenarioSchema.ts';
import { Instant } from '../time/Instant.ts';
import { RESULT_COLUMNS } from '../writers/campaignCsv.ts';
import { decodeText } from './decodeText.ts';
import { matchSpelling } from './matchSpelling.ts';
import { parseDecimal } from './parseDecimal.ts';
import { readJson } from './readJson.ts';
import { readTable } from './readTable.ts';
import { atLine, refuseAt } from './refuseAt.ts';
import { isNumber, type Table } from './Table.ts';

type Cell = ConditionsTable['rows'][number][number];

const isResult = (name: string): boolean => RESULT_COLUMNS.some((result) => result === name.trim().toLowerCase());

/** Each number or text inside a value, by its path. */
function flatten(value: Json | undefined, path: string): [string, Json][] {
  if (Array.isArray(value)) return value.flatMap((item, index) => flatten(item, `${path}[${index}]`));
  if (!isJsonObject(value)) return [[path, value ?? null]];
  return Object.entries(value).flatMap(([key, item]) => flatten(item, path ? `${path}.${key}` : key));
}

/** A column's name in the scenario's own letter case. */
function respell(name: string): string {
  if (name.trim().toLowerCase().replaceAll(' ', '_') === START_COLUMN) return START_COLUMN;
  const path = parsePath(
    name
      .trim()
      .replace(/\s*([.[\]])\s*/g, '$1')
      .replace(/ +/g, '_'),
  );
  if (path.length > 12) throw new InputError(`${quote(name)} is not a field's path`);
  const nested = path.reduceRight<Json>((inner, key) => (typeof key === 'number' ? [inner] : { [key]: inner }), null);
  const spelt = parsePath(flatten(matchSpelling(scenarioSchema, nested), '')[0][0]);
  // What the schema cannot place without a `type` beside it, such as a field of the orbit, is in lower case.
  const settle = (key: string): string =>
    /^[A-Z][A-Za-z]{2}/.test(key) && spelt[1] !== 'axes' ? key.toLowerCase() : key;
  return formatPath(path.map((key, i) => (typeof key === 'number' ? key : settle(String(spelt[i])))));
}

/** A column of remarks, which may all be empty. One of numbers under an unknown name is not: that may be a misspelt field. */
function holdsNotes({ names, rows }: Table, column: number): boolean {
  const isField = /[.[]|^(start|duration|tolerance)/i.test(names[column]);
  const isText = (cell: string): boolean => cell !== '' && !isNumber(cell);
  return (
    !isField && (rows.every(({ cells }) => cells[column] === '') || rows.some(({ cells }) => isText(cells[column])))
  );
}

/** A number in quotes is a number. */
function unquoted(cell: Json): Json {
  return typeof cell === 'string' && !Number.isNaN(parseDecimal(cell.trim())) ? parseDecimal(cell.trim()) : cell;
}

function checkRowCount(count: number): void {
  if (count > MAX_RUNS) throw new InputError(`there are ${count} rows, over the limit of ${MAX_RUNS} runs`);
}

/** The value of `campaign.table` that a CSV table gives. */
export function conditionsIn(table: Table, warnings: Problem[] = []): ConditionsTable {
  checkRowCount(table.rows.length);
  const named = [...table.names.keys()].filter((i) => table.names[i] !== '' && !isResult(table.names[i]));
  const notes = named.filter((i) => holdsNotes(table, i));
  for (const i of notes.filter((column) => table.rows.some(({ cells }) => cells[column] !== '')))
    warnings.push({ line: table.headerLine, message: `${quote(table.names[i])} holds text, and is passed over` });
  const kept = named.filter((i) => !notes.includes(i));
  if (kept.length === 0) refuseAt(table.headerLine, 'no column sets a field; one looks like initial.rate_deg_s[0]');
  const columns = kept.map((i) => atLine(table.headerLine, '', () => respell(table.names[i])));
  const rows = table.rows.map((row) =>
    kept.map((i, k): Cell => {
      if (row.cells[i] === '') return null;
      if (columns[k] !== 'start') return table.number(row, i);
      return atLine(row.line, 'start', () => Instant.parse(row.cells[i]).toIso(6));
    }),
  );
  return parseFields(conditionsTableSchema, { columns, rows });
}

function fromRecords(records: readonly Json[]): object {
  checkRowCount(records.length);
  parseFields(z.array(z.looseObject({})), records);
  const rows = records.map((record) => new Map(flatten(record, '')));
  const names = [...new Set(rows.flatMap((row) => [...row.keys()]))].filter((name) => !isResult(name));
  parseFields(conditionsTableSchema.pick({ columns: true }), { columns: names });
  return { columns: names.map(respell), rows: rows.map((row) => names.map((name) => unquoted(row.get(name) ?? null))) };
}

/**
 * A table of initial conditions: CSV with a path above each column; or JSON, either {columns, rows} or a list with a
 * piece of a scenario for each run. A campaign's own result columns are passed over.
 */
export function readConditions(bytes: Uint8Array, warnings: Problem[] = []): ConditionsTable {
  const text = decodeText(bytes, warnings);
  const opening = text.replace(/^\s*(\/\/|#).*$/gm, '').trimStart();
  if (!/^([[{]|\/\*)/.test(opening)) return conditionsIn(readTable(text), warnings);
  const { value, lineOf } = readJson(text);
  const locate = (problem: Problem): Problem => {
    const path = problem.path ?? [];
    return { ...problem, line: lineOf(Array.isArray(value) && path[0] === 'rows' ? path.slice(1, 2) : path) };
  };
  return placeProblems(locate, () => {
    if (Array.isArray(value)) return parseFields(conditionsTableSchema, fromRecords(value));
    const table = parseFields(conditionsTableSchema, matchSpelling(conditionsTableSchema, value));
    return {
      ...table,
      columns: table.columns.map(respell),
      rows: table.rows.map((row) => row.map(unquoted) as Cell[]),
    };
  });
}
