import { widthOf, type History } from './History.ts';
import type { SignalId } from './signals.ts';

/** Each stretch keeps its first row, those of its least and its largest error, and that of its highest rate. */
const ROWS_OF_A_STRETCH = 4;

const idsOf = ({ signals }: History): SignalId[] => (Object.keys(signals) as SignalId[]).filter((id) => signals[id]);

/** How many numbers one row holds. */
export function rowWidthOf(history: History): number {
  return idsOf(history).reduce((sum, id) => sum + widthOf(history, id), 1);
}

/** Marks the rows, from `first` up to `end`, where the size of a signal is least and largest. */
function markExtremes(keep: Uint8Array, history: History, id: SignalId, first: number, end: number): void {
  const [values, width] = [history.signals[id], widthOf(history, id)];
  if (!values) return;
  let [least, largest, leastRow, largestRow] = [Infinity, -Infinity, first, first];
  for (let row = first; row < end; row++) {
    let squared = 0;
    for (let i = row * width; i < (row + 1) * width; i++) squared += values[i] * values[i];
    if (squared < least) [least, leastRow] = [squared, row];
    if (squared > largest) [largest, largestRow] = [squared, row];
  }
  keep[largestRow] = 1;
  if (id === 'error') keep[leastRow] = 1;
}

/** Marks the rows where each component of a signal has its lowest and its highest value. */
function markPeaks(keep: Uint8Array, values: Float64Array, width: number): void {
  const [low, high] = [Infinity, -Infinity].map((start) => new Float64Array(width).fill(start));
  const rows = new Uint32Array(2 * width);
  for (let row = 0, i = 0; row < keep.length; row++) {
    for (let column = 0; column < width; column++, i++) {
      if (values[i] < low[column]) {
        low[column] = values[i];
        rows[2 * column] = row;
      }
      if (values[i] > high[column]) {
        high[column] = values[i];
        rows[2 * column + 1] = row;
      }
    }
  }
  for (const row of rows) keep[row] = 1;
}

function markStretches(keep: Uint8Array, history: History, first: number, end: number, rows: number): void {
  if (end - first <= rows) return void keep.fill(1, first, end);
  const stride = Math.ceil((ROWS_OF_A_STRETCH * (end - first)) / rows);
  for (let row = first; row < end; row += stride) {
    keep[row] = 1;
    for (const id of ['error', 'rate'] as const) markExtremes(keep, history, id, row, Math.min(row + stride, end));
  }
}

/**
 * About `rows` of a history's own rows, with its ends and the peaks of every signal among them. Up to as many again
 * are taken from within `span`, in seconds. A history that is short enough is returned as it is.
 */
export function thinHistory(history: History, rows: number, span?: readonly [number, number]): History {
  const { t } = history;
  if (t.length <= rows) return history;
  const keep = new Uint8Array(t.length);
  keep[t.length - 1] = 1;
  markStretches(keep, history, 0, t.length, rows);
  if (span) {
    const first = t.findLastIndex((time) => time <= span[0]);
    const last = t.findIndex((time) => time >= span[1]);
    markStretches(keep, history, Math.max(first, 0), last < 0 ? t.length : last + 1, rows);
  }
  const signals = idsOf(history).map((id) => [id, history.signals[id] as Float64Array] as const);
  for (const [id, values] of signals) markPeaks(keep, values, widthOf(history, id));

  const kept: number[] = [];
  keep.forEach((isKept, row) => isKept && kept.push(row));
  const pick = (values: Float64Array): Float64Array => {
    const width = values.length / t.length;
    const picked = new Float64Array(kept.length * width);
    kept.forEach((row, place) => {
      for (let column = 0; column < width; column++) picked[place * width + column] = values[row * width + column];
    });
    return picked;
  };
  return { ...history, t: pick(t), signals: Object.fromEntries(signals.map(([id, values]) => [id, pick(values)])) };
}
