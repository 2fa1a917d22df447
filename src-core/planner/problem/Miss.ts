import { goalAt, Reference, type Goal } from '../../guidance/Goal.ts';
import { TrackingError } from '../../guidance/TrackingError.ts';
import { dot3 } from '../../math/inPlace.ts';

/** How far a state is from its goal, in radians and rad/s. The angle is 0 where the goal is free. */
export interface Miss {
  readonly angle: number;
  readonly rate: number;
}

export function referenceOfGoal(goal: Goal, t: number): Reference {
  const reference = new Reference();
  goal.reference(t, reference);
  return reference;
}

export function referenceAt(goals: readonly Goal[], t: number): Reference {
  return referenceOfGoal(goalAt(goals, t), t);
}

export function missOf(reference: Reference, state: Float64Array): Miss {
  const error = new TrackingError();
  error.update(reference, state);
  return { angle: error.free ? 0 : error.angle, rate: Math.sqrt(dot3(error.rateError, error.rateError)) };
}
