import type { Span } from '../events/Span.ts';
import { goalIndexAt } from '../guidance/Goal.ts';
import type { GoalSettings } from '../guidance/goalSchema.ts';
import type { Mission } from '../guidance/Mission.ts';
import { referenceOfGoal } from '../planner/problem/Miss.ts';
import type { TurnTimes } from '../planner/timeline/TurnTimes.ts';
import { HELD_SHARE } from '../requirements/GoalWatch.ts';
import type { Predecessor, Slot } from './Opportunity.ts';
import { goalSettingsAt } from './requests.ts';
import { isFixed } from './Transitions.ts';

/** A goal between activities is kept if it can be held for this many times as long as the verdict asks. */
const SPARE_HOLD = 2;

export interface Background {
  readonly mission: Mission;
  /** The settings of the mission's goals. */
  readonly goals: readonly GoalSettings[];
  readonly turns: TurnTimes;
  readonly start: Predecessor;
  /** Gaps that hold one of these times are left free, because the planner could not reach their goal. */
  readonly freeTimes: readonly number[];
}

/** The slots as goals, with the scenario's own goals in between. `indices` gives each slot's place among them. */
export function writeGoals(
  slots: readonly Slot[],
  background: Background,
): { goals: GoalSettings[]; indices: number[] } {
  const { duration, tolerance } = background.mission;
  const goals: GoalSettings[] = [];
  const indices = slots.map((slot, i) => {
    const { request } = slot.opportunity;
    goals.push(
      ...fillGap({ from: slots[i - 1]?.to ?? 0, to: slot.from - request.lead }, slots[i - 1], slot, background),
    );
    return goals.push(goalSettingsAt(request.settings, request.name, slot.from, tolerance)) - 1;
  });
  goals.push(...fillGap({ from: slots.at(-1)?.to ?? 0, to: duration }, slots.at(-1), undefined, background));
  return { goals, indices };
}

function fillGap(gap: Span, before: Slot | undefined, after: Slot | undefined, background: Background): GoalSettings[] {
  const { mission, turns, freeTimes } = background;
  const { goals } = mission;
  const filled: GoalSettings[] = [];
  let left = before?.exit ?? background.start.exit;
  for (let index = goalIndexAt(goals, gap.from), from = gap.from; from < gap.to; index++) {
    const to = Math.min(gap.to, goals[index + 1]?.from ?? Infinity);
    const goal = goals[index];
    const followsSlot = from === gap.from && before !== undefined;
    const next = to === gap.to ? after : undefined;
    const isInReach = (): boolean => {
      const turnIn = turns.safe(left, referenceOfGoal(goal, from), from);
      const turnOut = next ? turns.safe(referenceOfGoal(goal, to), next.entry, to) : 0;
      const isRefused = freeTimes.some((t) => t >= from && t < to);
      return !isRefused && (to - from) * (1 - SPARE_HOLD * HELD_SHARE) >= turnIn + turnOut;
    };
    // What no activity cuts short stays as the user wrote it.
    if (goal && (isFixed(goal) || !(followsSlot || next) || isInReach())) {
      filled.push({ ...background.goals[index], from_s: from });
      left = referenceOfGoal(goal, to);
    } else if (filled.at(-1)?.type !== 'free') {
      filled.push({ from_s: from, type: 'free' });
    }
    from = to;
  }
  return filled;
}
