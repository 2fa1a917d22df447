import { rotateBackInto } from '../math/inPlace.ts';
import { DEGREE } from '../math/units.ts';
import type { Estimate } from './filter/Estimate.ts';
import { NARROWING } from './filter/splitEstimate.ts';
import { RATE } from './filter/StateLayout.ts';

// One direction does not show the spin about it, and from one wide guess a filter slides into a spin that is not there.

/** With no gyro, these shares of the rate's first uncertainty are tried. */
const TUMBLES = [1, 1 / 4, 1 / 16, 1 / 64];
/** With one, its bias about the direction is tried at these standard deviations, each as narrow as a split estimate. */
const BIASES = [0, 1.1, -1.1, 2.2, -2.2];
/** A bias that is known better than this needs only one guess. */
const HARMLESS_BIAS = 0.1 * DEGREE;

/** Narrows a fresh estimate to one guess at its spin about its anchor. */
export type SpinGuess = (estimate: Estimate) => void;

export const TUMBLE_GUESSES: readonly SpinGuess[] = TUMBLES.map((share) => ({ covariance }) => {
  for (let i = RATE; i < RATE + 3; i++) covariance.values[i * (covariance.stride + 1)] *= share * share;
});

/** @param state Where the gyro's bias lies in the state. */
export function biasGuesses(state: number, sigma: number): readonly SpinGuess[] {
  if (sigma < HARMLESS_BIAS) return [() => {}];
  return BIASES.map((offset) => (estimate) => {
    const axis = new Float64Array(3);
    rotateBackInto(estimate.attitude, estimate.anchor, axis);
    const { values: p, stride } = estimate.covariance;
    for (let i = 0; i < 3; i++) {
      estimate.values[state + i] += offset * sigma * axis[i];
      for (let j = 0; j < 3; j++)
        p[(state + i) * stride + state + j] -= (1 - NARROWING ** 2) * sigma * sigma * (axis[i] * axis[j]);
    }
    estimate.score -= (offset * offset) / 2;
  });
}
