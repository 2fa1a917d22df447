import { goalAt } from '../../guidance/Goal.ts';
import { formatAngle, formatRate, formatSeconds } from '../../math/formatQuantity.ts';
import type { Solution } from '../passes/Solution.ts';
import { goalConflicts } from './obstacles.ts';

export interface GoalFault {
  readonly sentences: readonly string[];
  /** The sentences give the cause too, and not only the fault. */
  readonly isExplained: boolean;
}

/** A plan that is this many tolerances off within the last share of its final goal only passes through it. */
const PASSING = { tolerances: 10, share: 0.05 };

/** For each goal that is not held at its end, what went wrong. */
export function goalFaults(solution: Solution): GoalFault[] {
  const { t } = solution.trajectory;
  const goals = Array.from(t, (time) => goalAt(solution.manoeuvre.mission.goals, time));
  return [...goals.keys()]
    .filter((knot) => goals[knot] !== goals[knot + 1])
    .flatMap((last) => faultOf(solution, goals.indexOf(goals[last]), last) ?? []);
}

function faultOf(solution: Solution, first: number, last: number): GoalFault | undefined {
  const { manoeuvre, trajectory, finalMiss } = solution;
  const { goals, tolerance } = manoeuvre.mission;
  const subject = `The goal (${goalAt(goals, trajectory.t[last]).label})`;
  const errors = Array.from({ length: last - first + 1 }, (_, i) => solution.missAt(first + i).angle);
  const isFinal = last === trajectory.t.length - 1;
  const endError = errors[errors.length - 1];
  if (endError < tolerance) {
    const approach = errors.slice(-Math.ceil(PASSING.share * errors.length));
    if (!isFinal || approach.every((error) => error < PASSING.tolerances * tolerance)) return undefined;
    const sentence = `${subject} is reached only at the very end, and at ${formatRate(finalMiss.rate)} from its rate.`;
    return { sentences: [sentence], isExplained: false };
  }

  const conflicts = goalConflicts(manoeuvre, trajectory.t[last]);
  if (conflicts.length > 0) return { sentences: conflicts, isExplained: true };
  const held = errors.findLastIndex((error) => error < tolerance);
  if (!isFinal && held >= 0) {
    const sentence =
      `${subject} is left at ${formatSeconds(trajectory.t[first + held])}, before its end, to meet the next one sooner. ` +
      'Put a free goal between the two, long enough for the slew.';
    return { sentences: [sentence], isExplained: true };
  }
  const sentence = `${subject} is still ${formatAngle(endError)} away when it ends, at ${formatSeconds(trajectory.t[last])}.`;
  return { sentences: [sentence], isExplained: false };
}
