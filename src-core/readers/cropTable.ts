import { intervalAt } from '../math/intervalAt.ts';
import { Instant } from '../time/Instant.ts';
import type { Segment } from '../time/Segments.ts';

/** So that the scenario can still be moved or lengthened somewhat. */
const SPARE_ROWS = 1000;

export interface TimeTable {
  readonly epoch: string;
  readonly segments: readonly Segment[];
}

export function rowCount({ segments }: TimeTable): number {
  return segments.reduce((sum, { rows }) => sum + rows.length, 0);
}

/** Keeps the rows of a stretch of time, and some to spare at each end. A table that misses the stretch stays whole. */
export function cropTable<Table extends TimeTable>(table: Table, start: Instant, duration: number): Table {
  const from = start.secondsSince(Instant.parse(table.epoch));
  const times = new Float64Array(table.segments.flatMap(({ rows }) => rows.map((row) => row[0]))).sort();
  if (from > times[times.length - 1] || from + duration < times[0]) return table;
  const first = times[intervalAt(times, from) - SPARE_ROWS] ?? -Infinity;
  const last = times[intervalAt(times, from + duration) + 1 + SPARE_ROWS] ?? Infinity;
  // Of segments that overlap, the one that starts later holds, which could not be told once two had lost their start.
  if (table.segments.filter(({ rows }) => rows[0][0] < first && rows[rows.length - 1][0] > first).length > 1)
    return table;
  const segments = table.segments.flatMap((segment) => {
    // A row stays if an interval next to it reaches into the time that is kept.
    const rows = segment.rows.filter((row, i, all) => (all[i + 1] ?? row)[0] > first && (all[i - 1] ?? row)[0] < last);
    const isUsable = (segment.from_s ?? -Infinity) < last && (segment.until_s ?? Infinity) > first;
    return isUsable && rows.length > 1 ? [{ ...segment, rows }] : [];
  });
  return segments.length > 0 ? { ...table, segments } : table;
}
