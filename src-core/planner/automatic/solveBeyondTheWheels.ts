import type { Span } from '../../events/Span.ts';
import type { Mission } from '../../guidance/Mission.ts';
import type { Budget } from '../passes/Budget.ts';
import { Solution } from '../passes/Solution.ts';
import type { PlannerSettings } from '../plannerSchema.ts';
import type { Agility } from '../problem/Agility.ts';
import type { Manoeuvre } from '../problem/Manoeuvre.ts';
import { spansBeyondTheWheels } from '../problem/StoredMomentum.ts';
import { chooseSequence } from './chooseSequence.ts';
import { PRESETS } from './presets.ts';
import { BRIEF_TRY } from './tuning.ts';

/** The goals of a simple mission that the stored momentum rules out. With any, it is planned by `solveBeyondTheWheels`. */
export function lostGoals(mission: Mission, settings: PlannerSettings): Span[] {
  return mission.goals.length <= BRIEF_TRY.mostGoals ? spansBeyondTheWheels(mission, settings) : [];
}

/** One brief try, in which the lost goals pull only weakly. More effort would only grind along the wheels' limits. */
export function solveBeyondTheWheels(
  manoeuvre: Manoeuvre,
  agility: Agility,
  lost: readonly Span[],
  budget: Budget,
): Solution {
  const { mission, settings, shaping } = manoeuvre;
  const emphasis = (t: number): { angle: number; rate: number } => {
    const weight = lost.some(({ from, to }) => t >= from && t <= to) ? BRIEF_TRY.weight : 1;
    return { angle: weight, rate: weight };
  };
  const slewTime = Math.max(agility.slewTime, mission.duration / (BRIEF_TRY.slewsPerGoal * mission.goals.length));
  const sequence = chooseSequence(
    manoeuvre,
    { ...agility, slewTime },
    { ...PRESETS[settings.preset], ...BRIEF_TRY.preset },
  );
  return new Solution({ ...manoeuvre, shaping: { ...shaping, emphasis } }, agility, sequence, budget);
}
