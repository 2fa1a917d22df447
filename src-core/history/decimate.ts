import { intervalAt } from '../math/intervalAt.ts';

/** One component of a signal: sample i is `values[i * stride + offset]`, at `t[i]`. */
export interface Samples {
  readonly t: Float64Array;
  readonly values: Float64Array;
  readonly stride?: number;
  readonly offset?: number;
}

export interface Points {
  readonly t: Float64Array;
  readonly values: Float64Array;
}

/** The index of the last time that is not after `time`; 0 if all are. */
export function sampleIndexAt(t: ArrayLike<number>, time: number): number {
  return time >= t[t.length - 1] ? t.length - 1 : intervalAt(t, time);
}

/**
 * Thins samples for drawing. Of each of `columns` equal slices of time it keeps the first, lowest, highest and last,
 * so a line that many pixels wide looks the same and no peak is lost; a slice with a gap (NaN) keeps one of those too.
 * The sample just outside each end of the range stays, so that the line reaches the edge.
 */
export function decimate(samples: Samples, columns: number, from = -Infinity, to = Infinity): Points {
  const { t, values, stride = 1, offset = 0 } = samples;
  if (t.length === 0) return { t, values: new Float64Array(0) };
  const first = sampleIndexAt(t, from);
  let last = sampleIndexAt(t, to);
  if (t[last] < to && last < t.length - 1) last++;

  const kept: number[] = [];
  if (last - first < 4 * columns) {
    for (let i = first; i <= last; i++) kept.push(i);
  } else {
    const start = Math.max(from, t[first]);
    const width = (Math.min(to, t[last]) - start) / columns;
    // The two ends may lie outside the range, where they must not hide a peak that lies inside.
    kept.push(first);
    for (let column = 1, next = first + 1; next < last; column++) {
      const end = column < columns ? Math.min(sampleIndexAt(t, start + column * width), last - 1) : last - 1;
      if (end < next) continue;
      kept.push(...extremes(values, stride, offset, next, end));
      next = end + 1;
    }
    kept.push(last);
  }
  return {
    t: Float64Array.from(kept, (i) => t[i]),
    values: Float64Array.from(kept, (i) => values[i * stride + offset]),
  };
}

function extremes(values: Float64Array, stride: number, offset: number, first: number, last: number): number[] {
  let lowest = first;
  let highest = first;
  let gap = first;
  let min = Infinity;
  let max = -Infinity;
  for (let i = first; i <= last; i++) {
    const value = values[i * stride + offset];
    if (value < min) {
      min = value;
      lowest = i;
    }
    if (value > max) {
      max = value;
      highest = i;
    }
    if (Number.isNaN(value)) gap = i;
  }
  return [first, lowest, highest, gap, last].sort((a, b) => a - b).filter((index, i, all) => index !== all[i - 1]);
}
