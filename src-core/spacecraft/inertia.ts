import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { addOuter, transpose, type Mat3 } from '../math/mat3.ts';
import { add, scale, vec3At, type Vec3 } from '../math/vec3.ts';
import type { Wheel } from './Spacecraft.ts';

type Rotor = Pick<Wheel, 'axis' | 'inertia'>;

/** Smallest first. */
export function principalMoments(inertia: Mat3): Vec3 {
  const matrix = new Matrix(inertia.map((row) => [...row]));
  return vec3At(new EigenvalueDecomposition(matrix, { assumeSymmetric: true }).realEigenvalues);
}

/** J − Σ J_w a aᵀ: what a torque on the body has to turn, since the rotors spin freely. */
export function inertiaWithoutRotors(inertia: Mat3, wheels: readonly Rotor[]): Mat3 {
  return wheels.reduce((rest, wheel) => addOuter(rest, wheel.axis, -wheel.inertia), inertia);
}

export function symmetrised(matrix: Mat3): Mat3 {
  const [x, y, z] = transpose(matrix).map((column, i) => scale(add(column, matrix[i]), 0.5));
  return [x, y, z];
}

/** Why no spacecraft can have this inertia; undefined if one can. */
export function inertiaFault(inertia: Mat3, wheels: readonly Rotor[]): string | undefined {
  const size = Math.max(...inertia.flat().map(Math.abs));
  for (const [i, j] of [
    [0, 1],
    [0, 2],
    [1, 2],
  ]) {
    if (Math.abs(inertia[i][j] - inertia[j][i]) > 1e-6 * size) {
      return `is not symmetric: [${i}][${j}] is ${inertia[i][j]} but [${j}][${i}] is ${inertia[j][i]}`;
    }
  }
  const moments = principalMoments(inertia);
  const [least, middle, most] = moments;
  const listed = `its principal moments are ${moments.map((moment) => Number(moment.toPrecision(4))).join(', ')} kg·m²`;
  if (!(least > 1e-12 * most)) return `is not physical: ${listed}, and all must be positive`;
  if (most > (least + middle) * (1 + 1e-9)) {
    return `is not physical: ${listed}, and none may exceed the sum of the other two; check for a slipped digit`;
  }
  if (wheels.length > 0 && !(principalMoments(inertiaWithoutRotors(inertia, wheels))[0] > 1e-9 * most)) {
    return 'is smaller than that of its wheels’ rotors, which it includes; are the wheels’ inertia_kg_m2 in kg·m², not g·cm²?';
  }
  return undefined;
}
