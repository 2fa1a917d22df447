import type { Span } from '../../src-core/events/Span.ts';
import type { FieldPath } from '../../src-core/input/InputError.ts';
import { formatNumber, formatSeconds } from '../../src-core/math/formatQuantity.ts';
import type { Assessment } from '../../src-core/requirements/Assessment.ts';
import { ASSESSMENT_HEADINGS, assessmentRows } from '../../src-core/requirements/describeAssessment.ts';
import type { Schedule } from '../../src-core/schedule/Schedule.ts';
import { askedPath } from '../stores/scheduleOf.ts';

interface ResultRow {
  readonly tone: 'good' | 'warning' | 'bad';
  /** The tone in words. */
  readonly status: string;
  readonly name: string;
  readonly detail: string;
  readonly fault: string;
  readonly figure: string;
  /** Where a click puts the cursor. */
  readonly time: number | null;
  /** What there is to zoom to. */
  readonly span?: Span;
  readonly field: FieldPath;
}

/** A table under the verdict. What went wrong comes first, so that it is seen without scrolling. */
export interface ResultTable {
  readonly title: string;
  readonly headings: Readonly<Record<'name' | 'detail' | 'figure' | 'time', string>>;
  readonly rows: readonly ResultRow[];
}

export function verdictTable(assessment: Assessment, schedule?: Schedule): ResultTable {
  const { name, demand: detail, margin: figure, time } = ASSESSMENT_HEADINGS;
  // Between requirements lie many goals that ask for nothing, so those go last.
  const rankOf = ({ met, kind, index }: ReturnType<typeof assessmentRows>[number]): number =>
    !met
      ? 0
      : kind === 'limit'
        ? 2
        : assessment.goals[index].requirementMet === null && assessment.goals.length > 2
          ? 3
          : 1;
  const rows = assessmentRows(assessment)
    .toSorted((a, b) => rankOf(a) - rankOf(b))
    .map((row): ResultRow => {
      const goal = row.kind === 'goal' ? assessment.goals[row.index] : undefined;
      const instant = row.time === null ? undefined : { from: row.time, to: row.time };
      return {
        ...row,
        tone: row.met ? 'good' : 'bad',
        status: row.met ? 'met' : 'missed',
        detail: row.demand,
        figure: row.margin,
        span: goal ? { from: goal.windowFrom, to: goal.until } : instant,
        field: askedPath(row.field, schedule),
      };
    });
  return { title: 'Goals and limits', headings: { name, detail, figure, time }, rows };
}

export function scheduleTable({ placed, leftOut }: Schedule): ResultTable {
  const omitted = leftOut.map(({ activity, name, reason }): ResultRow => ({
    tone: 'warning',
    status: 'left out',
    name,
    detail: '',
    fault: reason,
    figure: '–',
    time: null,
    field: ['activities', activity],
  }));
  const done = placed.map(({ activity, name, from, to, value, window, pinned }): ResultRow => ({
    tone: 'good',
    status: 'scheduled',
    name,
    detail: `${formatSeconds(to - from)}${pinned ? ', at a fixed start' : ''}`,
    fault: '',
    figure: formatNumber(value),
    time: from,
    span: window,
    field: ['activities', activity],
  }));
  return {
    title: 'Schedule',
    headings: { name: 'Activity', detail: 'Length, or why left out', figure: 'Value', time: 'Starts' },
    rows: [...omitted, ...done],
  };
}
