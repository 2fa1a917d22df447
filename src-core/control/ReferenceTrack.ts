import { goalAt, goalIndexAt, Reference, ROUNDING, type Goal } from '../guidance/Goal.ts';
import { copyInto } from '../math/inPlace.ts';

/** A reference as a row of numbers: its attitude or its direction, its rate and its acceleration. */
const RATE = 4;
const ACCELERATION = 7;
const SIZE = 10;
/** The steps that one cubic may span. Fewer than the least would not repay its five samples. */
const [LEAST_STEPS, MOST_STEPS] = [16, 256];
/** In radians and seconds: how far a cubic may be from the exact reference at its middle. */
const TOLERANCE = 1e-10;

/**
 * The goals' reference, for times that only ever rise. Working out a moving one can cost more than the rest of a step,
 * so where it is smooth it is read off a cubic through four exact samples, which a fifth has checked.
 */
export class ReferenceTrack {
  readonly reference = new Reference();
  private readonly goals: readonly Goal[];
  private readonly duration: number;
  private readonly step: number;
  /** Newton's forward differences, a row for each order, and after them the sample that checks them. */
  private readonly differences = new Float64Array(5 * SIZE);
  private goal: Goal;
  private mode: 'exact' | 'cubic' | 'still' = 'exact';
  private steps = 4 * LEAST_STEPS;
  private from = 0;
  private until = -Infinity;
  private thirdsPerSecond = 0;
  /** In thirds of the span. */
  private place = NaN;
  private readonly middle = new Float64Array(SIZE);

  constructor({ goals, duration }: { readonly goals: readonly Goal[]; readonly duration: number }, step: number) {
    this.goals = goals;
    this.duration = duration;
    this.step = step;
    this.goal = goalAt(goals, 0);
  }

  update(now: { readonly t: number }): void {
    const { reference } = this;
    if (now.t >= this.until) this.beginSpan(now);
    if (this.mode === 'still') return;
    if (this.mode === 'exact') return this.goal.reference(now.t, reference);
    this.place = (now.t - this.from) * this.thirdsPerSecond;
    this.readCubics(reference.kind === 'attitude' ? reference.attitude : reference.direction, 0);
    this.readCubics(reference.rate, RATE);
    this.readCubics(reference.acceleration, ACCELERATION);
  }

  /** Newton's form at `place`, for the numbers of a row from `first` on. */
  private readCubics(out: Float64Array, first: number): void {
    const { differences: d, place: u } = this;
    for (let k = 0, i = first; k < out.length; k++, i++) {
      out[k] = d[i] + u * (d[SIZE + i] + (u - 1) * (d[2 * SIZE + i] + (u - 2) * d[3 * SIZE + i]));
    }
  }

  private beginSpan({ t }: { readonly t: number }): void {
    const next = this.goals[goalIndexAt(this.goals, t) + 1]?.from ?? Infinity;
    const length = Math.min(this.steps * this.step, Math.min(next, this.duration) - t);
    this.goal = goalAt(this.goals, t);
    this.from = t;
    this.until = Math.min(t + length, next - 2 * ROUNDING);
    this.thirdsPerSecond = 3 / length;
    const isWorthIt = length > (LEAST_STEPS - 1) * this.step && !this.goal.isSampled;
    const misfit = isWorthIt ? this.fit(length) : Infinity;
    this.mode =
      misfit > TOLERANCE ? 'exact' : this.differences.subarray(SIZE, 4 * SIZE).some(Boolean) ? 'cubic' : 'still';
    if (!isWorthIt) return;
    // A cubic's error goes with the fourth power of its span.
    if (misfit > TOLERANCE) this.steps = Math.max(LEAST_STEPS, this.steps / 2);
    else if (16 * misfit < TOLERANCE) this.steps = Math.min(MOST_STEPS, 2 * this.steps);
  }

  /** Returns how far the cubic is from the exact reference at the middle of the span. */
  private fit(length: number): number {
    const { differences: rows, reference } = this;
    let kind = reference.kind;
    for (let row = 0; row < 5; row++) {
      const at = row * SIZE;
      this.goal.reference(this.from + length * (row < 4 ? row / 3 : 0.5), reference);
      if (row > 0 && reference.kind !== kind) return Infinity;
      kind = reference.kind;
      rows[at + 3] = 0;
      if (kind === 'attitude') copyInto(reference.attitude, 0, 4, rows, at);
      else copyInto(reference.direction, 0, 3, rows, at);
      copyInto(reference.rate, 0, 3, rows, at + RATE);
      copyInto(reference.acceleration, 0, 3, rows, at + ACCELERATION);
    }
    for (let order = 1; order < 4; order++) {
      for (let i = 4 * SIZE - 1; i >= order * SIZE; i--) rows[i] = (rows[i] - rows[i - SIZE]) / order;
    }
    let misfit = 0;
    this.place = 1.5;
    this.readCubics(this.middle, 0);
    for (let i = 0; i < SIZE; i++) misfit = Math.max(misfit, Math.abs(this.middle[i] - rows[4 * SIZE + i]));
    return Number.isNaN(misfit) ? Infinity : misfit;
  }
}
