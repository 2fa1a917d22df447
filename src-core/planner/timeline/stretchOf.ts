import { goalIndexAt, goalName, type Goal } from '../../guidance/Goal.ts';
import type { Mission } from '../../guidance/Mission.ts';

/** The part of a mission between two times, with its clock restarted and the spacecraft in the given state. */
export function stretchOf(
  mission: Omit<Mission, 'initialState'>,
  from: number,
  to: number,
  initialState: Float64Array,
): Mission {
  if (from === 0 && to === mission.duration) return { ...mission, initialState };
  const { spacecraft, goals, orbit } = mission;
  const first = firstGoalOf(goals, from);
  return {
    ...mission,
    initialState,
    duration: to - from,
    orbit: from === 0 ? orbit : orbit.after(from, to - from),
    spacecraft: {
      ...spacecraft,
      wheels: spacecraft.wheels.map((wheel) => ({ ...wheel, failsAt: Math.max(0, wheel.failsAt - from) })),
    },
    goals: goals.slice(first, goalIndexAt(goals, to) + 1).map((goal, i) => shifted(goal, first + i, from)),
  };
}

/** The index, in the whole mission, of the first goal of a stretch. */
export function firstGoalOf(goals: readonly Goal[], from: number): number {
  return Math.max(0, goalIndexAt(goals, from));
}

function shifted(goal: Goal, index: number, start: number): Goal {
  const { requirement, sineOfElevation } = goal;
  return {
    ...goal,
    name: goalName(goal, index),
    from: Math.max(0, goal.from - start),
    requirement: requirement && { ...requirement, from: Math.max(0, requirement.from - start) },
    sineOfElevation: sineOfElevation && ((t) => sineOfElevation(t + start)),
    reference: (t, out, offsets) => goal.reference(t + start, out, offsets),
  };
}
