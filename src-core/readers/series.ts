import type { Problem } from '../input/InputError.ts';
import { countOf } from '../math/countOf.ts';
import { formatSeconds } from '../math/formatQuantity.ts';
import { median } from '../math/median.ts';
import type { Sample, Stretch } from './collectSegments.ts';
import { refuseAt } from './refuseAt.ts';

/** Where a reader says what it did not use. */
export interface Account {
  readonly warnings: Problem[];
  readonly leftOut: string[];
}

/** Two different rows at one time are a join, unless this share of the times has them. */
const MOST_JOINS = 0.25;
/** A gap is this many times as long as the steps on either side of it. */
const GAP_FACTOR = 5;
const NEIGHBOURS = 5;

export const secondsBetween = (from: Sample, to: Sample): number => to.time.secondsSince(from.time);

export function leaveOut({ leftOut }: Account, count: number, noun: string, why: string): void {
  const text = `${countOf(count, noun)} ${why}`;
  if (count > 0 && !leftOut.includes(text)) leftOut.push(text);
}

/** Sorted by time, without the rows that merely repeat another. */
export function inOrderOfTime(given: readonly Sample[], account: Account): Sample[] {
  const falling = given.filter((sample, i) => i > 0 && secondsBetween(given[i - 1], sample) < 0).length;
  const sorted = (2 * falling > given.length ? given.toReversed() : given).toSorted((a, b) => secondsBetween(b, a));
  const isRepeat = (sample: Sample, i: number): boolean =>
    i > 0 &&
    secondsBetween(sorted[i - 1], sample) === 0 &&
    sample.values.every((value, k) => value === sorted[i - 1].values[k]);
  const samples = sorted.filter((sample, i) => !isRepeat(sample, i));
  leaveOut(account, sorted.length - samples.length, 'row', 'that repeated another');
  return samples;
}

/** Rows that differ but have one time cannot be placed, if there are more than a few joins would explain. */
export function refuseSharedTimes(samples: readonly Sample[]): void {
  const shared = samples.filter((sample, i) => i > 0 && secondsBetween(samples[i - 1], sample) === 0);
  if (shared.length < 2 || shared.length <= MOST_JOINS * (samples.length - shared.length)) return;
  const isToTheMinute = samples.every(({ time }) => time.toUnixSeconds() % 60 === 0);
  const cause = isToTheMinute
    ? 'A spreadsheet may have dropped the seconds; export the table again, or give the column a format with seconds'
    : 'The times may be rounded, or the rows may be of two objects; give the times more digits, or add a column named object';
  refuseAt(shared[0].line, `${shared.length} rows have the same time as the row before, but other values. ${cause}`);
}

/** Ends a stretch at each step that is far longer than those around it, if it `matters`. */
export function splitAtGaps(
  samples: readonly Sample[],
  what: string,
  account: Account,
  matters: (seconds: number, before: number) => boolean,
): Stretch[] {
  const steps = samples.slice(1).map((sample, i) => secondsBetween(samples[i], sample));
  const isGap = (step: number, i: number): boolean => {
    if (!matters(step, i)) return false;
    const sides = [steps.slice(Math.max(0, i - NEIGHBOURS), i), steps.slice(i + 1, i + 1 + NEIGHBOURS)]
      .map((side) => side.filter(Boolean))
      .filter((side) => side.length > 0);
    return sides.length > 0 && sides.every((side) => step > GAP_FACTOR * median(side));
  };
  const gaps = [...steps.keys()].filter((i) => isGap(steps[i], i));
  if (gaps.length > 0) {
    const longest = gaps.reduce((a, b) => (steps[b] > steps[a] ? b : a));
    const size = `${formatSeconds(steps[longest])} after ${samples[longest].time.toIso()}`;
    account.warnings.push({
      line: samples[longest + 1].line,
      message: `the ${what} have ${gaps.length > 1 ? `${gaps.length} gaps, the longest of` : 'a gap of'} ${size}; nothing is interpolated across a gap`,
    });
  }
  const firsts = [0, ...gaps.map((i) => i + 1)];
  return firsts.map((first, i) => ({ line: samples[first].line, samples: samples.slice(first, firsts[i + 1]) }));
}
