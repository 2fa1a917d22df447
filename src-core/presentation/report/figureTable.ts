import { formatNumber } from '../../math/formatQuantity.ts';
import { columnsFor, type Outcome } from '../plot/figureColumns.ts';
import { html, type Content, type Html } from '../../writers/html.ts';
import { swatch, table } from './parts.ts';

export interface FigureRow {
  readonly label: string;
  readonly colour: string;
  readonly outcome: Outcome;
  readonly remark?: string;
}

/** Runs or passes side by side. With `markBest`, the least value of each column is bold. */
export function figureTable(heading: string, rows: readonly FigureRow[], markBest = false): Html {
  const columns = columnsFor(rows.map(({ outcome }) => outcome));
  const cells = columns.map(({ id, size, none = '–' }): Content[] => {
    const values = rows.map(({ outcome }) => outcome[id]);
    const texts = values.map((value) =>
      typeof value === 'number' ? formatNumber(value / size) : value === null ? none : '–',
    );
    const best = texts[values.indexOf(Math.min(...values.filter((value) => typeof value === 'number')))];
    return texts.map((text) => (markBest && text === best && new Set(texts).size > 1 ? html`<b>${text}</b>` : text));
  });
  return table(
    [heading, ...columns.map(({ label, unit }) => html`${label}<br />${unit || '\u00a0'}`)],
    rows.map(({ label, colour, remark }, row) => [
      html`${swatch(colour)}${label}${remark && html`<br /><small>${remark}</small>`}`,
      ...cells.map((column) => column[row]),
    ]),
  );
}
