import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import type { Mat3 } from '../math/mat3.ts';
import { vec3At } from '../math/vec3.ts';

/** As a share of the largest moment. It leaves room for the rounding to six digits. */
const CLEARANCE = 1e-4;
const MOST_STEPS = 20;

export function matrixOf(at: (i: number, j: number) => number): Mat3 {
  const [x, y, z] = [0, 1, 2].map((i) => vec3At([0, 1, 2].map((j) => at(i, j))));
  return [x, y, z];
}

/**
 * No principal moment can exceed the sum of the other two, but noise can put a flat body's past it. This gives the
 * nearest inertia that a body can have, measured in σ, so that the elements which are least certain move most.
 */
export function nearestPhysical(inertia: Mat3, sigma: Mat3): Mat3 {
  let now = inertia;
  for (let step = 0; step < MOST_STEPS; step++) {
    const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(new Matrix(now.map((row) => [...row])), {
      assumeSymmetric: true,
    });
    const [least, middle, most] = realEigenvalues;
    const excess = most * (1 + CLEARANCE) - least - middle;
    if (excess <= (CLEARANCE * most) / 2) break;
    const axis = eigenvectorMatrix.getColumn(2);
    const slope = matrixOf((i, j) => 2 * axis[i] * axis[j] - Number(i === j));
    const direction = matrixOf((i, j) => slope[i][j] * sigma[i][j] ** 2 * (i === j ? 1 : 2));
    const effect = slope.flat().reduce((sum, value, k) => sum + value * direction.flat()[k], 0);
    const before = now;
    now = matrixOf((i, j) => before[i][j] - (excess / effect) * direction[i][j]);
  }
  return now;
}
