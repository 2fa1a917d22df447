/** More bars than this cannot be told apart. */
const MAX_BINS = 400;

/** How many bins of this width, from 0, hold every value of every set; at most `MAX_BINS`. */
export function binCount(sets: readonly Float64Array[], width: number): number {
  const largest = Math.max(0, ...sets.map((values) => values.reduce((most, v) => (v > most ? v : most), 0)));
  return Math.min(Math.floor(largest / width) + 1, MAX_BINS);
}

/** The count in each bin [k·width, (k+1)·width). The last bin also takes everything past it. */
export function histogram(values: Float64Array, width: number, bins: number): number[] {
  const counts = Array<number>(bins).fill(0);
  for (const value of values) if (value >= 0) counts[Math.min(Math.floor(value / width), bins - 1)]++;
  return counts;
}
