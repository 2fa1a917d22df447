import { campaignBudgetTables } from '../../requirements/budget/campaignBudget.ts';
import { budgetTables, type BudgetTable } from '../../requirements/budget/describeBudget.ts';
import type { RunInfo } from '../../run/Run.ts';
import type { Html } from '../../writers/html.ts';
import { caption, section, table } from './parts.ts';

function tablesOf(run: RunInfo): BudgetTable[] {
  if (run.kind === 'campaign') return campaignBudgetTables(run.summary.budget ?? []);
  if (run.kind === 'estimate') return [];
  const { assessment } = run.summary;
  return assessment ? budgetTables(assessment, run.kind === 'simulation' ? run.summary.budgetSources : []) : [];
}

/** The pointing budget, if the run has one. `owner` names the run, where a report has several. */
export function budgetSections(run: RunInfo, owner?: string): Html[] {
  return tablesOf(run).map(({ title, headings, rows, caption: text }) =>
    section(owner ? `${title}: ${owner}` : title, table(headings, rows), caption(text)),
  );
}
