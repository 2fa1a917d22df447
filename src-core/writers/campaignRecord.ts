import type { CampaignSummary, Spread } from '../campaign/CampaignSummary.ts';
import { shareOf } from '../campaign/statistics.ts';
import type { JsonObject } from '../input/json.ts';
import { DEGREE } from '../math/units.ts';

function inDegrees(spread: Spread | null): JsonObject | null {
  if (!spread) return null;
  const { mean, median, percentile95, max } = spread;
  return { mean: mean / DEGREE, median: median / DEGREE, p95: percentile95 / DEGREE, max: max / DEGREE };
}

/** A campaign's figures as outside scripts read them. `runs` counts those that have a result. */
export function campaignRecord(summary: CampaignSummary): JsonObject {
  const { completed, onTarget } = summary;
  const { low, high } = shareOf(onTarget, completed);
  return {
    runs: completed,
    runs_remaining: summary.runs - completed,
    failed: summary.failed,
    percent_on_target: completed > 0 ? (100 * onTarget) / completed : 0,
    percent_on_target_interval: [100 * low, 100 * high],
    final_errors_deg: inDegrees(summary.finalError),
    final_rates_deg_s: inDegrees(summary.finalRate),
  };
}
