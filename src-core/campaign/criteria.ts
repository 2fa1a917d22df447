import { z } from 'zod';
import { formatPath } from '../input/InputError.ts';
import { groupBy } from '../math/groupBy.ts';
import type { ShownUnit } from '../math/units.ts';
import type { Assessment, GoalResult } from '../requirements/Assessment.ts';
import { assessmentRows, type AssessmentRow } from '../requirements/describeAssessment.ts';

export const criterionSchema = z.object({
  /** The same in every run, though the draws may change its bound, and so its words. */
  key: z.string(),
  /** A goal that asks for several things is followed by a `bound` for each. */
  kind: z.enum(['goal', 'bound', 'limit']),
  /** Of the goal or the limit, as in a flight's verdict. */
  index: z.int().min(0),
  name: z.string(),
  demand: z.string(),
  /** It is a limit or a requirement, as opposed to a goal that need only be reached. */
  isBinding: z.boolean(),
  /** Of its margin. */
  unit: z.object({ unit: z.string(), size: z.number() }),
});

/** Something that each run of a campaign meets or misses. */
export type Criterion = z.output<typeof criterionSchema>;

interface JudgedCriterion extends Criterion {
  readonly met: boolean;
  /** In SI; NaN if it has none. */
  readonly margin: number;
}

const SECONDS: ShownUnit = { unit: 's', size: 1 };

function marginOf(
  { checks, hold }: GoalResult,
  { field, margin: text }: AssessmentRow,
): { margin: number; unit: ShownUnit } {
  const check = checks.find((each) => each.field === field.at(-1));
  const margin = check ? check.bound - (check.worst ?? NaN) : hold ? hold.held - hold.needed : NaN;
  // Where the verdict gives no margin, as under the horizon, a number would mislead.
  return { margin: text === '–' ? NaN : margin, unit: check?.unit ?? SECONDS };
}

/** The rows of a flight's verdict, with numbers that can be gathered over many flights. */
export function criteriaOf(assessment: Assessment): JudgedCriterion[] {
  const rows = groupBy(assessmentRows(assessment), ({ kind, index }) => (kind === 'goal' ? index : kind));
  const goals = assessment.goals.flatMap((goal): JudgedCriterion[] => {
    const { index, met } = goal;
    const isBinding = goal.requirementMet !== null;
    const bounds = (rows.get(index) ?? []).map((row): JudgedCriterion => {
      const { name, demand, field } = row;
      return {
        kind: 'bound',
        key: formatPath(field),
        index,
        name,
        demand,
        isBinding,
        met: row.met,
        ...marginOf(goal, row),
      };
    });
    const whole = { ...bounds[0], kind: 'goal', key: `goal ${index}`, met } as const;
    return bounds.length === 1 ? [whole] : [{ ...whole, demand: 'all of the following', margin: NaN }, ...bounds];
  });
  const uses = new Map<string, number>();
  const limits = (rows.get('limit') ?? []).map(({ index, name, demand, met, field }): JudgedCriterion => {
    const { kind, unit, margin } = assessment.limits[index];
    const setting = `${kind} ${formatPath(field)}`;
    uses.set(setting, (uses.get(setting) ?? 0) + 1);
    return {
      kind: 'limit',
      key: `${setting} ${uses.get(setting)}`,
      index,
      name,
      demand,
      isBinding: true,
      met,
      unit,
      margin: margin ?? NaN,
    };
  });
  return [...goals, ...limits];
}
