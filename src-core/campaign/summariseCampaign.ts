import type { CampaignSummary } from './CampaignSummary.ts';
import type { MemberOutcome } from './Member.ts';
import { tabulateMembers, type MemberTable } from './MemberTable.ts';
import type { Campaign } from './prepareCampaign.ts';
import { Tally } from './Tally.ts';

/** For a script that flies the runs itself: their statistics and verdict, and their figures column by column. */
export function summariseCampaign(
  campaign: Campaign,
  results: readonly MemberOutcome[],
): { summary: CampaignSummary; table: MemberTable } {
  const tally = new Tally(campaign);
  const counted = results.filter((result) => tally.add(result));
  const summary = tally.summary();
  return { summary, table: tabulateMembers(summary.columns, counted) };
}
