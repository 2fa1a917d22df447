import { html, type Content, type Html } from '../../writers/html.ts';
import { table } from './parts.ts';

/** One entry of a list of settings, such as a wheel or a pass: its values by title. */
type Entry = ReadonlyMap<string, Content>;

const WIDEST = 7;
const LONGEST = 20;
const SEPARATOR = ' · ';

const numbered = (entries: readonly Entry[]): string[] => entries.map((_, i) => `No. ${i + 1}`);

function entryPerRow(titles: readonly string[], entries: readonly Entry[]): Html {
  const shared = titles.filter((title) => entries.every((entry) => entry.has(title)));
  // Entries of several types would leave most cells empty, so what they do not share goes into one.
  const columns = titles.length - shared.length > 2 ? shared : titles;
  const rest = titles.filter((title) => !columns.includes(title));
  const details = (entry: Entry): Content =>
    rest.map(
      (title) => entry.has(title) && html`<span class="detail"><small>${title}</small> ${entry.get(title)}</span> `,
    );
  const rows = entries.map((entry, i) => [
    i + 1,
    ...columns.map((title) => entry.get(title)),
    ...(rest.length > 0 ? [details(entry)] : []),
  ]);
  return table(['No.', ...columns, ...(rest.length > 0 ? ['Details'] : [])], rows, () => false);
}

function entryPerColumn(titles: readonly string[], entries: readonly Entry[], group?: string): Html {
  const rows = titles.map((title) => [
    group ? title.slice(group.length + SEPARATOR.length) : title,
    ...entries.map((entry) => entry.get(title)),
  ]);
  return table([group ? html`<b>${group}</b>` : 'Setting', ...numbered(entries)], rows);
}

/** The entries in whichever layout suits their number and their likeness. */
export function entryTable(titles: readonly string[], entries: readonly Entry[]): Html {
  const shared = titles.filter((title) => entries.every((entry) => entry.has(title)));
  if (shared.length <= Math.max(WIDEST, entries.length)) return entryPerRow(titles, entries);
  if (titles.length <= LONGEST || entries.length > 3) return entryPerColumn(titles, entries);
  const groupOf = (title: string): string | undefined =>
    title.includes(SEPARATOR) ? title.split(SEPARATOR)[0] : undefined;
  const tables = [...new Set(titles.map(groupOf))].map((group) =>
    entryPerColumn(
      titles.filter((title) => groupOf(title) === group),
      entries,
      group,
    ),
  );
  return html`<div class="columns">${tables}</div>`;
}
