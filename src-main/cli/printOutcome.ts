import { formatAngle, formatNumber, formatQuantity, formatSeconds } from '../../src-core/math/formatQuantity.ts';
import { formatAdvice } from '../../src-core/planner/advice/Advice.ts';
import { STOP_REASONS } from '../../src-core/planner/Plan.ts';
import { flightVerdict, planVerdict } from '../../src-core/run/verdictOf.ts';
import type { Judged } from '../../src-core/requirements/Assessment.ts';
import { budgetTables } from '../../src-core/requirements/budget/describeBudget.ts';
import type { Scheduled } from '../../src-core/schedule/Schedule.ts';
import type { JobResult } from '../jobs/Job.ts';
import { printAssessment } from './printAssessment.ts';
import { printBudget } from './printBudget.ts';
import { describeSchedule } from './printSchedule.ts';
import { MARKS, printLine, printTable } from './terminal.ts';

export type Outcome = JobResult<'plan' | 'simulation'>;

/** A finished run for a person to read. `id` is its number in the project, if it was stored. */
export function printOutcome(name: string, outcome: Outcome, id?: number): void {
  const { tone, text } = outcome.kind === 'plan' ? planVerdict(outcome.summary) : flightVerdict(outcome.summary);
  const stored = id === undefined ? '' : `, stored as run ${id}`;
  const flown = outcome.kind === 'simulation' && outcome.summary.flownPlan;
  printLine(
    `${name}${flown ? `, flying ${flown.name}` : ''} (${formatQuantity(outcome.computeMs, 'ms')}${stored})`,
    'strong',
  );
  printLine(`${MARKS[tone]} ${text}`, tone);
  const { assessment, schedule }: Judged & Scheduled = outcome.summary;
  if (schedule) printLine(`  ${describeSchedule(schedule)}`);
  if (assessment) printAssessment(assessment);
  const sources = outcome.kind === 'simulation' ? outcome.summary.budgetSources : undefined;
  if (assessment) printBudget(budgetTables(assessment, sources));
  if (outcome.kind === 'plan') {
    printLine();
    const rows = outcome.summary.stages.map((stage) => [
      stage.label,
      formatSeconds(stage.dt),
      String(stage.iterations),
      formatNumber(stage.cost),
      formatNumber(stage.maxViolation),
      formatAngle(stage.finalError),
      STOP_REASONS[stage.stopReason],
    ]);
    printTable(
      [['', 'Step', 'Iterations', 'Cost', 'Violation', 'Final error', 'Ended'], ...rows],
      [1, 2, 3, 4, 5],
      '  ',
    );
  }
  for (const advice of outcome.summary.suggestions ?? []) printLine(`  ${formatAdvice(advice)}`);
  printLine();
}
