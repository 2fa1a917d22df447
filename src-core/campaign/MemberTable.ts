import type { MemberOutcome } from './Member.ts';
import { OUTCOME_IDS, OUTCOMES, type OutcomeId } from './outcomes.ts';

/** The finished runs of a campaign, column by column, in order of their numbers. */
export interface MemberTable {
  readonly members: Uint32Array;
  /** In SI units; NaN where there is none. */
  readonly figures: Readonly<Record<OutcomeId, Float64Array>>;
  /** In each field's own unit. */
  readonly drawn: readonly { readonly column: string; readonly values: Float64Array }[];
  readonly failures: readonly { readonly row: number; readonly cause: string }[];
}

export function tabulateMembers(columns: readonly string[], outcomes: readonly MemberOutcome[]): MemberTable {
  const rows = outcomes.toSorted((a, b) => a.member - b.member);
  const column = (read: (outcome: MemberOutcome) => number): Float64Array => new Float64Array(rows.map(read));
  const figures = OUTCOME_IDS.map((id, i) => [id, column((outcome) => outcome.figures[i])]);
  return {
    members: new Uint32Array(rows.map(({ member }) => member)),
    figures: Object.fromEntries(figures) as MemberTable['figures'],
    drawn: columns.map((name, i) => ({ column: name, values: column(({ values }) => values[i]) })),
    failures: rows.flatMap(({ failure }, row) => (failure === null ? [] : [{ row, cause: failure }])),
  };
}

/** One outcome of every run as statistics see it: in the unit that people read, with failed runs counted. */
export function outcomeValues(table: MemberTable, id: OutcomeId): Float64Array {
  const { size, whenFailed = NaN } = OUTCOMES[id];
  const values = table.figures[id].map((value) => value / size);
  const applies = table.failures.length === values.length || values.some((value) => !Number.isNaN(value));
  if (applies) for (const { row } of table.failures) values[row] = whenFailed / size;
  return values;
}

/** Runs that end with no goal are judged by their rate. */
export function mainOutcome(table: MemberTable): OutcomeId {
  return outcomeValues(table, 'finalError').every(Number.isNaN) && table.members.length > 0
    ? 'finalRate'
    : 'finalError';
}

/** Rows from the worst down: failed runs, then those with no value (never settled), then the largest values. */
export function worstRows(table: MemberTable, id: OutcomeId): number[] {
  const badness = table.figures[id].map((value) => (Number.isNaN(value) ? Number.MAX_VALUE / 2 : value));
  for (const { row } of table.failures) badness[row] = Number.MAX_VALUE;
  return [...badness.keys()].sort((a, b) => badness[b] - badness[a]);
}
