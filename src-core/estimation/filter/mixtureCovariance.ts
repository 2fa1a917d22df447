import { crossMatrixInto, dot3, rotationBetweenInto } from '../../math/inPlace.ts';
import type { Estimate } from './Estimate.ts';

/** The likelihoods rest on a linearised model, so they are taken to this power when they weigh the estimates. */
const TEMPERING = 0.25;

const APART = new Float64Array(3);
const SLOPE = new Float64Array(9);

/** How the rotation vector `turn` changes with a further small turn in the body axes that it leads to. */
export function turnSlopeInto(turn: Float64Array, out: Float64Array): void {
  const squared = dot3(turn, turn);
  const half = Math.sqrt(squared) / 2;
  const bend = squared < 1e-8 ? 1 / 12 : (1 - half / Math.tan(half)) / squared;
  crossMatrixInto(turn, out);
  for (let i = 0; i < 3; i++) {
    for (let j = 0; j < 3; j++)
      out[3 * i + j] = out[3 * i + j] / 2 + bend * turn[i] * turn[j] + (i === j ? 1 - bend * squared : 0);
  }
}

/** The mean square of the first estimate's attitude error, 3×3, allowing that any of the first `count` may be right. */
export function mixtureCovarianceInto(estimates: readonly Estimate[], count: number, out: Float64Array): void {
  const best = estimates[0];
  best.covariance.attitudeInto(out);
  if (count === 1) return;
  let total = 1;
  for (let n = 1; n < count; n++) {
    const { attitude, covariance, score } = estimates[n];
    const { values: p, stride: s } = covariance;
    const weight = Math.exp(TEMPERING * (score - best.score));
    total += weight;
    rotationBetweenInto(best.attitude, attitude, APART);
    turnSlopeInto(APART, SLOPE);
    for (let i = 0; i < 3; i++) {
      for (let j = 0; j < 3; j++) out[3 * i + j] += weight * APART[i] * APART[j];
      for (let k = 0; k < 3; k++) {
        const part = weight * (SLOPE[3 * i] * p[k] + SLOPE[3 * i + 1] * p[s + k] + SLOPE[3 * i + 2] * p[2 * s + k]);
        for (let j = 0; j < 3; j++) out[3 * i + j] += part * SLOPE[3 * j + k];
      }
    }
  }
  for (let k = 0; k < 9; k++) out[k] /= total;
}
