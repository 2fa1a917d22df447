import { dot3, normaliseInPlace, transformInto } from '../../math/inPlace.ts';
import type { Estimate } from './Estimate.ts';

/** Three Gaussians that together have the mean and the variance of one: their width, and the weight of each outer one. */
export const NARROWING = 0.55;
const OUTER_WEIGHT = 0.23;
const OFFSET = Math.sqrt((1 - NARROWING ** 2) / (2 * OUTER_WEIGHT));

const SPREAD = new Float64Array(9);
const AXIS = new Float64Array(3);

/** One standard deviation about the axis that is least known, with what goes with it in every other state. */
function vaguestErrorInto({ covariance }: Estimate, out: Float64Array): void {
  const { values: p, stride, size } = covariance;
  covariance.attitudeInto(SPREAD);
  const first = SPREAD[0] > Math.max(SPREAD[4], SPREAD[8]) ? 0 : SPREAD[4] > SPREAD[8] ? 1 : 2;
  for (let k = 0; k < 3; k++) AXIS[k] = k === first ? 1 : 0;
  for (let i = 0; i < 5; i++) {
    transformInto(SPREAD, AXIS, AXIS);
    normaliseInPlace(AXIS, 3);
  }
  for (let i = 0; i < size; i++) out[i] = p[i] * AXIS[0] + p[stride + i] * AXIS[1] + p[2 * stride + i] * AXIS[2];
  const sigma = Math.sqrt(dot3(out, AXIS));
  for (let i = 0; i < size; i++) out[i] /= sigma;
}

/**
 * Narrows an estimate about its vaguest axis, and makes two blank ones its neighbours on either side. A filter is
 * linear only over some tens of degrees; past that it seems to learn what no sensor shows.
 */
export function splitEstimate(estimate: Estimate, left: Estimate, right: Estimate): void {
  const { values: p, stride, size } = estimate.covariance;
  const { scratch: along } = estimate;
  vaguestErrorInto(estimate, along);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < size; j++) p[i * stride + j] -= (1 - NARROWING ** 2) * (along[i] * along[j]);
  }
  for (let side = 0; side < 2; side++) {
    const neighbour = side === 0 ? left : right;
    for (let i = 0; i < size; i++) along[i] *= side === 0 ? OFFSET : -1;
    neighbour.become(estimate);
    neighbour.shift(along, size);
    neighbour.score += Math.log(OUTER_WEIGHT);
  }
  estimate.score += Math.log(1 - 2 * OUTER_WEIGHT);
}
