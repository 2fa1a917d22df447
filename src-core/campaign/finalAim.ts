import { goalAt, Reference, type Goal } from '../guidance/Goal.ts';
import type { History } from '../history/History.ts';
import { conjugate, multiply, quaternionAt, rotate, rotateBack } from '../math/quaternion.ts';
import { angleBetween, vec3At, type Vec3 } from '../math/vec3.ts';

export const AIM_SIZE = 4;

/**
 * Where the last goal lies in body axes at the end of a history: the quaternion of the turn to an attitude goal, or NaN
 * and then the direction of a pointing goal's target. All are NaN if it ends free.
 */
export function finalAim(goals: readonly Goal[], { t, signals: { attitude } }: History): readonly number[] {
  const [reference, last] = [new Reference(), t.length - 1];
  goalAt(goals, t[last]).reference(t[last], reference);
  if (!attitude || reference.kind === 'free') return Array<number>(AIM_SIZE).fill(NaN);
  const flown = quaternionAt(attitude, 4 * last);
  if (reference.kind === 'attitude') return multiply(conjugate(flown), quaternionAt(reference.attitude));
  return [NaN, ...rotateBack(flown, vec3At(reference.direction))];
}

/** The angle from a body axis to the target, or to where an attitude goal would have that axis. */
export function errorOfAxis(aims: ArrayLike<number>, offset: number, axis: Vec3): number {
  const wanted = Number.isNaN(aims[offset]) ? vec3At(aims, offset + 1) : rotate(quaternionAt(aims, offset), axis);
  return angleBetween(axis, wanted);
}
