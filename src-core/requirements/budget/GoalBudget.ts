import type { BudgetKey } from '../../guidance/budgetSchema.ts';

/** One index of one run, in radians. */
export interface IndexValue {
  /** The error stays at or under this for the confidence level's share of the time. */
  readonly value: number;
  readonly worst: number;
  /** When it is worst. */
  readonly time: number;
}

/** A goal's pointing budget. It is plain data, and is stored with the run. */
export interface GoalBudget {
  /** The times that it covers: the required window, or the second half of a goal that requires nothing. */
  readonly from: number;
  readonly to: number;
  /** As a share. */
  readonly confidence: number;
  /** The seconds over which MPE and RPE take the mean. */
  readonly window: number;
  /** An index is left out where it has no meaning: about a free roll, or of knowledge in a plan. */
  readonly indices: Readonly<Partial<Record<BudgetKey, IndexValue>>>;
}

/** A flight's budget with one source of error taken away. */
export interface BudgetSource {
  /** "the sensors", "wheel friction" */
  readonly label: string;
  /** For each goal that has a budget. */
  readonly goals: readonly { readonly index: number; readonly values: Readonly<Partial<Record<BudgetKey, number>>> }[];
}
