import type { Spread } from './CampaignSummary.ts';

/** A share of the runs, with its 95 % confidence interval. */
export interface Share {
  readonly count: number;
  readonly total: number;
  readonly share: number;
  readonly low: number;
  readonly high: number;
}

const Z_95 = 1.959963984540054;

/** Wilson's score interval, which stays honest when every run passes, or none. */
export function shareOf(count: number, total: number): Share {
  if (total === 0) return { count, total, share: 0, low: 0, high: 1 };
  const centre = (count + Z_95 ** 2 / 2) / (total + Z_95 ** 2);
  const half = (Z_95 * Math.sqrt((count * (total - count)) / total + Z_95 ** 2 / 4)) / (total + Z_95 ** 2);
  return {
    count,
    total,
    share: count / total,
    low: count ? centre - half : 0,
    high: count < total ? centre + half : 1,
  };
}

/** A run with no value is in the total, and not under the threshold. */
export function shareUnder(values: Float64Array, threshold: number): Share {
  return shareOf(
    values.reduce((count, value) => count + Number(value < threshold), 0),
    values.length,
  );
}

/** Sorts in place, and gives the part that is not NaN. */
export function sortNumbers<T extends Float32Array | Float64Array>(values: T): T {
  values.sort();
  let count = values.length;
  while (count > 0 && Number.isNaN(values[count - 1])) count--;
  return values.subarray(0, count) as T;
}

/** Linear between the two nearest ranks, as NumPy and spreadsheets take it. NaN if there are no values. */
export function quantile(sorted: ArrayLike<number>, fraction: number): number {
  if (sorted.length === 0) return NaN;
  const rank = fraction * (sorted.length - 1);
  const below = sorted[Math.floor(rank)];
  return below + (rank % 1) * (sorted[Math.ceil(rank)] - below);
}

/** Of the values that are not NaN; null if there are none. It does not depend on their order. */
export function spreadOf(values: Float64Array): Spread | null {
  const sorted = sortNumbers(values.slice());
  if (sorted.length === 0) return null;
  return {
    mean: sorted.reduce((sum, value) => sum + value, 0) / sorted.length,
    median: quantile(sorted, 0.5),
    percentile95: quantile(sorted, 0.95),
    max: sorted[sorted.length - 1],
  };
}
