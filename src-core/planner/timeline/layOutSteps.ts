import { freeGoal, isFreeGoal, Reference, type Goal } from '../../guidance/Goal.ts';
import type { Mission } from '../../guidance/Mission.ts';
import { quaternionAt, rotate } from '../../math/quaternion.ts';
import { vec3At } from '../../math/vec3.ts';
import { HELD_SHARE } from '../../requirements/GoalWatch.ts';
import { RATE_OFFSET } from '../../spacecraft/Spacecraft.ts';
import { referenceOfGoal } from '../problem/Miss.ts';
import { SPARE_HOLD, SHORTEST_REST } from './tuning.ts';
import type { TurnTimes } from './TurnTimes.ts';

/** What a plan does about one goal: it turns to it from `begin` until `arrival`, and holds it until `end`. */
export interface Step {
  readonly goal: Goal;
  readonly begin: number;
  readonly arrival: number;
  readonly end: number;
  /** The motion may be brisk until then, which is later than `arrival` if the turn has too little time. */
  readonly settled: number;
}

export interface LayoutOptions {
  /** It is approached as a required goal, but gives up its time like the others. */
  readonly yielding?: Goal;
  /** The mission is a stretch of a longer one, so its last turn need not be over by its end. */
  readonly goesOn?: boolean;
}

interface Begun {
  readonly goal: Goal;
  readonly begin: number;
  readonly until: number;
  /** The estimates of the turn to it. */
  readonly safe: number;
  readonly brisk: number;
}

/**
 * Finds the time for every turn. One into a required window begins early enough, at the expense of the goals before it
 * that require nothing. Such a goal keeps enough time to count as met if both of its turns can be hurried that much, and
 * is otherwise left out.
 */
export function layOutSteps(
  mission: Mission,
  turns: TurnTimes,
  { yielding, goesOn = false }: LayoutOptions = {},
): Step[] {
  const { duration, initialState } = mission;
  const goals = mission.goals[0]?.from === 0 ? mission.goals : [freeGoal(0), ...mission.goals];
  const begun: Begun[] = [];

  const estimate = (goal: Goal, begin: number, arrival: number): Pick<Begun, 'safe' | 'brisk'> => {
    const index = begun.findLastIndex((step) => !isFreeGoal(step.goal));
    const left = begun[index + 1]?.begin ?? begin;
    const from = index < 0 || left === 0 ? referenceOfState(initialState) : referenceOfGoal(begun[index].goal, left);
    const to = referenceOfGoal(goal, Math.min(arrival, duration));
    return { safe: turns.safe(from, to, begin), brisk: turns.brisk(from, to) };
  };

  const beginOfTurn = (goal: Goal, opens: number): number => {
    let begin = goal.from;
    for (let before = begun.at(-1); before && (!before.goal.requirement || before.goal === yielding);) {
      const guess = Math.max(before.begin, opens - estimate(goal, begin, opens).safe);
      const { safe, brisk } = estimate(goal, Math.min(begin, guess), opens);
      if (opens - safe >= begin) return begin;
      const room = opens - before.begin - neededHold(before);
      if (isFreeGoal(before.goal) ? room >= SHORTEST_REST * safe : room >= before.safe + safe) return opens - safe;
      if (!isFreeGoal(before.goal) && room >= before.brisk + brisk) {
        const slack = (room - before.brisk - brisk) / (before.safe - before.brisk + safe - brisk);
        return Math.min(begin, opens - brisk - slack * (safe - brisk));
      }
      begin = before.begin;
      begun.pop();
      before = begun.at(-1);
    }
    return begin;
  };

  goals.forEach((goal, i) => {
    if (goal.from >= duration) return;
    const opens = goal.requirement?.from;
    const begin = opens === undefined ? goal.from : beginOfTurn(goal, opens);
    const arrival = Math.min(opens ?? Infinity, begin + estimate(goal, begin, goal.from).safe);
    const until = Math.min(goals[i + 1]?.from ?? Infinity, duration);
    begun.push({ goal, begin, until, ...estimate(goal, begin, Math.max(arrival, goal.from)) });
  });

  return begun.map((step, i) => {
    const { goal, begin, safe } = step;
    const end = begun[i + 1]?.begin ?? duration;
    const deadline = goesOn && i === begun.length - 1 ? Infinity : end - neededHold(step);
    const latest = Math.min(goal.requirement?.from ?? deadline, goal.requirement ? end : Infinity);
    const arrival = isFreeGoal(goal) ? begin : Math.min(begin + safe, latest) - turns.settling;
    return { goal, begin, arrival: Math.max(arrival, begin), end, settled: begin + safe };
  });
}

function neededHold({ goal, until }: Begun): number {
  return isFreeGoal(goal) ? 0 : SPARE_HOLD * HELD_SHARE * (until - goal.from);
}

/** The reference that a state is on. */
export function referenceOfState(state: Float64Array): Reference {
  const reference = new Reference();
  reference.kind = 'attitude';
  reference.attitude.set(quaternionAt(state));
  reference.rate.set(rotate(quaternionAt(state), vec3At(state, RATE_OFFSET)));
  return reference;
}
