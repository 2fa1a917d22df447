import type { Orbit } from '../environment/Orbit.ts';
import type { Spacecraft } from '../spacecraft/Spacecraft.ts';
import type { BudgetSettings } from './budgetSchema.ts';
import type { ConeSettings } from './coneSchema.ts';
import type { Goal } from './Goal.ts';

/** A validated scenario in SI units: what the planner and the simulator work on. Times are seconds from its start. */
export interface Mission {
  readonly duration: number;
  readonly spacecraft: Spacecraft;
  readonly orbit: Orbit;
  readonly initialState: Float64Array;
  /** In order of time. Before the first, the spacecraft is free. */
  readonly goals: readonly Goal[];
  /** Those that the spacecraft's own parts ask for, such as a star tracker's exclusion cones. */
  readonly cones?: readonly ConeSettings[];
  /** With it, every goal that has a target gets a pointing budget. */
  readonly budget?: BudgetSettings;
  /** The error angle under which the spacecraft is on target. */
  readonly tolerance: number;
}
