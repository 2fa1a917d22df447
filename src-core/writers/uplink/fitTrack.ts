import { intervalAt } from '../../math/intervalAt.ts';
import { differentiated, type Series, type Track } from './Track.ts';
import { HEAD_COUNTS } from './uplinkFile.ts';

/** What a track is fitted to. Times are seconds from the epoch. */
export interface Curve {
  readonly width: number;
  /** The fit is checked at these times, and at its own nodes. */
  readonly t: Float64Array;
  readonly values: Float64Array;
  /** With slopes, the curve is a cubic between its rows; without, a straight line. */
  readonly slopes?: Float64Array;
  readonly slopeTolerance?: number;
  /** The tolerance is that of the length of the error, not of each component. */
  readonly isVector?: boolean;
  tolerance(row: number, component: number): number;
}

const HIGHEST_DEGREE = HEAD_COUNTS - 2;
const LONGEST_SEGMENT = 3600;
/** The search for the longest segment that fits stops within this share of it. */
const CLOSE_ENOUGH = 0.1;
/** The rounding of all the terms adds up, so each is rounded to this much less than the tolerance. */
const ROUNDING_ROOM = 6;
const NODES = 80;
const COSINES = Float64Array.from({ length: 2 * NODES }, (_, i) => Math.cos((Math.PI * i) / NODES));
const LEAST_EXPONENT = -100;

const exponentBelow = (size: number): number => Math.max(LEAST_EXPONENT, Math.floor(Math.log2(size)));

function trimmed(exponent: number, integers: readonly number[]): Series {
  return { exponent, integers: integers.slice(0, integers.findLastIndex(Boolean) + 1).map((value) => value + 0) };
}

/** The times of one segment at which a fit is made and checked: first the Chebyshev nodes, then the curve's rows. */
class Points {
  private readonly curve: Curve;
  private readonly length: number;
  private readonly x: Float64Array;
  private readonly rows: Int32Array;
  private readonly shares: Float64Array;
  /** Of a vector, the squared error of the components that are already fitted. */
  private readonly spent: Float64Array;

  constructor(curve: Curve, from: number, to: number) {
    const { t } = curve;
    const own = t.subarray(intervalAt(t, from), intervalAt(t, to) + 2).filter((time) => time >= from && time <= to);
    const times = new Float64Array(NODES + 1 + own.length);
    for (let j = 0; j <= NODES; j++) times[j] = from + ((to - from) * (1 + COSINES[j])) / 2;
    times.set(own, NODES + 1);
    this.curve = curve;
    this.length = to - from;
    this.spent = new Float64Array(times.length);
    this.x = times.map((time) => (2 * (time - from)) / (to - from) - 1);
    this.rows = Int32Array.from(times, (time) => intervalAt(t, time));
    this.shares = times.map((time, j) => (time - t[this.rows[j]]) / (t[this.rows[j] + 1] - t[this.rows[j]]));
  }

  /**
   * The shortest series within the tolerance, rounding included; undefined if there is none, unless it must `settle`.
   * Each term is taken as T_k less T_0 or T_1, which is zero at both ends, so that the segments meet however it is cut.
   */
  fit(component: number, settle: boolean): Series | undefined {
    const { x, length, curve, rows, spent } = this;
    const { values, slopes } = this.sample(component);
    // The components seldom err most at one time, so each may take more than an even share of what is left.
    const share = curve.isVector ? (curve.width - component) ** -0.25 : 1;
    const allowed = spent.map(
      (used, j) => share * Math.sqrt(Math.max(curve.tolerance(rows[j], component) ** 2 - used, 0)),
    );
    const slopeAllowed = ((curve.slopeTolerance ?? Infinity) * length) / 2;
    // Rounding a term moves the slope at the ends by its degree squared.
    const exponent = exponentBelow(
      Math.min(allowed.reduce((a, b) => Math.min(a, b)) / ROUNDING_ROOM, (8 * slopeAllowed) / HIGHEST_DEGREE ** 2),
    );
    const unit = 2 ** exponent;
    const integers = [1, -1].map((sign) => Math.round((values[0] + sign * values[NODES]) / 2 / unit));
    const misses = values.map((value, j) => value - unit * (integers[0] + integers[1] * x[j]));
    const slopeMisses = slopes?.map((slope) => slope - unit * integers[1]);
    // T_k and U_(k−1), and those of the degree before. The slope of T_k is k U_(k−1).
    const [first, firstBefore, second, secondBefore] = [x.slice(), x.map(() => 1), x.map(() => 1), x.map(() => 0)];
    const fits = (): boolean =>
      misses.every((miss, j) => Math.abs(miss) <= allowed[j]) &&
      (slopeMisses?.every((miss) => Math.abs(miss) <= slopeAllowed) ?? true);
    for (let k = 2; !fits(); k++) {
      if (k > HIGHEST_DEGREE) return settle ? trimmed(exponent, integers) : undefined;
      let sum = (values[0] + values[NODES] * COSINES[(k * NODES) % (2 * NODES)]) / 2;
      for (let j = 1; j < NODES; j++) sum += values[j] * COSINES[(k * j) % (2 * NODES)];
      integers[k] = Math.round((2 * sum) / NODES / unit);
      integers[k % 2] -= integers[k];
      const term = integers[k] * unit;
      for (let j = 0; j < x.length; j++) {
        const t = 2 * x[j] * first[j] - firstBefore[j];
        const u = 2 * x[j] * second[j] - secondBefore[j];
        firstBefore[j] = first[j];
        secondBefore[j] = second[j];
        first[j] = t;
        second[j] = u;
        misses[j] -= term * (t - (k % 2 ? x[j] : 1));
        if (slopeMisses) slopeMisses[j] -= term * (k * u - (k % 2));
      }
    }
    if (curve.isVector) misses.forEach((miss, j) => (spent[j] += miss * miss));
    return trimmed(exponent, integers);
  }

  /** Slopes are by x. Past its ends the curve runs on straight. */
  private sample(component: number): { values: Float64Array; slopes?: Float64Array } {
    const { curve, rows, shares } = this;
    const { t, width } = curve;
    const values = new Float64Array(rows.length);
    const slopes = curve.slopes && new Float64Array(rows.length);
    rows.forEach((row, j) => {
      const at = row * width + component;
      const rise = curve.values[at + width] - curve.values[at];
      values[j] = curve.values[at] + shares[j] * rise;
      if (!slopes || !curve.slopes) return;
      const step = t[row + 1] - t[row];
      const s = Math.min(1, Math.max(0, shares[j]));
      const a = curve.slopes[at] * step - rise;
      const b = curve.slopes[at + width] * step - rise;
      const bend = a * (1 - s) * (1 - 3 * s) + b * s * (3 * s - 2);
      values[j] += s * (1 - s) * (a * (1 - s) - b * s) + (shares[j] - s) * bend;
      slopes[j] = (((rise + bend) / step) * this.length) / 2;
    });
    return { values, slopes };
  }
}

function fitSegment(curve: Curve, from: number, to: number, settle = false): Series[] | undefined {
  const points = new Points(curve, from, to);
  const series: Series[] = [];
  for (let component = 0; component < curve.width; component++) {
    const fitted = points.fit(component, settle);
    if (!fitted) return undefined;
    series.push(fitted);
  }
  return series;
}

/** From 0 to `end`, each segment about as long as fits. One second that does not fit is taken as well as it can be. */
export function fitTrack(curve: Curve, end: number): Track {
  const edges = [0];
  const segments: Series[][] = [];
  let guess = 32;
  for (let from = 0; from < end; from = edges[edges.length - 1]) {
    const longest = Math.min(LONGEST_SEGMENT, end - from);
    let best: { length: number; series?: Series[] } = { length: 0 };
    let tooLong = longest + 1;
    for (
      let length = Math.min(guess, longest);
      tooLong - best.length > Math.max(1, tooLong > longest ? 0 : CLOSE_ENOUGH * best.length);
    ) {
      const series = fitSegment(curve, from, from + length, length === 1);
      if (series) best = { length, series };
      else tooLong = length;
      length = tooLong > longest ? Math.min(2 * length, longest) : Math.floor((best.length + tooLong) / 2);
    }
    segments.push(best.series ?? []);
    edges.push(from + best.length);
    guess = best.length;
  }
  return { edges, segments };
}

/** The track's derivative by time, rounded so finely that its integral stays as good as the track. */
export function derivativeOf({ edges, segments }: Track): Track {
  const slopes = segments.map((series, i) =>
    series.map(({ exponent, integers }) => {
      const unit = (2 * 2 ** exponent) / (edges[i + 1] - edges[i]);
      const finer = exponentBelow(unit / 2);
      return trimmed(
        finer,
        differentiated(integers).map((value) => Math.round((value * unit) / 2 ** finer)),
      );
    }),
  );
  return { edges, segments: slopes };
}
