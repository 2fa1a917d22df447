import { widthOf, type History } from '../history/History.ts';
import { columnNames, SIGNAL_IDS, SIGNALS, type SignalId } from '../history/signals.ts';

export interface Column {
  readonly name: string;
  valueAt(row: number): number;
}

/** Outside scripts rely on these coming first, in this order. */
const LEADING: readonly SignalId[] = [
  'attitude',
  'rate',
  'wheelMomentum',
  'rodCommand',
  'wheelCommand',
  'torquerCommand',
  'error',
  'position',
  'field',
  'sun',
  'illumination',
];
const ALL = [...new Set([...LEADING, ...SIGNAL_IDS])];

/** The columns of those signals, of all by default, that the history has. */
export function historyColumns(history: History, ids: readonly SignalId[] = ALL): Column[] {
  return ids.flatMap((id) => {
    const values = history.signals[id];
    if (!values) return [];
    const { columnSize = 1 } = SIGNALS[id];
    const width = widthOf(history, id);
    return columnNames(id, width).map((name, i) => ({
      name,
      valueAt: (row: number) => values[row * width + i] / columnSize,
    }));
  });
}
