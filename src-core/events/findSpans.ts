import type { Span } from './Span.ts';

/** A smooth function of time that is positive while a condition holds. */
export type Margin = (t: number) => number;

/** Seconds. */
const PRECISION = 1e-3;
const GOLDEN_SECTION = (3 - Math.sqrt(5)) / 2;
/**
 * A peak between samples is looked at unless it would have to rise this many times the steps to its neighbours.
 * A parabola rises a quarter of a step at most; an overhead pass at 150 km rises less than two.
 */
const PEAK_ALLOWANCE = 4;

/**
 * Where the margin is positive, from the first of the times to the last. Between two times it may turn round only once.
 * A span or a gap that is shorter than a step is still found, by following each turn that could cross zero.
 */
export function findSpans(margin: Margin, times: ArrayLike<number>, values = sample(margin, times)): Span[] {
  const last = times.length - 1;
  const edges = values[0] > 0 ? [times[0]] : [];
  for (let i = 0; i <= last; i++) {
    const [before, after] = [Math.max(i - 1, 0), Math.min(i + 1, last)];
    const sign = values[i] > 0 ? -1 : 1;
    if (sign * values[after] > 0 || (sign < 0 && values[after] === 0)) {
      edges.push(findCrossing(margin, times[i], times[after]));
      continue;
    }
    const [rise, fall] = [sign * (values[i] - values[before]), sign * (values[i] - values[after])];
    const isTurn = (rise > 0 || i === 0) && fall >= 0;
    const isAtEnd = i === 0 || i === last;
    if (!isTurn || (!isAtEnd && Math.abs(values[i]) > PEAK_ALLOWANCE * Math.max(rise, fall))) continue;
    const turn = findPeak((t) => sign * margin(t), times[before], times[after]);
    if (sign * margin(turn) > 0) {
      edges.push(findCrossing(margin, times[before], turn), findCrossing(margin, turn, times[after]));
    }
  }
  if (values[last] > 0) edges.push(times[last]);
  const spans = Array.from({ length: edges.length / 2 }, (_, i) => ({ from: edges[2 * i], to: edges[2 * i + 1] }));
  return spans.filter(({ from, to }) => from < to);
}

function sample(margin: Margin, times: ArrayLike<number>): Float64Array {
  return Float64Array.from(times, (t) => margin(t));
}

/** By bisection. The answer is on the side where the condition holds. */
function findCrossing(margin: Margin, from: number, to: number): number {
  let [inside, outside] = margin(from) > 0 ? [from, to] : [to, from];
  while (Math.abs(inside - outside) > PRECISION) {
    const middle = (inside + outside) / 2;
    if (margin(middle) > 0) inside = middle;
    else outside = middle;
  }
  return inside;
}

/** The time of the greatest value, by golden section. The function has one peak between the two times. */
export function findPeak(valueAt: (t: number) => number, from: number, to: number): number {
  let [near, far] = [from, to];
  let best = near + GOLDEN_SECTION * (far - near);
  let highest = valueAt(best);
  while (Math.abs(far - near) > PRECISION) {
    const trial = best + GOLDEN_SECTION * (far - best);
    const value = valueAt(trial);
    if (value > highest) [near, best, highest] = [best, trial, value];
    else [near, far] = [trial, near];
  }
  return best;
}
