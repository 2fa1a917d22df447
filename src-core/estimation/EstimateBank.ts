import { rotationBetweenInto } from '../math/inPlace.ts';
import { DEGREE } from '../math/units.ts';
import type { Corrector } from './filter/Corrector.ts';
import { Estimate } from './filter/Estimate.ts';
import { splitEstimate } from './filter/splitEstimate.ts';
import type { StateLayout } from './filter/StateLayout.ts';
import type { Guess } from './firstAttitudes.ts';

/** In log-likelihood: an estimate that trails by this much is dropped, and one must lead by this much to take over. */
const HOPELESS = 30;
const CLEAR_LEAD = 2;
/** Fresh estimates start this far behind the one that they challenge. */
const HANDICAP = 5;
const MOST_SURVIVORS = 4;
/** Two estimates are one if they are within a standard deviation, and within this angle. */
const SAME_ATTITUDE = 12 * DEGREE;
/** An estimate that is vaguer than this, though it has just been corrected, is split. So many are kept at most. */
const WIDEST = 12 * DEGREE;
const MOST_ESTIMATES = 64;
/** The likelihoods rest on a linearised model, so they are taken to this power when they weigh the estimates. */
const TEMPERING = 0.25;
/** Of each axis of an attitude that could be anything. */
const UNKNOWN_VARIANCE = (Math.PI * Math.PI) / 3;

/** The estimates that are still in the race. There is one, except while the attitude is being found, or found again. */
export class EstimateBank {
  estimates: Estimate[];
  best: Estimate;
  /** Some reading has told something of the attitude. */
  isAligned = false;
  private readonly layout: StateLayout;
  private readonly memory: number;
  /** Those that were dropped, for use again. */
  private readonly spare: Estimate[] = [];
  private readonly apart = new Float64Array(3);

  constructor(layout: StateLayout, memory: number) {
    this.layout = layout;
    this.memory = memory;
    this.best = new Estimate(layout, memory);
    this.estimates = [this.best];
  }

  /** Enters a fresh estimate for each guess, and returns them. The first ones replace the blank estimate. */
  enter(guesses: readonly Guess[]): Estimate[] {
    if (guesses.length === 0) return [];
    const fresh = guesses.map(({ attitude, axis, about, across }) => {
      const estimate = new Estimate(this.layout, this.memory);
      const { values: p, stride } = estimate.covariance;
      estimate.attitude.set(attitude);
      for (let i = 0; i < 3; i++) {
        for (let j = 0; j < 3; j++)
          p[i * stride + j] = (about ** 2 - across ** 2) * axis[i] * axis[j] + (i === j ? across ** 2 : 0);
      }
      return estimate;
    });
    const survivors = this.isAligned
      ? this.estimates.toSorted((a, b) => b.score - a.score).slice(0, MOST_SURVIVORS)
      : [];
    this.estimates = [...survivors, ...fresh];
    if (!survivors.includes(this.best)) this.best = this.estimates[0];
    this.isAligned = true;
    return fresh;
  }

  /** @param mayMerge False while the best estimate is in doubt, so that a like one is left to prove itself. */
  correct(corrector: Corrector, mayMerge: boolean): void {
    const { estimates } = this;
    for (let i = 0; i < estimates.length; i++) corrector.correct(estimates[i], estimates.length > 1);
    for (let i = estimates.length - 1; i >= 0; i--) {
      if (estimates[i].age > 1 && estimates[i].covariance.attitudeTrace > WIDEST * WIDEST) this.split(estimates[i]);
    }
    if (estimates.length > 1) this.select(mayMerge);
  }

  /** Of the attitude error of the best estimate, allowing that any of the others may be the right one. */
  covarianceInto(out: Float64Array): void {
    const { estimates, best, apart } = this;
    best.covariance.attitudeInto(out);
    if (estimates.length > 1) {
      let total = 0;
      for (let i = 0; i < estimates.length; i++) total += Math.exp(TEMPERING * (estimates[i].score - best.score));
      for (let i = 0; i < estimates.length; i++) {
        const weight = Math.exp(TEMPERING * (estimates[i].score - best.score)) / total;
        rotationBetweenInto(best.attitude, estimates[i].attitude, apart);
        for (let k = 0; k < 9; k++) out[k] += weight * apart[(k / 3) | 0] * apart[k % 3];
      }
    }
    for (let k = 0; k < 9; k += 4) out[k] += best.lagVariance;
    if (out[0] + out[4] + out[8] <= 3 * UNKNOWN_VARIANCE) return;
    for (let k = 0; k < 9; k++) out[k] = k % 4 === 0 ? UNKNOWN_VARIANCE : 0;
  }

  private split(estimate: Estimate): void {
    const blank = (): Estimate => this.spare.pop() ?? new Estimate(this.layout, this.memory);
    const neighbours = [blank(), blank()] as const;
    splitEstimate(estimate, neighbours);
    this.estimates.push(...neighbours);
  }

  private select(mayMerge: boolean): void {
    const sound = this.estimates.filter(({ score }) => Number.isFinite(score));
    if (sound.length === 0) return;
    // A fresh estimate has seen one frame, an old one many, so their likelihoods are compared only from here on.
    const topOf = (list: readonly Estimate[]): number => Math.max(...list.map(({ score }) => score));
    const [fresh, old] = [sound.filter(({ age }) => age === 1), sound.filter(({ age }) => age > 1)];
    const lift = (old.length > 0 ? topOf(old) - HANDICAP : 0) - topOf(fresh);
    for (const estimate of fresh) estimate.score += lift;

    const lead = (estimate: Estimate): number =>
      estimate.score + (estimate === this.best && estimate.age > 1 ? CLEAR_LEAD : 0);
    sound.sort((a, b) => lead(b) - lead(a));
    const [best] = sound;
    const kept: Estimate[] = [];
    for (const estimate of sound) {
      const twin = kept.find((other) => (mayMerge || other.age === estimate.age) && this.areAlike(other, estimate));
      if (twin) twin.score += Math.log1p(Math.exp(estimate.score - twin.score));
      if (!twin && kept.length < MOST_ESTIMATES && estimate.score > best.score - HOPELESS) kept.push(estimate);
      else if (this.spare.length < 2 * MOST_ESTIMATES) this.spare.push(estimate);
    }
    this.best = best;
    this.estimates = kept;
  }

  private areAlike(a: Estimate, b: Estimate): boolean {
    const { apart } = this;
    const { values: p, stride, size } = b.covariance;
    rotationBetweenInto(a.attitude, b.attitude, apart);
    if (Math.hypot(apart[0], apart[1], apart[2]) > SAME_ATTITUDE) return false;
    for (let i = 0; i < size; i++) {
      if ((i < 3 ? apart[i] : a.values[i] - b.values[i]) ** 2 > p[i * stride + i]) return false;
    }
    return true;
  }
}
