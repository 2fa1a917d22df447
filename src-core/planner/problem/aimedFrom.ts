import type { Reference } from '../../guidance/Goal.ts';
import { fromAxisAngle, multiply, rotate, type Quaternion } from '../../math/quaternion.ts';
import { angleBetween, anyPerpendicular, cross, norm, vec3At } from '../../math/vec3.ts';

/** The attitude that the shortest turn from a given one leads to, for a reference that points one axis. */
export function aimedFrom(attitude: Quaternion, reference: Reference): Quaternion {
  const axis = rotate(attitude, vec3At(reference.axis));
  const direction = vec3At(reference.direction);
  const normal = cross(axis, direction);
  const turn = fromAxisAngle(norm(normal) > 1e-9 ? normal : anyPerpendicular(axis), angleBetween(axis, direction));
  return multiply(turn, attitude);
}
