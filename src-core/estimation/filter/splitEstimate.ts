import { transform } from '../../math/mat3.ts';
import { dot, unit, vec3At, type Vec3 } from '../../math/vec3.ts';
import type { Estimate } from './Estimate.ts';

/** Three Gaussians that together have the mean and the variance of one: their width, and the weight of each outer one. */
const NARROWING = 0.55;
const OUTER_WEIGHT = 0.23;
const OFFSET = Math.sqrt((1 - NARROWING ** 2) / (2 * OUTER_WEIGHT));

/** The axis about which the attitude is least known. */
function vaguestAxis({ covariance }: Estimate): { axis: Vec3; variance: number } {
  const p = new Float64Array(9);
  covariance.attitudeInto(p);
  const matrix = [vec3At(p, 0), vec3At(p, 3), vec3At(p, 6)] as const;
  let axis = matrix[p[0] > Math.max(p[4], p[8]) ? 0 : p[4] > p[8] ? 1 : 2];
  for (let i = 0; i < 4; i++) axis = unit(transform(matrix, axis));
  return { axis, variance: dot(axis, transform(matrix, axis)) };
}

/**
 * Narrows an estimate about its vaguest axis, and makes two blank ones its neighbours on either side. A filter is
 * linear only over some tens of degrees; past that it seems to learn what no sensor shows.
 */
export function splitEstimate(estimate: Estimate, neighbours: readonly [Estimate, Estimate]): void {
  const { values: p, stride, size } = estimate.covariance;
  const { axis, variance } = vaguestAxis(estimate);
  // One standard deviation about that axis, with what goes with it in every other state.
  const along = new Float64Array(size).map((_, i) => dot(vec3At(p, i * stride), axis) / Math.sqrt(variance));
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < size; j++) p[i * stride + j] -= (1 - NARROWING ** 2) * (along[i] * along[j]);
  }
  neighbours.forEach((neighbour, side) => {
    neighbour.become(estimate);
    neighbour.shift(
      along.map((part) => (side === 0 ? OFFSET : -OFFSET) * part),
      size,
    );
    neighbour.score += Math.log(OUTER_WEIGHT);
  });
  estimate.score += Math.log(1 - 2 * OUTER_WEIGHT);
}
