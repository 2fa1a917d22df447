import { clamp } from '../../math/units.ts';
import type { Level, Plot, Range } from './Plot.ts';

export interface VerticalScale {
  readonly range: Range;
  /** In decades on a logarithmic scale. */
  readonly step: number;
  /** The foot of a logarithmic scale stands for zero. */
  readonly zeroFloor?: boolean;
  /** Its foot stands for anything smaller too. */
  readonly clipped?: boolean;
  /** The largest value on it, which may be most of a decade under its top. */
  readonly highest?: number;
  readonly shownLimits: readonly Level[];
}

/** A limit this many times the curves' peak would flatten them, so it is named rather than drawn. */
const FAR = 3;
const NEAR = 1.5;
/** Rounding noise below this many decades under the peak would crowd out what matters. */
const MOST_DECADES = 12;
/** An error that decays for long ends near underflow, where no step can be computed. */
const TINY = 1e-200;

function extremes(lists: readonly ArrayLike<number>[], above: number): [number, number] {
  let [min, max] = [Infinity, -Infinity];
  for (const list of lists) {
    for (let i = 0; i < list.length; i++) {
      if (!(list[i] > above && list[i] < Infinity)) continue;
      min = Math.min(min, list[i]);
      max = Math.max(max, list[i]);
    }
  }
  return [min, max];
}

/** The smallest of 1, 2 and 5 times a power of ten that is no less than `least`. */
export function roundStep(least: number): number {
  const decade = 10 ** Math.floor(Math.log10(least));
  return ([1, 2, 5].find((factor) => factor * decade >= least * (1 - 1e-9)) ?? 10) * decade;
}

function logScale(
  values: readonly ArrayLike<number>[],
  limits: readonly Level[],
  ticks: number,
  decades: number,
): VerticalScale {
  const levels = limits.map(({ value }) => value);
  const [min, max] = extremes([...values, levels], TINY);
  if (min > max) return { range: [0.1, 1], step: 1, zeroFloor: true, shownLimits: [] };
  const [least, peak] = extremes(values, -Infinity);
  const decadeOf = (value: number): number => Math.floor(Math.log10(value) + 1e-9);
  const top = Math.ceil(Math.log10(max) - 1e-9);
  const lowest = decadeOf(min) - (least <= TINY ? 1 : 0);
  const deepest = Math.min(decadeOf(peak > TINY ? peak : max) + 1 - decades, decadeOf(extremes([levels], TINY)[0]) - 1);
  const bottom = Math.min(top - 1, Math.max(lowest, deepest));
  const range = [Number(`1e${bottom}`), Number(`1e${top}`)] as const;
  const [step, clipped] = [Math.ceil((top - bottom) / ticks), min < range[0]];
  return {
    range,
    step,
    zeroFloor: least <= TINY && !clipped,
    clipped,
    highest: max,
    shownLimits: limits.filter(({ value }) => value > TINY),
  };
}

function linearScale(values: readonly ArrayLike<number>[], limits: readonly Level[], ticks: number): VerticalScale {
  let [min, max] = extremes(values, -Infinity);
  if (Math.max(-min, max) <= TINY) [min, max] = [0, 0];
  const peak = Math.max(-min, max);
  // A margin that is drawn brings the limit just beyond it along.
  const reach = Math.max(FAR * peak, ...limits.map(({ value }) => (value <= FAR * peak ? NEAR * value : 0)));
  const shownLimits = limits.filter(({ value, alwaysShown }) => alwaysShown || peak === 0 || value <= reach);
  for (const { value, mirrored } of shownLimits) {
    [min, max] = [Math.min(min, mirrored ? -value : value), Math.max(max, value)];
  }
  if (max - min <= 1e-9 * peak) [min, max] = peak === 0 ? [-1, 1] : [Math.min(min, 0), Math.max(max, 0)];
  const margin = 0.06 * (max - min);
  const range = [min >= 0 ? Math.max(0, min - margin) : min - margin, max + margin] as const;
  const step = roundStep((range[1] - range[0]) / (ticks + 1));
  return { range, step: ticksWithin(range, step).length < 3 ? roundStep(step / 2.5) : step, shownLimits };
}

/** A scale with about that many ticks, that holds the values and the limits near them. */
export function verticalScale(
  values: readonly ArrayLike<number>[],
  limits: readonly Level[],
  log: boolean,
  ticks: number,
  decades = MOST_DECADES,
): VerticalScale {
  return log ? logScale(values, limits, ticks, decades) : linearScale(values, limits, ticks);
}

/** The multiples of `step` within a range. */
export function ticksWithin([from, to]: Range, step: number): number[] {
  const first = Math.ceil(from / step - 1e-9);
  return Array.from({ length: Math.floor(to / step + 1e-9) - first + 1 }, (_, i) => (first + i) * step);
}

/** Of the values, this share is kept on the scale of a plot that clips its peaks. */
const UNCLIPPED = 0.95;

/** What the scale of a plot must hold: its curves, less their peaks if it clips them, and the bands in view. */
export function valuesToScale(
  { clipsPeaks, bands = [], unit }: Pick<Plot, 'clipsPeaks' | 'bands' | 'unit'>,
  curves: readonly (Float64Array | readonly number[])[],
  [from, to]: Range,
): (Float64Array | readonly number[])[] {
  const required = bands.filter((band) => band.until >= from && band.from <= to).map(({ value }) => value / unit.size);
  if (!clipsPeaks) return [...curves, required];
  const unclipped = curves.map((values) => {
    const sizes = Float64Array.from(values, Math.abs).filter(Number.isFinite).sort();
    const most = NEAR * sizes[Math.floor(UNCLIPPED * (sizes.length - 1))];
    return Float64Array.from(values, (value) => clamp(value, -most, most));
  });
  return [...unclipped, required];
}
