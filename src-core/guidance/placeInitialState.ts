import type { Orbit } from '../environment/Orbit.ts';
import { InputError } from '../input/InputError.ts';
import { multiply, quaternionAt, rotateBack } from '../math/quaternion.ts';
import { add, vec3At } from '../math/vec3.ts';
import { RATE_OFFSET } from '../spacecraft/Spacecraft.ts';
import type { InitialSettings } from '../spacecraft/spacecraftSchema.ts';
import { orbitFrameGoal } from './attitudeGoal.ts';
import { attitudeOn } from './attitudeOn.ts';
import { goalAt, Reference, type Goal } from './Goal.ts';

/** Turns a state that is relative to the orbit frame or to the first goal into an inertial one. */
export function placeInitialState(
  relative: Float64Array,
  frame: InitialSettings['frame'],
  goals: readonly Goal[],
  orbit: Orbit,
): Float64Array {
  if (frame === 'inertial') return relative;
  const reference = new Reference();
  (frame === 'orbit' ? orbitFrameGoal(0, [1, 0, 0, 0], orbit) : goalAt(goals, 0)).reference(0, reference);
  if (reference.kind === 'free') {
    const message =
      'is the first goal, but the spacecraft is free at the start; give it a goal from 0 s, or choose another frame';
    throw new InputError({ path: ['initial', 'frame'], message });
  }
  const attitude = multiply(attitudeOn(reference, [1, 0, 0, 0]), quaternionAt(relative));
  const state = relative.slice();
  state.set(attitude);
  state.set(add(vec3At(relative, RATE_OFFSET), rotateBack(attitude, vec3At(reference.rate))), RATE_OFFSET);
  return state;
}
