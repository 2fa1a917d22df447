import type { History } from '../history/History.ts';
import { historyColumns } from './historyColumns.ts';
import { csvLines } from './writeCsv.ts';

export function historyCsvLines(history: History): Iterable<string> {
  const columns = historyColumns(history);
  function* rows(): Generator<number[]> {
    for (const [row, t] of history.t.entries()) yield [t, ...columns.map((column) => column.valueAt(row))];
  }
  return csvLines(['t_s', ...columns.map(({ name }) => name)], rows());
}

/** A row per sample and a column per component of every recorded signal, at full precision. */
export function historyCsv(history: History): string {
  return [...historyCsvLines(history)].join('');
}
