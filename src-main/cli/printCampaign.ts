import { campaignBudgetTables } from '../../src-core/requirements/budget/campaignBudget.ts';
import type { CampaignSummary } from '../../src-core/campaign/CampaignSummary.ts';
import { campaignVerdict, CRITERION_HEADINGS, criterionRows } from '../../src-core/campaign/campaignVerdict.ts';
import { mainOutcome, outcomeValues, worstRows, type MemberTable } from '../../src-core/campaign/MemberTable.ts';
import { OUTCOME_IDS, OUTCOMES } from '../../src-core/campaign/outcomes.ts';
import { spreadOf } from '../../src-core/campaign/statistics.ts';
import { formatQuantity } from '../../src-core/math/formatQuantity.ts';
import { printBudget } from './printBudget.ts';
import { MARKS, printLine, printTable } from './terminal.ts';

const WORST_LISTED = 5;

function printCriteria(summary: CampaignSummary): void {
  const rows = criterionRows(summary).map(({ tone, kind, name, demand, count, share, interval, margin }) => [
    MARKS[tone],
    kind === 'bound' ? `  ${name}` : name,
    demand,
    count,
    share,
    interval,
    margin,
  ]);
  const { name, demand, count, share, interval, margin } = CRITERION_HEADINGS;
  if (rows.length === 0 || summary.completed === 0) return;
  printTable([['', name, demand, count, share, interval, margin], ...rows], [3, 4, 5, 6], '  ');
  printLine();
}

/** A campaign's verdict and figures, for a person to read. */
export function printCampaign(name: string, summary: CampaignSummary, table: MemberTable): void {
  const { tone, text } = campaignVerdict(summary);
  printLine(name, 'strong');
  printLine(`${MARKS[tone]} ${text}`, tone);
  printCriteria(summary);
  const rows = OUTCOME_IDS.flatMap((id) => {
    const spread = spreadOf(outcomeValues(table, id));
    const { label, unit } = OUTCOMES[id];
    return spread ? [[label, ...Object.values(spread).map((value) => formatQuantity(value, unit))]] : [];
  });
  if (rows.length === 0) return;
  printTable([['', 'mean', 'median', '95 %', 'maximum'], ...rows], [1, 2, 3, 4], '  ');
  const worst = worstRows(table, mainOutcome(table)).slice(0, WORST_LISTED);
  printLine(`  Worst runs: ${worst.map((row) => table.members[row]).join(', ')}`, 'muted');
  printBudget(campaignBudgetTables(summary.budget ?? []));
}
