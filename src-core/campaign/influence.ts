import { SEED_COLUMN } from './columns.ts';
import type { MemberTable } from './MemberTable.ts';
import { quantile, sortNumbers } from './statistics.ts';

export interface Influence {
  readonly column: string;
  readonly values: Float64Array;
  /** The share of the variance of the outcome's rank that this value explains alone, from 0 to 1. */
  readonly explained: number;
  /** Whether that is more than chance gives among this many columns. */
  readonly significant: boolean;
  /** The median drawn value and the median outcome in each slice of the runs. */
  readonly trend: readonly (readonly [number, number])[];
}

const MAX_SLICES = 12;

/** It is often the size of a rate, a torque or a dipole that matters, and no one component. */
function sizesOf(drawn: MemberTable['drawn']): MemberTable['drawn'] {
  return drawn.flatMap(({ column }) => {
    const vector = /^(.*(?:_deg_s|_N_m|_A_m2))\[0\]$/.exec(column)?.[1];
    const [x, y, z] = [0, 1, 2].map((i) => drawn.find((other) => other.column === `${vector}[${i}]`)?.values);
    return x && y && z
      ? { column: `size of ${vector}`, values: x.map((_, row) => Math.hypot(x[row], y[row], z[row])) }
      : [];
  });
}

function sortedRows(values: Float64Array): number[] {
  return [...values.keys()].sort((a, b) => (values[a] < values[b] ? -1 : Number(values[a] > values[b])));
}

/** Centred on zero; equal values share their mean rank, and a missing one ranks last. */
function centredRanks(outcome: Float64Array): Float64Array {
  const values = outcome.map((value) => (Number.isNaN(value) ? Infinity : value));
  const rows = sortedRows(values);
  const ranks = new Float64Array(rows.length);
  for (let from = 0, to = 0; from < rows.length; from = to) {
    while (to < rows.length && values[rows[to]] === values[rows[from]]) to++;
    for (let i = from; i < to; i++) ranks[rows[i]] = (from + to - rows.length) / 2;
  }
  return ranks;
}

/** Slices of about equal count, in order of value, that never part equal values. */
function slice(values: Float64Array, count: number): number[][] {
  const ordered = values.map((value) => (Number.isNaN(value) ? Infinity : value));
  const slices: number[][] = [];
  sortedRows(ordered).forEach((row, i, rows) => {
    const due = i >= (slices.length * rows.length) / count;
    if (i === 0 || (due && ordered[row] !== ordered[rows[i - 1]])) slices.push([]);
    slices[slices.length - 1].push(row);
  });
  return slices;
}

/** The χ² that chance exceeds in one of `tests` tries less than 5 % of the time (Wilson–Hilferty, and a tail bound). */
function chanceLevel(freedom: number, tests: number): number {
  const z = Math.sqrt(2 * Math.log(tests / 0.1));
  return freedom * (1 - 2 / (9 * freedom) + z * Math.sqrt(2 / (9 * freedom))) ** 3;
}

/**
 * The drawn values, from the one that matters most. The measure is the Kruskal–Wallis effect size over slices of each
 * value: unlike a correlation, it sees a rate that hurts whichever its sign.
 */
export function rankInfluence({ drawn }: MemberTable, outcome: Float64Array): Influence[] {
  const runs = outcome.length;
  const ranks = centredRanks(outcome);
  const variance = ranks.reduce((sum, rank) => sum + rank * rank, 0) / (runs - 1);
  const count = Math.max(2, Math.min(MAX_SLICES, Math.floor(Math.sqrt(runs) / 2)));
  const median = (values: Float64Array, rows: number[]): number =>
    quantile(sortNumbers(new Float64Array(rows.map((row) => values[row]))), 0.5);

  const candidates = [...drawn, ...sizesOf(drawn)];
  const influences = candidates.flatMap(({ column, values }) => {
    const slices = column === SEED_COLUMN ? [] : slice(values, count);
    if (slices.length < 2) return [];
    const between = slices.map((rows) => rows.reduce((sum, row) => sum + ranks[row], 0) ** 2 / rows.length);
    const statistic = variance > 0 ? between.reduce((a, b) => a + b) / variance : 0;
    const freedom = slices.length - 1;
    return {
      column,
      values,
      explained: Math.min(1, Math.max(0, statistic - freedom) / Math.max(1, runs - slices.length)),
      significant: statistic > chanceLevel(freedom, candidates.length),
      trend: slices.map((rows) => [median(values, rows), median(outcome, rows)] as const),
    };
  });
  return influences.sort((a, b) => b.explained - a.explained);
}
