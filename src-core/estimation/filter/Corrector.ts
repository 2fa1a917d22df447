import { copyInto, dot3, normaliseInPlace, rotationBetweenInto } from '../../math/inPlace.ts';
import { DEGREE } from '../../math/units.ts';
import type { Channel } from './Channel.ts';
import { Estimate } from './Estimate.ts';
import { Fusion } from './Fusion.ts';
import type { Method } from './Method.ts';
import type { StateLayout } from './StateLayout.ts';

/** A correction that is larger than this, in radians, is worked out again from where it led. */
const LINEAR_TURN = 0.5 * DEGREE;
const MOST_ITERATIONS = 6;
/** The sum of the corrections fades by this at each frame. If it is over this many variances, the model is wrong. */
const DRIFT_FADING = 0.95;
const DRIFT_LIMIT = 12;
const BOOST = { rise: 2, fall: 0.995, most: 1e8 };

/** The measurement update, iterated while the attitude is far from known. */
export class Corrector {
  private readonly channels: readonly Channel[];
  private readonly fusion: Fusion;
  private readonly prior: Estimate;

  constructor(layout: StateLayout, method: Method, channels: readonly Channel[]) {
    this.channels = channels;
    this.fusion = new Fusion(layout, method, channels);
    this.prior = new Estimate(layout, 1);
  }

  /** @param scored Whether to keep the likelihood, which only a choice between estimates needs. */
  correct(estimate: Estimate, scored: boolean): void {
    const { fusion } = this;
    const { correction, spread } = fusion;
    const { covariance } = estimate;
    for (let i = 0; i < covariance.size; i++) correction[i] = 0;
    covariance.attitudeInto(spread);
    const traceBefore = spread[0] + spread[4] + spread[8];
    if (traceBefore > LINEAR_TURN * LINEAR_TURN) this.iterate(estimate, scored);
    else {
      fusion.run(estimate, scored);
      estimate.nudge(correction, covariance.size);
    }
    estimate.score += fusion.score;
    estimate.age++;
    covariance.attitudeInto(spread);
    const learnt = traceBefore - (spread[0] + spread[4] + spread[8]);
    estimate.driftVariance = DRIFT_FADING * DRIFT_FADING * estimate.driftVariance + learnt;
    this.adapt(estimate);
  }

  /** Whether any reading depends on the attitude now. A cell's in the dark does not. */
  seesAnything(): boolean {
    return this.channels.some(isTelling);
  }

  /** Leaves the whole turn that it has made in the correction. */
  private iterate(estimate: Estimate, scored: boolean): void {
    const { fusion, prior } = this;
    const { correction, spread } = fusion;
    const { covariance } = estimate;
    this.chooseAnchor(estimate);
    prior.copy(estimate);
    for (let iteration = 1; ; iteration++) {
      fusion.run(estimate, scored);
      const isSettled =
        dot3(correction, correction) < LINEAR_TURN * LINEAR_TURN &&
        4 * covariance.attitudeTrace > spread[0] + spread[4] + spread[8];
      estimate.shift(correction, covariance.size);
      if (isSettled || iteration === MOST_ITERATIONS) break;

      // Back to the prior, but about the point that has been reached.
      covariance.attitudeInto(spread);
      prior.changeTo(estimate, correction);
      estimate.copy(prior);
      estimate.shift(correction, covariance.size);
      estimate.changeTo(prior, correction);
    }
    rotationBetweenInto(prior.attitude, estimate.attitude, correction);
  }

  /** A whole vector fixes a direction better than a cell does. */
  private chooseAnchor({ anchor }: Estimate): void {
    const { channels } = this;
    let rows = 0;
    for (let i = 0; i < channels.length; i++) {
      const { isUsable, observation, scene } = channels[i];
      const direction = isUsable && observation.rows > rows ? observation.direction?.(scene.sky) : undefined;
      if (!direction) continue;
      rows = observation.rows;
      copyInto(direction, 0, 3, anchor, 0);
      normaliseInPlace(anchor, 3);
    }
  }

  /** The corrections of a filter whose model is right are white. If they pull one way, its process noise is too low. */
  private adapt(estimate: Estimate): void {
    const { drift } = estimate;
    for (let k = 0; k < 3; k++) drift[k] = DRIFT_FADING * drift[k] + this.fusion.correction[k];
    const drifts = estimate.driftVariance > 0 && dot3(drift, drift) > DRIFT_LIMIT * estimate.driftVariance;
    estimate.boost = drifts
      ? Math.min(BOOST.most, estimate.boost * BOOST.rise)
      : Math.max(1, estimate.boost * BOOST.fall);
  }
}

function isTelling({ isUsable, observation, scene }: Channel): boolean {
  return isUsable && (observation.direction === undefined || observation.direction(scene.sky) !== undefined);
}
