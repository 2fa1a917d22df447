import { sensorTable } from '../../estimation/describeEstimation.ts';
import { countOf } from '../../math/countOf.ts';
import { formatSeconds } from '../../math/formatQuantity.ts';
import { ASSESSMENT_HEADINGS, assessmentRows, type AssessmentRow } from '../../requirements/describeAssessment.ts';
import type { HistoryRun } from '../../run/Run.ts';
import { html, type Content, type Html } from '../../writers/html.ts';
import { caption, section, table, toneMark } from './parts.ts';

/** In a longer table the missed rows are repeated at the top, where they cannot be overlooked. */
const SHORT = 12;

function rowTable(rows: readonly AssessmentRow[]): Html {
  const { name, demand, margin, time } = ASSESSMENT_HEADINGS;
  const cells = rows.map((row) => [
    html`<span class="marked"
      >${toneMark(row.met ? 'good' : 'bad')}<span
        >${row.name}${row.fault && html`<br /><small>Not met: ${row.fault}.</small>`}</span
      ></span
    >`,
    row.demand,
    row.margin,
    formatSeconds(row.time),
  ]);
  return table([name, demand, margin, time], cells, (column) => column > 1);
}

/** Every goal and limit of a run, with its margin. An estimate has none, and shows how well each sensor fits. */
export function assessmentSection(run: HistoryRun, owner?: string): Content {
  const titled = (subject: string): string => (owner ? `${subject} of ${owner}` : subject);
  if (run.kind === 'estimate') {
    const [headings, ...sensors] = sensorTable(run.summary);
    return section(titled('Sensors'), table(headings, sensors));
  }
  const [title, { assessment }] = [titled('Goals and limits'), run.summary];
  if (!assessment)
    return section(title, caption('This run was stored before there was a verdict. Run it again to get one.'));
  const rows = assessmentRows(assessment);
  const missed = rows.filter(({ met }) => !met);
  // Between the requirements of a long timeline lie many goals that ask for nothing.
  const isFiller = ({ kind, index, met }: AssessmentRow): boolean =>
    rows.length > SHORT && met && kind === 'goal' && assessment.goals[index].requirementMet === null;
  const [fillers, others] = [rows.filter(isFiller), rows.filter((row) => !isFiller(row))];
  return section(
    title,
    others.length > SHORT &&
      missed.length > 0 &&
      html`<h3>Not met</h3>
        ${rowTable(missed)}
        <h3>All of them, in order</h3>`,
    rowTable(others),
    fillers.length > 0 &&
      html`<details>
        <summary>${countOf(fillers.length, 'more goal')} with no requirement, all met</summary>
        ${rowTable(fillers)}
      </details>`,
  );
}
