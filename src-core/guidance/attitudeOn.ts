import { fromAxisAngle, multiply, quaternionAt, rotate, type Quaternion } from '../math/quaternion.ts';
import { angleBetween, anyPerpendicular, cross, norm, vec3At, type Vec3 } from '../math/vec3.ts';
import type { Reference } from './Goal.ts';

/** The attitude after the least turn that puts a body axis on an inertial direction. */
export function aimedAt(attitude: Quaternion, axis: Vec3, direction: Vec3): Quaternion {
  const pointing = rotate(attitude, axis);
  const normal = cross(pointing, direction);
  const pivot = norm(normal) > 1e-9 ? normal : anyPerpendicular(pointing);
  return multiply(fromAxisAngle(pivot, angleBetween(pointing, direction)), attitude);
}

/** Of the attitudes that meet a reference, the one nearest to `near`. */
export function attitudeOn(reference: Reference, near: Quaternion): Quaternion {
  if (reference.kind === 'attitude') return quaternionAt(reference.attitude);
  return reference.kind === 'free' ? near : aimedAt(near, vec3At(reference.axis), vec3At(reference.direction));
}

/** A pointing goal leaves the roll free, so it is met by a whole ring of attitudes: `rolls` of them, evenly spaced. */
export function attitudesOn(reference: Reference, rolls: number): Quaternion[] {
  const first = attitudeOn(reference, [1, 0, 0, 0]);
  if (reference.kind !== 'direction') return [first];
  const axis = vec3At(reference.axis);
  return Array.from({ length: rolls }, (_, i) => multiply(first, fromAxisAngle(axis, (2 * Math.PI * i) / rolls)));
}
