import { intervalAt } from '../../math/intervalAt.ts';
import type { Piece } from './divideTimeline.ts';

/** The knot, on a piece's own clock, at which the next piece takes over. */
export function lastKeptKnot(t: Float64Array, { from, to }: Piece): number {
  const before = intervalAt(t, to - from);
  return to - from - t[before] < t[before + 1] - (to - from) ? before : before + 1;
}

/**
 * One table from those of the pieces, each with a row for each of its times. The overlaps are left out, and the row at a
 * join is that of the later piece.
 */
export function spliceRows(
  pieces: readonly Piece[],
  tables: readonly { t: Float64Array; rows: Float64Array }[],
): Float64Array {
  const parts = tables.map(({ t, rows }, i) => {
    const count = i === tables.length - 1 ? t.length : lastKeptKnot(t, pieces[i]);
    return rows.subarray(0, (count * rows.length) / t.length);
  });
  const spliced = new Float64Array(parts.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const part of parts) {
    spliced.set(part, at);
    at += part.length;
  }
  return spliced;
}

/** The times of the spliced table, on the mission's clock. Those at which a goal or a window begins are exact. */
export function spliceTimes(
  pieces: readonly Piece[],
  times: readonly Float64Array[],
  edges: readonly number[],
): Float64Array {
  const exact = (time: number): number => {
    const before = intervalAt(edges, time);
    return [edges[before], edges[before + 1]].find((edge) => Math.abs(edge - time) < 1e-8) ?? time;
  };
  return spliceRows(
    pieces,
    times.map((t, i) => ({ t, rows: t.map((time) => exact(time + pieces[i].from)) })),
  );
}
