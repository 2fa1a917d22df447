import { widthOf, type History } from '../history/History.ts';
import type { SignalId } from '../history/signals.ts';

/** The rows of a history that come before a time. */
export function rowsBefore(history: History, time: number): History {
  const count = history.t.filter((t) => t < time).length;
  return mapSignals(history, history.t.slice(0, count), (id, values) => values.slice(0, count * widthOf(history, id)));
}

/** Histories of the same signals, one after another. */
export function spliceHistories(pieces: readonly History[]): History {
  const t = joined(pieces.map((piece) => piece.t));
  return mapSignals(pieces[0], t, (id) => joined(pieces.flatMap(({ signals }) => (signals[id] ? [signals[id]] : []))));
}

function mapSignals(
  history: History,
  t: Float64Array,
  map: (id: SignalId, values: Float64Array) => Float64Array,
): History {
  const entries = Object.entries(history.signals) as [SignalId, Float64Array][];
  return { t, signals: Object.fromEntries(entries.map(([id, values]) => [id, map(id, values)])) };
}

function joined(arrays: readonly Float64Array[]): Float64Array {
  const all = new Float64Array(arrays.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const array of arrays) {
    all.set(array, at);
    at += array.length;
  }
  return all;
}
