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
    const d = this.differences;
    const u = (now.t - this.from) * this.thirdsPerSecond;
    const v = u - 1;
    const w = u - 2;
    const { rate, acceleration } = reference;
    const pose = reference.kind === 'attitude' ? reference.attitude : reference.direction;
    for (let i = 0; i < pose.length; i++) pose[i] = cubicAt(d, i, u, v, w);
    for (let k = 0; k < 3; k++) {
      rate[k] = cubicAt(d, RATE + k, u, v, w);
      acceleration[k] = cubicAt(d, ACCELERATION + k, u, v, w);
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
    for (let i = 0; i < SIZE; i++)
      misfit = Math.max(misfit, Math.abs(cubicAt(rows, i, 1.5, 0.5, -0.5) - rows[4 * SIZE + i]));
    return Number.isNaN(misfit) ? Infinity : misfit;
  }
}

/** Newton's form at the place u, from 0 to 3, with v = u − 1 and w = u − 2. */
function cubicAt(differences: Float64Array, i: number, u: number, v: number, w: number): number {
  return differences[i] + u * (differences[SIZE + i] + v * (differences[2 * SIZE + i] + w * differences[3 * SIZE + i]));
}
