import type { MemberTable } from '../../campaign/MemberTable.ts';
import { DEGREE } from '../../math/units.ts';
import { csvLines, type CsvCell } from './writeCsv.ts';

/** The columns that are not drawn values. A table of initial conditions may have them, so these files can be read back. */
export const RESULT_COLUMNS = ['run', 'final_error_deg', 'settle_time_s', 'final_rate_deg_s', 'failure'] as const;

const [RUN, ERROR, SETTLE, RATE, FAILURE] = RESULT_COLUMNS;

/** A row per run, in order. Outside scripts rely on the first three columns, and on the drawn values following them. */
export function campaignCsvLines({ members, figures, drawn, failures }: MemberTable): Iterable<string> {
  const causes = new Map(failures.map(({ row, cause }) => [row, cause]));
  function* rows(): Generator<CsvCell[]> {
    for (const [row, member] of members.entries()) {
      const results = [member, figures.finalError[row] / DEGREE, figures.settleTime[row]];
      const values = drawn.map((column) => column.values[row]);
      yield [...results, ...values, figures.finalRate[row] / DEGREE, causes.get(row)?.replaceAll('\n', '; ')];
    }
  }
  return csvLines([RUN, ERROR, SETTLE, ...drawn.map(({ column }) => column), RATE, FAILURE], rows());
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
