import { intervalAt } from '../math/intervalAt.ts';
import {
  conjugate,
  fromRotationVector,
  multiply,
  normalise,
  quaternionAt,
  toRotationVector,
  type Quaternion,
} from '../math/quaternion.ts';
import { clamp } from '../math/units.ts';
import { add, norm, scale, subtract, vec3At, type Vec3 } from '../math/vec3.ts';
import { Instant } from '../time/Instant.ts';
import { Segments } from '../time/Segments.ts';
import type { AttitudeHistorySettings } from './attitudeHistorySchema.ts';

type Rows = readonly (readonly number[])[];

export interface AttitudeSample {
  /** Body to GCRF. */
  readonly attitude: Quaternion;
  /** In body axes, rad/s and rad/s². */
  readonly rate: Vec3;
  readonly acceleration: Vec3;
}

const attitudeIn = (row: readonly number[]): Quaternion => normalise(quaternionAt(row, 1));
const dot4 = (a: Quaternion, b: Quaternion): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3];

/** The steady body rate that leads from row i to the next, the short way. */
export function meanRate(rows: Rows, i: number): Vec3 {
  const turn = toRotationVector(multiply(conjugate(attitudeIn(rows[i])), attitudeIn(rows[i + 1])));
  return scale(turn, 1 / (rows[i + 1][0] - rows[i][0]));
}

/** The row's own rate if it has one; otherwise that of a parabola through its neighbours. */
function rateAt(rows: Rows, i: number): Vec3 {
  if (rows[i].length > 5) return vec3At(rows[i], 5);
  if (rows.length === 2) return meanRate(rows, 0);
  if (i === 0) return subtract(scale(meanRate(rows, 0), 2), rateAt(rows, 1));
  if (i === rows.length - 1) return subtract(scale(meanRate(rows, i - 1), 2), rateAt(rows, i - 1));
  const [before, after] = [meanRate(rows, i - 1), meanRate(rows, i)];
  const share = (rows[i][0] - rows[i - 1][0]) / (rows[i + 1][0] - rows[i - 1][0]);
  const rate = add(scale(before, 1 - share), scale(after, share));
  // Beside a long hold, a brisk interval must not throw the curve far past its rows.
  const limit = 3 * Math.min(norm(before), norm(after));
  return norm(rate) > limit ? scale(rate, limit / norm(rate)) : rate;
}

/** The rotation vector by which the rates of row i and the next would turn the body between them. */
export function turnBetweenRows(rows: Rows, i: number): Vec3 {
  return scale(add(rateAt(rows, i), rateAt(rows, i + 1)), (rows[i + 1][0] - rows[i][0]) / 2);
}

/** An imported attitude, as a function of seconds from `start`: a cubic Hermite curve of quaternions, normalised. */
export class AttitudeHistory {
  /** Gives the first and last time, `covers(t)` and `describeGap(from, until)`. */
  readonly segments: Segments;
  private readonly settings: AttitudeHistorySettings;
  private latest?: { row: readonly number[]; ends: Quaternion[] };

  constructor(settings: AttitudeHistorySettings, start: Instant) {
    this.settings = settings;
    this.segments = new Segments(settings.segments, Instant.parse(settings.epoch), start);
  }

  /** Where no segment covers the time, it is the sample at the edge of the one before, or of the first. */
  at(t: number): AttitudeSample {
    const segment = this.segments.indexAt(t);
    const times = this.segments.times[segment];
    const index = intervalAt(times, t);
    const length = times[index + 1] - times[index];
    const u = clamp((t - times[index]) / length, 0, 1);
    const ends = this.endsOf(this.settings.segments[segment].rows, index, length);
    const blend = (...weights: number[]): Quaternion =>
      quaternionAt([0, 1, 2, 3].map((axis) => weights.reduce((sum, weight, end) => sum + weight * ends[end][axis], 0)));

    const value = blend(1 - u * u * (3 - 2 * u), u * (1 - u) ** 2, u * u * (3 - 2 * u), u * u * (u - 1));
    const slope = blend(6 * u * (u - 1), (1 - u) * (1 - 3 * u), 6 * u * (1 - u), u * (3 * u - 2));
    const bend = blend(12 * u - 6, 6 * u - 4, 6 - 12 * u, 6 * u - 2);
    // For a curve p that is not of unit length, ω = 2 vec(p* ṗ) / |p|².
    const factor = 2 / (dot4(value, value) * length);
    const inBody = (change: Quaternion): Vec3 => scale(vec3At(multiply(conjugate(value), change), 1), factor);
    const rate = inBody(slope);
    const acceleration = subtract(scale(inBody(bend), 1 / length), scale(rate, factor * dot4(value, slope)));
    return { attitude: normalise(value), rate, acceleration };
  }

  /** The attitude and its change over the interval's length, at the interval's start and then at its end. */
  private endsOf(rows: Rows, index: number, length: number): Quaternion[] {
    if (this.latest?.row === rows[index]) return this.latest.ends;
    const [from, next] = [attitudeIn(rows[index]), attitudeIn(rows[index + 1])];
    // Only rates can tell a turn of over 180° from the short way round.
    const expected = rows[index].length > 5 ? multiply(from, fromRotationVector(turnBetweenRows(rows, index))) : from;
    const to = dot4(expected, next) < 0 ? multiply(next, [-1, 0, 0, 0]) : next;
    const change = (q: Quaternion, row: number): Quaternion =>
      multiply(q, [0, ...scale(rateAt(rows, row), length / 2)]);
    this.latest = { row: rows[index], ends: [from, change(from, index), to, change(to, index + 1)] };
    return this.latest.ends;
  }
}
