import { dot3, rotationBetweenInto } from '../math/inPlace.ts';
import { DEGREE } from '../math/units.ts';
import type { Corrector } from './filter/Corrector.ts';
import { Estimate } from './filter/Estimate.ts';
import { mergeEstimates } from './filter/mergeEstimates.ts';
import { mixtureCovarianceInto } from './filter/mixtureCovariance.ts';
import { splitEstimate } from './filter/splitEstimate.ts';
import { RATE, type StateLayout } from './filter/StateLayout.ts';
import type { Guess } from './firstAttitudes.ts';
import type { SpinGuess } from './spinGuesses.ts';

/** In log-likelihood: an estimate that trails by this much is dropped, and one must lead by this much to take over. */
const HOPELESS = 30;
const CLEAR_LEAD = 2;
/** Fresh estimates start this far behind the one that they challenge. */
const HANDICAP = 5;
const MOST_SURVIVORS = 4;
/** Two estimates are one if they are within a standard deviation, and within this angle. */
const SAME_ATTITUDE = 12 * DEGREE;
/** Their rates must be within this many variances, and those variances within this ratio. */
const SAME_RATE = 2;
const SAME_VAGUENESS = 4;
/** An estimate that is vaguer than this, though it has just been corrected, is split. So many are kept at most. */
const WIDEST = 12 * DEGREE;
const MOST_ESTIMATES = 192;
/** Of each axis of an attitude that could be anything. */
const UNKNOWN_VARIANCE = (Math.PI * Math.PI) / 3;

/** The estimates that are still in the race. There is one, except while the attitude is being found, or found again. */
export class EstimateBank {
  /** The first `count` are in the race, the best first. The others are kept for use again. */
  readonly estimates: Estimate[];
  count = 1;
  /** Some reading has told something of the attitude. */
  isAligned = false;
  private readonly layout: StateLayout;
  private readonly memory: number;
  private readonly apart = new Float64Array(3);

  constructor(layout: StateLayout, memory: number) {
    this.layout = layout;
    this.memory = memory;
    this.estimates = [new Estimate(layout, memory)];
  }

  get best(): Estimate {
    return this.estimates[0];
  }

  /** Enters a fresh estimate for each guess, and returns them. The first ones replace the blank estimate. */
  enter(guesses: readonly Guess[]): Estimate[] {
    if (guesses.length === 0) return [];
    const fresh = guesses.map((guess) => this.begin(guess));
    const survivors = this.isAligned ? Math.min(this.count, MOST_SURVIVORS) : 0;
    this.estimates.splice(survivors, fresh.length, ...fresh);
    this.count = survivors + fresh.length;
    this.isAligned = true;
    return fresh;
  }

  /** @param mayMerge False while the best estimate is in doubt, so that a like one is left to prove itself. */
  correct(corrector: Corrector, mayMerge: boolean): void {
    const { estimates, count } = this;
    for (let i = 0; i < count; i++) corrector.correct(estimates[i], count > 1);
    for (let i = 0; i < count; i++) {
      const isWide = estimates[i].age > 1 && estimates[i].covariance.attitudeTrace > WIDEST * WIDEST;
      // While nothing is seen, the estimates would only multiply.
      if (isWide && corrector.seesAnything()) splitEstimate(estimates[i], this.blank(), this.blank());
    }
    if (this.count === 1) return;
    this.placeFresh();
    this.rank();
    this.thin(mayMerge);
  }

  /** If their first frame has left several fresh estimates in the race, tries each of them at every spin. */
  trySpins([first, ...others]: readonly SpinGuess[]): void {
    const fresh = this.estimates.slice(0, this.count).filter(({ age }) => age === 1);
    if (fresh.length < 2) return;
    for (const estimate of fresh) {
      for (const spin of others) {
        const twin = this.blank();
        twin.become(estimate);
        spin(twin);
      }
      first(estimate);
    }
  }

  /** Of the attitude error of the best estimate, allowing that any of the others may be the right one. */
  covarianceInto(out: Float64Array): void {
    mixtureCovarianceInto(this.estimates, this.count, out);
    for (let k = 0; k < 9; k += 4) out[k] += this.best.lagVariance;
    if (out[0] + out[4] + out[8] <= 3 * UNKNOWN_VARIANCE) return;
    for (let k = 0; k < 9; k++) out[k] = k % 4 === 0 ? UNKNOWN_VARIANCE : 0;
  }

  private begin({ attitude, axis, about, across }: Guess): Estimate {
    const estimate = new Estimate(this.layout, this.memory);
    const { values: p, stride } = estimate.covariance;
    estimate.attitude.set(attitude);
    for (let i = 0; i < 3; i++) {
      for (let j = 0; j < 3; j++)
        p[i * stride + j] = (about ** 2 - across ** 2) * axis[i] * axis[j] + (i === j ? across ** 2 : 0);
    }
    return estimate;
  }

  private blank(): Estimate {
    if (this.count === this.estimates.length) this.estimates.push(new Estimate(this.layout, this.memory));
    return this.estimates[this.count++];
  }

  /** A fresh estimate has seen one frame, an old one many, so their likelihoods are compared only from here on. */
  private placeFresh(): void {
    const { estimates, count } = this;
    let topFresh = -Infinity;
    let topOld = -Infinity;
    for (let i = 0; i < count; i++) {
      const { score, age } = estimates[i];
      if (!Number.isFinite(score)) estimates[i].score = -Infinity;
      else if (age === 1) topFresh = Math.max(topFresh, score);
      else topOld = Math.max(topOld, score);
    }
    if (topFresh === -Infinity) return;
    const lift = (topOld > -Infinity ? topOld - HANDICAP : 0) - topFresh;
    for (let i = 0; i < count; i++) if (estimates[i].age === 1) estimates[i].score += lift;
  }

  /** By insertion, since the order changes little from frame to frame. */
  private rank(): void {
    const { estimates, count, best } = this;
    const lead = best.age > 1 ? CLEAR_LEAD : 0;
    for (let i = 1; i < count; i++) {
      const estimate = estimates[i];
      let at = i;
      for (; at > 0 && estimates[at - 1].score + (estimates[at - 1] === best ? lead : 0) < estimate.score; at--)
        estimates[at] = estimates[at - 1];
      estimates[at] = estimate;
    }
  }

  private thin(mayMerge: boolean): void {
    const { estimates, count, best } = this;
    let kept = 1;
    for (let i = 1; i < count && estimates[i].score > best.score - HOPELESS; i++) {
      const estimate = estimates[i];
      let twin = 0;
      while (twin < kept && !this.areAlike(estimates[twin], estimate, mayMerge)) twin++;
      if (twin < kept) {
        if (estimates[twin].age === estimate.age) mergeEstimates(estimates[twin], estimate);
      } else if (kept < MOST_ESTIMATES) {
        estimates[i] = estimates[kept];
        estimates[kept++] = estimate;
      }
    }
    this.count = kept;
  }

  /** Estimates that began together are compared by their motion. A challenger must agree in every state. */
  private areAlike(a: Estimate, b: Estimate, mayMerge: boolean): boolean {
    const { apart } = this;
    const { attitude: u } = a;
    const { attitude: v } = b;
    const cosine = u[0] * v[0] + u[1] * v[1] + u[2] * v[2] + u[3] * v[3];
    const squared = 4 * (1 - cosine * cosine);
    if (!(squared < SAME_ATTITUDE * SAME_ATTITUDE)) return false;
    if (a.age === b.age) {
      const isNear = squared <= Math.max(a.covariance.attitudeTrace, b.covariance.attitudeTrace);
      return isNear && this.turnAlike(a, b);
    }
    if (!mayMerge) return false;
    const { values: p, stride, size } = b.covariance;
    rotationBetweenInto(u, v, apart);
    for (let i = 0; i < size; i++) {
      if ((i < 3 ? apart[i] : a.values[i] - b.values[i]) ** 2 > p[i * stride + i]) return false;
    }
    return true;
  }

  private turnAlike(a: Estimate, b: Estimate): boolean {
    const { apart } = this;
    const { values: p, stride, rateTrace } = a.covariance;
    const ratio = rateTrace / b.covariance.rateTrace;
    for (let k = 0; k < 3; k++) apart[k] = a.rate[k] - b.rate[k];
    let variance = 0;
    for (let i = 0; i < 3; i++) {
      for (let j = 0; j < 3; j++) variance += apart[i] * p[(RATE + i) * stride + RATE + j] * apart[j];
    }
    return dot3(apart, apart) ** 2 <= SAME_RATE * variance && Math.max(ratio, 1 / ratio) < SAME_VAGUENESS;
  }
}
