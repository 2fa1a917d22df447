import { countOf } from '../math/countOf.ts';
import { joinWithAnd } from '../math/joinWithAnd.ts';
import type { SearchProblem } from './BeamSearch.ts';
import type { Found } from './findOpportunities.ts';
import type { Hindrance, Opportunity, Slot } from './Opportunity.ts';

const MOST_NAMES = 3;

/** Why an activity is not done once more. `refused` holds the windows that the planner could not fly. */
export function explainOmission(
  { opportunities, hindrance }: Found,
  slots: readonly Slot[],
  problem: SearchProblem,
  refused: ReadonlyMap<number, string>,
): Hindrance {
  const taken = new Set(slots.map(({ opportunity }) => opportunity.windowId));
  const unused = opportunities.filter(({ windowId }) => !taken.has(windowId));
  if (unused.length === 0) {
    const usable = new Set(opportunities.map(({ windowId }) => windowId)).size;
    return (
      hindrance ?? {
        cause: 'no_window',
        reason: `It has only ${countOf(usable, 'window')} of the length that it needs.`,
      }
    );
  }
  const fault = unused.map(({ windowId }) => refused.get(windowId)).find(Boolean);
  if (fault) return { cause: 'planner', reason: `The planner could not fly it: ${fault}.` };
  if (problem.energy && unused.some((opportunity) => fitsInTime(opportunity, slots, problem))) {
    return { cause: 'battery', reason: 'It would take the battery under its least charge.' };
  }
  const rivals = unused.flatMap((opportunity) => rivalsOf(opportunity, slots, problem));
  const names = [...new Set(rivals.map(({ opportunity }) => opportunity.request.name))];
  if (names.length === 0) {
    return {
      cause: 'no_time',
      reason: 'There is no time to turn to it, from the start or from the goals at fixed times.',
    };
  }
  const others = names.length > MOST_NAMES ? [countOf(names.length - MOST_NAMES, 'other')] : [];
  return {
    cause: 'conflict',
    reason: `Its time is lost to ${joinWithAnd([...names.slice(0, MOST_NAMES), ...others])}.`,
  };
}

function fitsInTime(opportunity: Opportunity, slots: readonly Slot[], { transitions }: SearchProblem): boolean {
  return [transitions.start, ...slots].some((before, i) => {
    const next = slots[i];
    if (before.to > opportunity.latest || next?.from < opportunity.earliest) return false;
    const slot = transitions.earliestAfter(before, opportunity);
    return slot !== null && (!next || transitions.shortfall(slot, next) <= 0);
  });
}

/** The slots that stand in the way of the opportunity at its best time, or at either end. */
function rivalsOf(
  opportunity: Opportunity,
  slots: readonly Slot[],
  { transitions, longestTurn }: SearchProblem,
): Slot[] {
  if (!transitions.earliestAfter(transitions.start, opportunity)) return [];
  return [opportunity.preferred, opportunity.earliest, opportunity.latest].flatMap((from) => {
    const wanted = transitions.slotAt(opportunity, from);
    const isNear = (slot: Slot): boolean => slot.to + 2 * longestTurn > from && slot.from - 2 * longestTurn < wanted.to;
    return slots
      .filter(isNear)
      .filter(
        (slot) => (slot.from < from ? transitions.shortfall(slot, wanted) : transitions.shortfall(wanted, slot)) > 0,
      );
  });
}
