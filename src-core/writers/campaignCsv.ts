import type { CampaignSummary } from '../campaign/CampaignSummary.ts';
import { mainOutcome, missedBy, type MemberTable } from '../campaign/MemberTable.ts';
import { DEGREE } from '../math/units.ts';
import { csvLines, type CsvCell } from './writeCsv.ts';

/** The columns that are not drawn values. A table of initial conditions may have them, so these files can be read back. */
export const RESULT_COLUMNS = [
  'run',
  'final_error_deg',
  'settle_time_s',
  'final_rate_deg_s',
  'failure',
  'missed',
] as const;

const [RUN, ERROR, SETTLE, RATE, FAILURE, MISSED] = RESULT_COLUMNS;

/**
 * A row per run, in order. Outside scripts rely on the first three columns, and on the drawn values following them. The
 * final rate comes after those if the runs end with no goal, the cause of failure if any has one, and the goals and limits
 * that each run missed if a goal has a requirement.
 */
export function campaignCsvLines(table: MemberTable, summary?: CampaignSummary): Iterable<string> {
  const { members, figures, drawn, failures } = table;
  const causes = new Map(failures.map(({ row, cause }) => [row, cause.replaceAll('\n', '; ')]));
  const columns: [name: string, cell: (row: number) => CsvCell][] = [
    [RUN, (row) => members[row]],
    [ERROR, (row) => figures.finalError[row] / DEGREE],
    [SETTLE, (row) => figures.settleTime[row]],
  ];
  for (const { column, values } of drawn) columns.push([column, (row) => values[row]]);
  if (mainOutcome(table) === 'finalRate') columns.push([RATE, (row) => figures.finalRate[row] / DEGREE]);
  if (causes.size > 0) columns.push([FAILURE, (row) => causes.get(row)]);
  if (summary?.verdict?.criteria.some(({ kind, isBinding }) => kind === 'goal' && isBinding)) {
    columns.push([MISSED, (row) => missedBy(table, summary, row).join('; ')]);
  }
  function* rows(): Generator<CsvCell[]> {
    for (const row of members.keys()) yield columns.map(([, cell]) => cell(row));
  }
  return csvLines(
    columns.map(([name]) => name),
    rows(),
  );
}

/** The drawn values alone, as a table of initial conditions. */
export function conditionsCsv({ members, drawn }: MemberTable): string {
  const rows = Array.from(members, (member, row) => [member, ...drawn.map(({ values }) => values[row])]);
  return [...csvLines([RUN, ...drawn.map(({ column }) => column)], rows)].join('');
}

/** The same, in the form of a scenario's `campaign.table`. */
export function conditionsJson({ members, drawn }: MemberTable): string {
  const rows = Array.from(members, (_, row) => JSON.stringify(drawn.map(({ values }) => values[row])));
  return `{\n"columns": ${JSON.stringify(drawn.map(({ column }) => column))},\n"rows": [\n${rows.join(',\n')}\n]\n}\n`;
}
