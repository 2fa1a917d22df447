import { InputError } from '../input/InputError.ts';
import { norm, unit, type Vec3 } from '../math/vec3.ts';
import type { CampaignSummary } from './CampaignSummary.ts';
import { AIM_SIZE, errorOfAxis } from './finalAim.ts';
import type { MemberOutcome } from './Member.ts';
import { aimOf, countCriteria, hasPassed, meets } from './MemberVerdict.ts';
import { OUTCOME_IDS, OUTCOMES, type OutcomeId } from './outcomes.ts';

/** The finished runs of a campaign, column by column, in order of their numbers. */
export interface MemberTable {
  readonly members: Uint32Array;
  /** In SI units; NaN where there is none. */
  readonly figures: Readonly<Record<OutcomeId, Float64Array>>;
  /** In each field's own unit. */
  readonly drawn: readonly { readonly column: string; readonly values: Float64Array }[];
  readonly failures: readonly { readonly row: number; readonly cause: string }[];
  /** Absent from a campaign that was stored before there was a verdict. */
  readonly verdicts?: {
    readonly passed: Uint8Array;
    /** A column for each of the summary's criteria. */
    readonly met: readonly Uint8Array[];
    /** A row for each run, as `finalAim` gives it. */
    readonly aims: Float64Array;
  };
}

function tabulateVerdicts(rows: readonly MemberOutcome[]): Pick<MemberTable, 'verdicts'> {
  const verdicts = rows.map(({ verdict }) => verdict).filter((verdict) => verdict !== undefined);
  if (verdicts.length === 0 || verdicts.length < rows.length) return {};
  const passed = Uint8Array.from(verdicts, (verdict) => Number(hasPassed(verdict)));
  const met = Array.from({ length: countCriteria(verdicts[0]) }, (_, i) =>
    Uint8Array.from(verdicts, (verdict) => Number(meets(verdict, i))),
  );
  return { verdicts: { passed, met, aims: Float64Array.from(verdicts.flatMap(aimOf)) } };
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
    ...tabulateVerdicts(rows),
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

/** Each run's final error in degrees: that of its goal, or that of one body axis. A failed run counts as 180°. */
export function finalErrors(table: MemberTable, axis?: Vec3): Float64Array {
  if (!axis) return outcomeValues(table, 'finalError');
  const aims = table.verdicts?.aims;
  if (!aims) throw new InputError('This campaign did not keep the final attitudes of its runs. Fly it again');
  if (!(norm(axis) > 0)) throw new InputError('The body axis has no length');
  const finalError = table.figures.finalError.map((_, row) => errorOfAxis(aims, AIM_SIZE * row, unit(axis)));
  return outcomeValues({ ...table, figures: { ...table.figures, finalError } }, 'finalError');
}

/** Runs that end with no goal are judged by their rate. */
export function mainOutcome(table: MemberTable): OutcomeId {
  return outcomeValues(table, 'finalError').every(Number.isNaN) && table.members.length > 0
    ? 'finalRate'
    : 'finalError';
}

/** Rows from the worst down: failed runs, then those with no value (never settled), then the largest values. */
export function worstRows(table: MemberTable, by: OutcomeId | Float64Array): number[] {
  const badness = (typeof by === 'string' ? table.figures[by] : by).map((value) =>
    Number.isNaN(value) ? Number.MAX_VALUE / 2 : value,
  );
  for (const { row } of table.failures) badness[row] = Number.MAX_VALUE;
  return [...badness.keys()].sort((a, b) => badness[b] - badness[a]);
}

/** The names of the goals and limits that the run in a row missed. */
export function missedBy({ verdicts }: MemberTable, { verdict }: CampaignSummary, row: number): string[] {
  if (!verdicts || !verdict || verdicts.passed[row]) return [];
  const missed = verdict.criteria.filter(({ kind }, i) => kind !== 'bound' && !verdicts.met[i][row]);
  return missed.length > 0 ? missed.map(({ name }) => name) : ['A limit that its drawn values set'];
}
