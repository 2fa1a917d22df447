import type { Assessment } from '../requirements/Assessment.ts';
import { describeBreach } from '../requirements/describeAssessment.ts';
import type { EnergyBudget } from './EnergyBudget.ts';
import type { Slot } from './Opportunity.ts';
import type { Schedule } from './Schedule.ts';

/** A goal between activities that is missed for this many turns' time was not missed for want of time. */
const AMPLE_TURNS = 4;

export interface Blame {
  /** The slots to give more time, or else to leave out, each with a clause that says what went wrong. */
  readonly blamed: Map<Slot, { fault: string; needsTime: boolean }>;
  /** The starts of the goals between activities that the plan did not reach. */
  readonly unreached: number[];
  /** In joules. */
  readonly lackingEnergy: number;
}

/** Traces each fault in a plan to the part of the schedule that caused it. The user's own faults are left alone. */
export function blame(
  { goals, limits }: Assessment,
  { placed }: Schedule,
  slots: readonly Slot[],
  longestTurn: number,
  energy?: EnergyBudget,
): Blame {
  const blamed: Blame['blamed'] = new Map();
  const unreached: number[] = [];
  let lackingEnergy = 0;
  const blameNearest = (time: number, fault: string): void => {
    const distance = ({ from, to }: Slot): number => Math.max(from - time, time - to, 0);
    const [nearest] = slots.filter((slot) => distance(slot) <= longestTurn).sort((a, b) => distance(a) - distance(b));
    if (nearest) blamed.set(nearest, { fault, needsTime: true });
  };

  for (const { index, name, from, until, fault, requirementMet } of goals) {
    if (!fault) continue;
    const slot = slots[placed.findIndex(({ goal }) => goal === index)];
    const isBesideSlot = placed.some(({ goal }) => Math.abs(goal - index) === 1);
    if (slot) blamed.set(slot, { fault: fault.text, needsTime: true });
    else if (requirementMet !== null) blameNearest(fault.time, `for ${name}, ${fault.text}`);
    else if (isBesideSlot && fault.kind === 'spun_up') blameNearest(from, `after it, ${fault.text}`);
    else if (isBesideSlot && until - from < AMPLE_TURNS * longestTurn) unreached.push(from);
  }
  for (const limit of limits) {
    const { met, kind, time, margin } = limit;
    if (met || time === null || margin === null) continue;
    const fault = `the plan ${describeBreach(limit)}`;
    if (kind !== 'battery') {
      blameNearest(time, fault);
    } else if (!energy?.isShortWhenIdle) {
      const last = slots.findLast(({ from }) => from < time);
      if (last) blamed.set(last, { fault, needsTime: false });
      lackingEnergy = -margin;
    }
  }
  return { blamed, unreached, lackingEnergy };
}
