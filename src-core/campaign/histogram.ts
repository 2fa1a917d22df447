/** More bars than this cannot be told apart. */
const MAX_BINS = 400;

const largestOf = (sets: readonly Float64Array[]): number =>
  Math.max(0, ...sets.map((values) => values.reduce((most, v) => (v > most ? v : most), 0)));

/** How many bins of this width, from 0, hold every value of every set; at most `MAX_BINS`. */
export function binCount(sets: readonly Float64Array[], width: number): number {
  return Math.min(Math.floor(largestOf(sets) / width) + 1, MAX_BINS);
}

/** The count in each bin [k·width, (k+1)·width). The last bin also takes everything past it. */
export function histogram(values: Float64Array, width: number, bins: number): number[] {
  const counts = Array<number>(bins).fill(0);
  for (const value of values) if (value >= 0) counts[Math.min(Math.floor(value / width), bins - 1)]++;
  return counts;
}

/** With fewer, one bar would fill the plot. */
const LEAST_BINS = 10;

export interface Bins {
  /** One more than there are bins. The last bin ends at the largest value, if that lies beyond its width. */
  readonly edges: readonly number[];
  /** For each set, the count in each bin. */
  readonly counts: readonly (readonly number[])[];
  readonly overflows: boolean;
}

/** Several sets of values in the same bins. */
export function binTogether(sets: readonly Float64Array[], width: number): Bins {
  const bins = Math.max(binCount(sets, width), LEAST_BINS);
  const edges = Array.from({ length: bins + 1 }, (_, bin) => Number((bin * width).toPrecision(12)));
  const overflows = largestOf(sets) > edges[bins];
  if (overflows) edges[bins] = largestOf(sets);
  return { edges, counts: sets.map((values) => histogram(values, width, bins)), overflows };
}
