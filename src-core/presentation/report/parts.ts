import { formatNumber } from '../../math/formatQuantity.ts';
import { clamp } from '../../math/units.ts';
import type { Verdict } from '../../run/verdictOf.ts';
import { html, type Content, type Html } from '../../writers/html.ts';

const MARKS = { good: '✓', warning: '!', bad: '✕' };

export function section(title: string, ...content: Content[]): Html {
  return html`<section>
    <h2>${title}</h2>
    ${content}
  </section>`;
}

export function caption(text: string): Html {
  return html`<p class="caption">${text}</p>`;
}

export function swatch(colour: string): Html {
  return html`<i class="swatch" style="background:${colour}"></i>`;
}

export function toneMark(tone: Verdict['tone']): Html {
  return html`<span class="mark ${tone}" role="img" aria-label="${tone}">${MARKS[tone]}</span>`;
}

export function verdictBanner({ tone, text }: Verdict, remarks: readonly string[] = []): Html {
  const list =
    remarks.length > 0 &&
    html`<ul>
      ${remarks.map((remark) => html`<li>${remark}</li>`)}
    </ul>`;
  return html`<div class="verdict ${tone}">
    ${toneMark(tone)}
    <div>
      <p>${text}</p>
      ${list}
    </div>
  </div>`;
}

export interface Tile {
  readonly label: string;
  readonly value: string;
  readonly detail?: string;
}

export function tiles(list: readonly Tile[]): Html {
  const tile = ({ label, value, detail }: Tile): Html =>
    html`<div>
      <dt>${label}</dt>
      <dd>${value}</dd>
      ${detail && html`<dd class="detail">${detail}</dd>`}
    </div>`;
  return html`<dl class="tiles">${list.map(tile)}</dl>`;
}

/** Pairs of a name and a value. One with no value is left out. */
export function facts(pairs: readonly (readonly [string, Content])[]): Html {
  const given = pairs.filter(([, value]) => value);
  return html`<dl class="facts">
    ${given.map(
      ([name, value]) =>
        html`<div>
          <dt>${name}</dt>
          <dd>${value}</dd>
        </div>`,
    )}
  </dl>`;
}

/** `isNumeric` says which columns line up on the right; by default all but the first. */
export function table(
  header: readonly Content[],
  rows: readonly (readonly Content[])[],
  isNumeric = (column: number): boolean => column > 0,
): Html {
  const align = (column: number): string => (isNumeric(column) ? 'number' : '');
  const heads = header.map((cell, i) => html`<th scope="col" class="${align(i)}">${cell}</th>`);
  const body = rows.map(
    (row) =>
      html`<tr>
        ${row.map((cell, i) => html`<td class="${align(i)}">${cell}</td>`)}
      </tr>`,
  );
  return html`<div class="scroll">
    <table>
      <thead>
        <tr>
          ${heads}
        </tr>
      </thead>
      <tbody>
        ${body}
      </tbody>
    </table>
  </div>`;
}

/** A share as a bar and a percentage. */
export function meter(share: number, tone: Verdict['tone'] | 'plain' = 'plain'): Html {
  const filled = (100 * clamp(share || 0, 0, 1)).toFixed(1);
  return html`<span class="meter ${tone}"
    ><span><i style="width:${filled}%"></i></span>${formatNumber(Math.round(1000 * share) / 10)} %</span
  >`;
}

/** The user's own words, with their line breaks. */
export function prose(text: string | undefined): Content {
  return text && html`<p class="prose">${text}</p>`;
}
