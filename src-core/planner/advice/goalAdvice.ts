import { formatSeconds } from '../../math/formatQuantity.ts';
import type { GoalResult } from '../../requirements/Assessment.ts';
import { assessAgility } from '../problem/Agility.ts';
import type { Manoeuvre } from '../problem/Manoeuvre.ts';
import type { Advice } from './Advice.ts';
import { conflictsDuring } from './obstacles.ts';
import { BRIEF_GOAL } from './tuning.ts';

export interface GoalAdvice {
  readonly advice: readonly Advice[];
  /** It gives the cause too, and not only the fault. */
  readonly isExplained: boolean;
}

/** What the verdict found wrong with a goal, and the cause if that lies in the goal and not in the plan. */
export function goalAdvice(manoeuvre: Manoeuvre, result: GoalResult): GoalAdvice {
  const { goals, tolerance } = manoeuvre.mission;
  const { index, name, fault, windowFrom, until, hold } = result;
  const goal = goals[index];
  const subject = goal.name ? name : `Goal ${index + 1} (${goal.label})`;
  const told = (isExplained: boolean, ...causes: Advice[]): GoalAdvice => ({
    advice: [{ message: `${subject} is not met: ${fault?.text}.` }, ...causes].map((each) => ({
      ...each,
      goal: index,
    })),
    isExplained,
  });
  if (fault?.kind === 'under_horizon') {
    const message = 'Move the goal into an access window of its site, and end it before the site sets.';
    return told(true, { message, path: ['goals', index, 'from_s'] });
  }
  const span = { from: goal.requirement ? windowFrom : until - (hold?.needed ?? 0), to: until };
  const slack = goal.requirement ? (goal.requirement.error ?? tolerance) : 0;
  const conflicts = conflictsDuring(manoeuvre, goal, span, slack);
  if (conflicts.length > 0) return told(true, ...conflicts);
  const isBrief = until - goal.from < BRIEF_GOAL * assessAgility(manoeuvre).slewTime;
  if (goal.requirement || until >= manoeuvre.mission.duration || !isBrief) return told(false);
  const message = `It lasts ${formatSeconds(until - goal.from)}, and the turns to it and from it take part of that. Give it longer, or give it a required window.`;
  return told(true, { message, path: ['goals', index + 1, 'from_s'] });
}
