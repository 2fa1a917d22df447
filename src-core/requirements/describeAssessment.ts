import type { FieldPath } from '../input/InputError.ts';
import { countOf } from '../math/countOf.ts';
import { formatAngle, formatIn, formatSeconds } from '../math/formatQuantity.ts';
import type { ShownUnit } from '../math/units.ts';
import type { Assessment, GoalResult, LimitResult } from './Assessment.ts';

/** One line of the verdict's table, in the words that the window, the command line and the report all show. */
export interface AssessmentRow {
  readonly kind: 'goal' | 'limit';
  /** Into the assessment's `goals` or `limits`. */
  readonly index: number;
  readonly name: string;
  /** "pointing error ≤ 0.1° from 5720 s to 5735 s" */
  readonly demand: string;
  /** With its unit; negative if it is missed. */
  readonly margin: string;
  /** When the margin is least, or the fault is seen. */
  readonly time: number | null;
  readonly met: boolean;
  /** Why it is not met; empty if it is. */
  readonly fault: string;
  readonly field: FieldPath;
}

export const ASSESSMENT_HEADINGS = { name: 'Goal or limit', demand: 'Asked', margin: 'Margin', time: 'At' } as const;

const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

function share(met: number, all: number, noun: string): string {
  if (all === 1) return met === 1 ? `${noun} met` : `${noun} not met`;
  return met === all ? `all ${countOf(all, noun)} met` : `${met} of ${countOf(all, noun)} met`;
}

/** A bound that is passed by less than the threshold counts as kept, and a negative number beside a tick would puzzle. */
function marginText(margin: number | null, unit: ShownUnit, met: boolean): string {
  return met && margin !== null && margin < 0 ? 'at the limit' : formatIn(margin, unit);
}

export function describeBreach({ label, margin, unit, time }: LimitResult): string {
  return `breaks the ${label} by ${formatIn(-(margin ?? NaN), unit)} at ${formatSeconds(time)}`;
}

/** The answer in a few clauses, such as "38 of 40 requirements met" and "within limits". Every failure shows in one. */
export function assessmentClauses({ goals, limits, complete, unrecorded, idle }: Assessment): string[] {
  const required = goals.filter(({ requirementMet }) => requirementMet !== null);
  const others = goals.filter(({ requirementMet }) => requirementMet === null);
  const metOf = (list: readonly GoalResult[]): number => list.filter(({ met }) => met).length;
  const missed = goals.filter(({ met }) => !met);
  const broken = limits.filter(({ met }) => !met);
  const clauses: string[] = [];
  if (required.length > 0) clauses.push(share(metOf(required), required.length, 'requirement'));
  if (others.length > 0 && (required.length === 0 || metOf(others) < others.length)) {
    clauses.push(share(metOf(others), others.length, required.length > 0 ? 'other goal' : 'goal'));
  }
  if (missed.length === 1) {
    clauses.push(`${clauses.pop()}: ${goals.length > 1 ? `for ${missed[0].name}, ` : ''}${missed[0].fault?.text}`);
  }
  if (broken.length === 0) clauses.push('within limits');
  else
    clauses.push(
      describeBreach(broken[0]) + (broken.length > 1 ? `, and ${countOf(broken.length - 1, 'other limit')}` : ''),
    );
  if (!complete) clauses.push('covers only part of the scenario');
  if (unrecorded?.length) clauses.push(`${unrecorded.join(' and ')} are not known, so not judged`);
  return idle ? ['no activity could be scheduled', ...clauses] : clauses;
}

/** A row for each bound of each goal, then one for each limit. */
export function assessmentRows({ goals, limits }: Assessment): AssessmentRow[] {
  return [...goals.flatMap(goalRows), ...limits.map(limitRow)];
}

function goalRows(goal: GoalResult): AssessmentRow[] {
  const { index, windowFrom, until, checks, hold, fault } = goal;
  const common = { kind: 'goal', index, name: capitalised(goal.name) } as const;
  const window = `from ${formatSeconds(windowFrom)} to ${formatSeconds(until)}`;
  // Under the horizon, or past the end of the run, a small error proves nothing.
  const voided = fault?.kind === 'not_covered' || fault?.kind === 'under_horizon' ? fault : undefined;
  const rows = checks.map(({ field, label, unit, bound, worst, time, met }): AssessmentRow => ({
    ...common,
    demand: `${label} ≤ ${formatIn(bound, unit)} ${window}`,
    margin: voided ? '–' : marginText(worst === null ? null : bound - worst, unit, met),
    time: voided?.time ?? time,
    met: met && !voided,
    fault: voided?.text ?? (met ? '' : `its ${label} reaches ${formatIn(worst, unit)}`),
    field: ['goals', index, 'require', field],
  }));
  if (!hold && rows.length > 0) return rows;
  const ownFault = fault?.kind === 'over_bound' ? null : fault;
  const isHeld = !hold || (hold.held >= hold.needed && goal.reachedAt !== null);
  const demand = !hold
    ? `free ${window}`
    : `within ${formatAngle(hold.tolerance)} ${hold.needed > 0 ? `for ${formatSeconds(hold.needed)}` : 'at the end'}`;
  return [
    ...rows,
    {
      ...common,
      demand,
      margin: hold && hold.needed > 0 ? formatSeconds(hold.held - hold.needed) : '–',
      time: ownFault?.time ?? goal.reachedAt ?? goal.from,
      met: !fault || (!ownFault && isHeld),
      fault: ownFault?.text ?? (!fault || isHeld ? '' : 'it is not held for long enough'),
      field: ['goals', index],
    },
  ];
}

function limitRow(limit: LimitResult, index: number): AssessmentRow {
  const { label, bound, unit, margin, time, met, field } = limit;
  return {
    kind: 'limit',
    index,
    name: capitalised(label),
    demand: formatIn(bound, unit),
    margin: margin === null ? 'never applies' : marginText(margin, unit, met),
    time,
    met,
    fault: met ? '' : `it is broken by ${formatIn(-(margin ?? NaN), unit)}`,
    field,
  };
}
