import type { Span } from '../events/Span.ts';
import { goalAt, type Goal, type Reference } from '../guidance/Goal.ts';
import type { Mission } from '../guidance/Mission.ts';
import { referenceOfGoal } from '../planner/problem/Miss.ts';
import { referenceOfState } from '../planner/timeline/layOutSteps.ts';
import type { TurnTimes } from '../planner/timeline/TurnTimes.ts';
import type { Opportunity, Predecessor, Slot } from './Opportunity.ts';

/** A later start may lie nearer, so the search for the earliest one steps by only this share of the time that is lacking. */
const STRIDE = 0.7;

interface FixedGoal extends Span {
  readonly entry: Reference;
  readonly exit: Reference;
}

/** The scenario's own goals that no activity may interrupt: those with a requirement, and scans. */
export function isFixed(goal: Goal): boolean {
  return goal.requirement !== undefined || goal.sineOfElevation !== undefined;
}

/** Which activity can follow which, and how soon. */
export class Transitions {
  readonly start: Predecessor;
  private readonly mission: Mission;
  private readonly turns: TurnTimes;
  private readonly extraLeads: ReadonlyMap<number, number>;
  private readonly fixed: readonly FixedGoal[];
  private readonly slots = new Map<Opportunity, Map<number, Slot>>();
  private readonly followers = new Map<Predecessor, Map<Opportunity, Slot | null>>();

  /** `extraLeads` are the seconds that a repair has added to the turn into a window, by the window's id. */
  constructor(mission: Mission, turns: TurnTimes, extraLeads: ReadonlyMap<number, number>) {
    const { goals, duration } = mission;
    this.mission = mission;
    this.turns = turns;
    this.extraLeads = extraLeads;
    this.start = { to: 0, exit: referenceOfState(mission.initialState) };
    this.fixed = goals.flatMap((goal, i) => {
      const [from, to] = [goal.from, Math.min(goals[i + 1]?.from ?? Infinity, duration)];
      return isFixed(goal) && from < to
        ? [{ from, to, entry: referenceOfGoal(goal, from), exit: referenceOfGoal(goal, to) }]
        : [];
    });
  }

  slotAt(opportunity: Opportunity, from: number): Slot {
    const known = entryOf(this.slots, opportunity);
    let slot = known.get(from);
    if (!slot) {
      const to = opportunity.fixedEnd ?? from + (opportunity.request.settings.duration_s ?? 0);
      const goal = opportunity.request.goalFor({ from, to });
      slot = { opportunity, from, to, goal, entry: referenceOfGoal(goal, from), exit: referenceOfGoal(goal, to) };
      known.set(from, slot);
    }
    return slot;
  }

  /** The seconds that are lacking for the slot to follow, and to keep clear of the fixed goals; zero or less if it can. */
  shortfall(before: Predecessor, slot: Slot): number {
    let lacking = this.timeToEnter(before, slot) - (slot.from - before.to);
    const next = this.fixed.findIndex(({ to }) => to > slot.from);
    const [earlier, later] = next < 0 ? [this.fixed.at(-1)] : [this.fixed[next - 1], this.fixed[next]];
    if (earlier) lacking = Math.max(lacking, this.timeToEnter(earlier, slot) - (slot.from - earlier.to));
    if (later && slot.to + this.turns.safe(slot.exit, later.entry, slot.to) > later.from) {
      lacking = Math.max(lacking, later.to - slot.from);
    }
    return lacking;
  }

  earliestAfter(before: Predecessor, opportunity: Opportunity): Slot | null {
    const known = entryOf(this.followers, before);
    let slot = known.get(opportunity);
    if (slot === undefined) known.set(opportunity, (slot = this.earliestFrom(before, opportunity, before.to)));
    return slot;
  }

  earliestFrom(before: Predecessor, opportunity: Opportunity, notBefore: number): Slot | null {
    const { earliest, latest } = opportunity;
    for (let from = notBefore <= earliest ? earliest : Math.ceil(notBefore); from <= latest;) {
      const slot = this.slotAt(opportunity, from);
      const lacking = this.shortfall(before, slot);
      if (lacking <= 0) return slot;
      from += Math.ceil(STRIDE * lacking);
    }
    return null;
  }

  /** About how long the turn and the activity take together. It is quick, and serves only to rank. */
  roughTime(before: Predecessor, opportunity: Opportunity): number {
    const { from, to, entry } = this.slotAt(opportunity, opportunity.preferred);
    return this.turns.settling + this.turns.brisk(before.exit, entry) + to - from;
  }

  /** The seconds to turn to a slot from the goal that holds between activities, and back. */
  excursion(slot: Slot): { out: number; back: number } {
    const between = (t: number): Reference => referenceOfGoal(goalAt(this.mission.goals, t), t);
    return {
      out: this.turns.safe(between(slot.from), slot.entry, slot.from),
      back: this.turns.safe(slot.exit, between(slot.to), slot.to),
    };
  }

  private timeToEnter(before: Predecessor, { opportunity, entry }: Slot): number {
    const extra = this.extraLeads.get(opportunity.windowId) ?? 0;
    return Math.max(opportunity.request.lead, this.turns.safe(before.exit, entry, before.to) + extra);
  }
}

function entryOf<Key, InnerKey, Value>(maps: Map<Key, Map<InnerKey, Value>>, key: Key): Map<InnerKey, Value> {
  let map = maps.get(key);
  if (!map) maps.set(key, (map = new Map()));
  return map;
}
