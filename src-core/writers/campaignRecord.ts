import type { CampaignSummary, CriterionResult, Spread } from '../campaign/CampaignSummary.ts';
import { shareOf } from '../campaign/statistics.ts';
import type { JsonObject } from '../input/json.ts';
import { groupBy } from '../math/groupBy.ts';
import { DEGREE } from '../math/units.ts';
import { campaignBudgetRecord } from '../requirements/budget/campaignBudget.ts';

function inDegrees(spread: Spread | null): JsonObject | null {
  if (!spread) return null;
  const { mean, median, percentile95, max } = spread;
  return { mean: mean / DEGREE, median: median / DEGREE, p95: percentile95 / DEGREE, max: max / DEGREE };
}

function percentOf(name: string, count: number, total: number): JsonObject {
  const { low, high } = shareOf(count, total);
  return { [name]: total > 0 ? (100 * count) / total : 0, [`${name}_interval`]: [100 * low, 100 * high] };
}

function verdictRecord({ verdict, completed }: CampaignSummary): JsonObject {
  if (!verdict) return { percent_passed: null };
  const recordOf = ({ name, demand, met, unit, worst }: CriterionResult): JsonObject => ({
    name,
    asked: demand,
    ...percentOf('percent_met', met, completed),
    least_margin: worst && worst.margin / unit.size,
    unit: unit.unit,
    worst_run: worst && worst.member,
  });
  const ofKind = (wanted: CriterionResult['kind']): CriterionResult[] =>
    verdict.criteria.filter(({ kind }) => kind === wanted);
  const bounds = groupBy(ofKind('bound'), ({ index }) => index);
  return {
    ...percentOf('percent_passed', verdict.passed, completed),
    goals: ofKind('goal').map((goal) => ({
      index: goal.index,
      ...recordOf(goal),
      bounds: bounds.get(goal.index)?.map(recordOf),
    })),
    limits: ofKind('limit').map(recordOf),
  };
}

/** A campaign's figures as outside scripts read them. `runs` counts those that have a result. */
export function campaignRecord(summary: CampaignSummary): JsonObject {
  const { completed, onTarget } = summary;
  return {
    runs: completed,
    runs_remaining: summary.runs - completed,
    failed: summary.failed,
    ...percentOf('percent_on_target', onTarget, completed),
    final_errors_deg: inDegrees(summary.finalError),
    final_rates_deg_s: inDegrees(summary.finalRate),
    ...verdictRecord(summary),
    ...campaignBudgetRecord(summary.budget ?? []),
  };
}
