import type { FieldPath } from '../input/InputError.ts';
import type { ShownUnit } from '../math/units.ts';
import type { GoalBudget } from './budget/GoalBudget.ts';

/** One bound of a goal's `require`, against the worst value in its window. In SI. */
export interface Check {
  /** Its field in `require`. */
  readonly field: string;
  /** "pointing error" */
  readonly label: string;
  readonly unit: ShownUnit;
  readonly bound: number;
  /** Null if the history does not show it. */
  readonly worst: number | null;
  readonly time: number | null;
  readonly met: boolean;
}

/** Why a goal is not met. */
export interface Fault {
  readonly kind: 'not_covered' | 'under_horizon' | 'over_bound' | 'not_held' | 'spun_up';
  /** A clause that follows the goal's name: "its site is under the horizon from 600 s". */
  readonly text: string;
  readonly time: number;
}

export interface GoalResult {
  readonly index: number;
  readonly name: string;
  readonly from: number;
  readonly until: number;
  /** Its window runs from here until the goal ends. With no `require`, that is all of the goal. */
  readonly windowFrom: number;
  readonly met: boolean;
  /** Null if it has no `require`. */
  readonly requirementMet: boolean | null;
  readonly checks: readonly Check[];
  /** Over the window; null for a free goal. */
  readonly worstError: number | null;
  /** The ends of the stretch on target that counts. `leftAt` is null if that lasts until the goal ends. */
  readonly reachedAt: number | null;
  readonly leftAt: number | null;
  /** Where no error is required: the tolerance, and for how many seconds it must be and was held. */
  readonly hold: { readonly tolerance: number; readonly needed: number; readonly held: number } | null;
  readonly fault: Fault | null;
  readonly budget?: GoalBudget;
}

export interface LimitResult {
  /** One of `CONSTRAINT_KINDS`, or `battery` or `spin_up`. */
  readonly kind: string;
  /** Reads after "the". */
  readonly label: string;
  readonly field: FieldPath;
  readonly unit: ShownUnit;
  readonly bound: number;
  /** The least, in SI, and when. Both are null if the limit never applied. */
  readonly margin: number | null;
  readonly time: number | null;
  readonly met: boolean;
}

/** A history judged against its scenario. It is plain data, and is stored with the run. */
export interface Assessment {
  /** The history is complete, and every goal and every limit is met. */
  readonly passed: boolean;
  /** The history covers the whole scenario. */
  readonly complete: boolean;
  readonly goals: readonly GoalResult[];
  readonly limits: readonly LimitResult[];
  /** What could not be judged, because the history does not record it: "the wheel speeds". */
  readonly unrecorded?: readonly string[];
  /** Activities were asked for, and none could be scheduled. Such a day does not pass. */
  readonly idle?: boolean;
  /** How often each wheel reversed. */
  readonly zeroCrossings: readonly number[];
}

/** This is what gives exit status 3. */
export function missesRequirement({ goals }: Assessment): boolean {
  return goals.some(({ requirementMet }) => requirementMet === false);
}

export interface Judged {
  /** Absent from a run that was stored before there was a verdict. */
  readonly assessment?: Assessment;
}
