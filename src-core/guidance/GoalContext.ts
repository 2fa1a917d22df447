import type { Orbit } from '../environment/Orbit.ts';
import type { FieldPath, Problem } from '../input/InputError.ts';
import type { Spacecraft } from '../spacecraft/Spacecraft.ts';

/** What one goal is built from, besides its settings. */
export interface GoalContext {
  readonly spacecraft: Spacecraft;
  readonly orbit: Orbit;
  /** Where the goal is in the scenario. */
  readonly path: FieldPath;
  /** When the next goal takes over, or the scenario ends. */
  readonly until: number;
  readonly warnings: Problem[];
}
