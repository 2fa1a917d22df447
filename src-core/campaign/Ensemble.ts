import { quantile, sortNumbers } from './statistics.ts';

/** One component of one retained signal over many runs, in SI units. */
export interface Ensemble {
  readonly times: readonly number[];
  readonly members: readonly number[];
  /** A row of samples for each member; NaN where the run has no value. */
  readonly samples: Float32Array;
}

const BAND_LEVELS = { min: 0, p5: 0.05, p25: 0.25, median: 0.5, p75: 0.75, p95: 0.95, max: 1 } as const;

/** Percentiles across the runs, at each time. */
export type Bands = Record<keyof typeof BAND_LEVELS, number[]>;

export interface DensityGrid {
  readonly min: number;
  readonly max: number;
  readonly log: boolean;
  readonly rows: number;
}

export function percentileBands({ times, members, samples }: Ensemble): Bands {
  const bands: Bands = { min: [], p5: [], p25: [], median: [], p75: [], p95: [], max: [] };
  const across = new Float32Array(members.length);
  for (let k = 0; k < times.length; k++) {
    for (let run = 0; run < members.length; run++) across[run] = samples[run * times.length + k];
    const sorted = sortNumbers(across);
    for (const [name, level] of Object.entries(BAND_LEVELS)) bands[name as keyof Bands].push(quantile(sorted, level));
  }
  return bands;
}

/**
 * How many runs pass through each cell: a column per interval between samples, each from the lowest row up. A run that
 * crosses several cells in one interval is shared among them, so steep stretches are drawn without gaps.
 */
export function densityImage(
  { times, members, samples }: Ensemble,
  { min, max, log, rows }: DensityGrid,
): Float32Array {
  const columns = times.length - 1;
  const warp = (value: number): number => (log ? Math.log(Math.max(value, Number.MIN_VALUE)) : value);
  const bottom = warp(min);
  const perUnit = rows / (warp(max) - bottom);
  // Each run adds two steps to a column's running sum, so the cost does not depend on how many cells it crosses.
  const steps = new Float64Array(columns * (rows + 1));
  const rowOf = (index: number): number => Math.floor((warp(samples[index]) - bottom) * perUnit);
  for (let run = 0; run < members.length; run++) {
    let from = rowOf(run * times.length);
    for (let k = 0; k < columns; k++) {
      const to = rowOf(run * times.length + k + 1);
      const low = Math.min(from, to);
      const high = Math.max(from, to);
      from = to;
      if (!(high >= 0 && low < rows)) continue;
      const weight = 1 / (high - low + 1);
      steps[k * (rows + 1) + Math.max(low, 0)] += weight;
      steps[k * (rows + 1) + Math.min(high + 1, rows)] -= weight;
    }
  }
  const image = new Float32Array(columns * rows);
  for (let k = 0; k < columns; k++) {
    for (let row = 0, sum = 0; row < rows; row++) {
      sum += steps[k * (rows + 1) + row];
      image[k * rows + row] = sum > 1e-9 ? sum : 0;
    }
  }
  return image;
}
