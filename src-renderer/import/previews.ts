import { componentNames, SIGNALS, type SignalId } from '../../src-core/history/signals.ts';
import { RPM } from '../../src-core/math/units.ts';
import type { TimeTable } from '../../src-core/readers/cropTable.ts';
import { channelLabel, type Channel } from '../../src-core/telemetry/Channel.ts';

/** A small plot by which the user can see that a file was read as they meant. */
export interface Preview {
  readonly title: string;
  readonly t: readonly number[];
  readonly lines: readonly { readonly name: string; readonly values: readonly number[] }[];
}

const MOST_POINTS = 600;
const MOST_LINES = 6;

/** `valueAt` is NaN where a line should break. */
export function previewOf(
  title: string,
  times: ArrayLike<number>,
  names: readonly string[],
  valueAt: (row: number, line: number) => number,
): Preview {
  const count = Math.min(times.length, MOST_POINTS);
  const rows = Array.from({ length: count }, (_, i) => Math.round((i * (times.length - 1)) / Math.max(1, count - 1)));
  const lines = names
    .slice(0, MOST_LINES)
    .map((name, line) => ({ name, values: rows.map((row) => valueAt(row, line)) }));
  return { title, t: rows.map((row) => times[row]), lines };
}

/** The lines break between segments. */
export function previewOfTable(title: string, { segments }: TimeTable, names: string): Preview {
  const rows = segments.flatMap((segment) => [...segment.rows, segment.rows[segment.rows.length - 1].slice(0, 1)]);
  return previewOf(
    title,
    rows.map(([time]) => time),
    [...names],
    (row, line) => rows[row][1 + line] ?? NaN,
  );
}

export function previewOfChannel({ id, t, values }: Channel): Preview {
  const width = values.length / t.length;
  const like: SignalId = id === 'errorQuaternion' ? 'attitude' : id === 'wheelAcceleration' ? 'wheelSpeed' : id;
  const { unit, size } =
    id === 'wheelAcceleration'
      ? { unit: 'rpm/s', size: RPM }
      : (SIGNALS[like].shown ?? { unit: SIGNALS[like].unit, size: 1 });
  const title = id === 'errorQuaternion' ? 'Error quaternion' : channelLabel(id) + (unit ? ` (${unit})` : '');
  return previewOf(title, t, componentNames(like, width), (row, line) => values[row * width + line] / size);
}
