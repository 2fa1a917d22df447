import type { History } from '../history/History.ts';
import { SIGNAL_IDS, SIGNALS } from '../history/signals.ts';
import type { HistoryRun } from './Run.ts';

type Result = HistoryRun['result'];

/** Unlike ===, it takes NaN for NaN and tells 0 from −0. */
const firstUnequal = (stored: Float64Array, again: Float64Array | undefined): number =>
  stored.findIndex((value, i) => !Object.is(value, again?.[i]));

function historyDifference(stored: History, again: History, rows: number): string | undefined {
  const row = firstUnequal(stored.t.subarray(0, rows), again.t);
  if (row >= 0) return `the times differ from ${stored.t[row]} s on`;
  for (const id of SIGNAL_IDS) {
    const values = stored.signals[id];
    if (!values) continue;
    const width = values.length / stored.t.length;
    const index = firstUnequal(values.subarray(0, rows * width), again.signals[id]);
    if (index < 0) continue;
    const at = stored.t[Math.floor(index / width)];
    return `"${SIGNALS[id].label}" at ${at} s was ${values[index]} and is now ${again.signals[id]?.[index] ?? 'missing'}`;
  }
  return undefined;
}

/** Where a rerun first departs from the stored result, in words; undefined if every number is the same. */
export function firstDifference(stored: Result, again: Result): string | undefined {
  const { length } = stored.history.t;
  // A simulation that was cancelled is a beginning of the whole one, but for the row that closes it.
  if ('failure' in stored.summary && stored.summary.failure?.kind === 'cancelled') {
    return historyDifference(stored.history, again.history, length - 1);
  }
  if (again.history.t.length !== length) return `it had ${length} rows and now has ${again.history.t.length}`;
  const gainsDiffer =
    'gains' in stored && 'gains' in again && firstUnequal(stored.gains.values, again.gains.values) >= 0;
  return (
    historyDifference(stored.history, again.history, length) ?? (gainsDiffer ? 'the tracking gains differ' : undefined)
  );
}
