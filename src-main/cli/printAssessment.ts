import { formatSeconds } from '../../src-core/math/formatQuantity.ts';
import type { Assessment } from '../../src-core/requirements/Assessment.ts';
import { ASSESSMENT_HEADINGS, assessmentRows } from '../../src-core/requirements/describeAssessment.ts';
import { MARKS, printTable } from './terminal.ts';

/** Every goal and limit with its margin. What is missed comes first, so that a long table does not hide it. */
export function printAssessment(assessment: Assessment): void {
  const rows = assessmentRows(assessment)
    .toSorted((a, b) => Number(a.met) - Number(b.met))
    .map(({ met, name, demand, margin, time, fault }) => [
      MARKS[met ? 'good' : 'bad'],
      name,
      demand,
      margin,
      formatSeconds(time),
      fault,
    ]);
  const { name, demand, margin, time } = ASSESSMENT_HEADINGS;
  if (rows.length > 0) printTable([['', name, demand, margin, time, ''], ...rows], [3, 4], '  ');
}
