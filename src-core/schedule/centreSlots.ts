import type { SearchProblem } from './BeamSearch.ts';
import type { Slot } from './Opportunity.ts';

/** The search takes every slot at its earliest. This moves each towards its best time, such as the highest elevation. */
export function centreSlots(earliest: readonly Slot[], { transitions, energy }: SearchProblem): Slot[] {
  const slots = [...earliest];
  for (let i = slots.length - 1; i >= 0; i--) {
    const present = slots[i];
    const { opportunity } = present;
    const fits = (from: number): boolean => {
      const slot = (slots[i] = transitions.slotAt(opportunity, from));
      return (
        transitions.shortfall(slots[i - 1] ?? transitions.start, slot) <= 0 &&
        (i + 1 === slots.length || transitions.shortfall(slot, slots[i + 1]) <= 0) &&
        (energy?.allows(slots) ?? true)
      );
    };
    let shift = Math.max(0, Math.floor(opportunity.preferred - present.from));
    while (shift > 0 && !fits(present.from + shift)) shift = Math.floor(shift / 2);
    slots[i] = transitions.slotAt(opportunity, present.from + shift);
  }
  return slots;
}
