import { BUDGET_ENTRIES, type BudgetKey } from '../../guidance/budgetSchema.ts';
import type { JsonObject } from '../../input/json.ts';
import type { Assessment } from '../Assessment.ts';
import { describeLevel, indicesRecord, tableOfIndices, type BudgetTable } from './describeBudget.ts';

type Values = Readonly<Partial<Record<BudgetKey, number>>>;

/** One goal's pointing budget over a campaign, in radians. It is plain data. */
export interface CampaignGoalBudget {
  readonly index: number;
  readonly name: string;
  readonly confidence: number;
  readonly window: number;
  /** In the worst run, the error stays under this for the confidence level's share of the time. */
  readonly temporal: Values;
  /** In the confidence level's share of the runs, the error never exceeds this. */
  readonly ensemble: Values;
}

/** What a campaign must know of its goals to read its runs' figures. */
export type BudgetLayout = readonly Pick<CampaignGoalBudget, 'index' | 'name' | 'confidence' | 'window'>[];

const PER_GOAL = 2 * BUDGET_ENTRIES.length;

export function budgetLayoutOf({ goals }: Assessment): BudgetLayout {
  return goals.flatMap(({ index, name, budget }) =>
    budget ? [{ index, name, confidence: budget.confidence, window: budget.window }] : [],
  );
}

/** What a campaign keeps of one run: for each goal with a budget and each index, its value and its worst. NaN is none. */
export function budgetFigures({ goals }: Assessment): number[] {
  return goals.flatMap(({ budget }) =>
    budget
      ? BUDGET_ENTRIES.flatMap(({ key }) => [budget.indices[key]?.value ?? NaN, budget.indices[key]?.worst ?? NaN])
      : [],
  );
}

/** @param runs The `budgetFigures` of each run. One that stopped early, and so has fewer, is left out. */
export function campaignBudget(layout: BudgetLayout, runs: readonly ArrayLike<number>[]): CampaignGoalBudget[] {
  const whole = runs.filter(({ length }) => length === layout.length * PER_GOAL);
  return layout.map((goal, g) => {
    const atShare = (offset: number, share: number): Values => {
      const entries = BUDGET_ENTRIES.flatMap(({ key }, k) => {
        const sorted = Float64Array.from(whole, (figures) => figures[g * PER_GOAL + 2 * k + offset])
          .filter(Number.isFinite)
          .sort();
        return sorted.length > 0 ? [[key, sorted[Math.ceil(share * sorted.length - 1e-9) - 1]]] : [];
      });
      return Object.fromEntries(entries);
    };
    return { ...goal, temporal: atShare(0, 1), ensemble: atShare(1, goal.confidence) };
  });
}

export function campaignBudgetTables(goals: readonly CampaignGoalBudget[]): BudgetTable[] {
  if (goals.length === 0) return [];
  const { level, windows } = describeLevel(goals[0]);
  const captions = {
    temporal: `In every run that reached its end, each error stays under its value for ${level} of the time. Requirements are judged in this way, run by run.`,
    ensemble: `In ${level} of the runs that reached their end, each error never exceeds its value. The mixed interpretation, over all times of all runs, is at most the smaller of this and the temporal value.`,
  };
  return (['temporal', 'ensemble'] as const).map((reading) =>
    tableOfIndices(
      `Pointing budget, ${reading} interpretation`,
      `${captions[reading]} ${windows}`,
      'Goal',
      goals.map((goal) => ({ name: goal.name, values: goal[reading] })),
    ),
  );
}

export function campaignBudgetRecord(goals: readonly CampaignGoalBudget[]): JsonObject {
  const records = goals.flatMap(({ index, name, confidence, window, ...readings }) =>
    (['temporal', 'ensemble'] as const).map((interpretation) => ({
      index,
      name,
      confidence_percent: Number((100 * confidence).toPrecision(12)),
      window_s: window,
      interpretation,
      ...indicesRecord(readings[interpretation]),
    })),
  );
  return records.length > 0 ? { pointing_budget: records } : {};
}
