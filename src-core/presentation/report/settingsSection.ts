import type { FieldPath } from '../../input/InputError.ts';
import { isJsonObject, valueAt, type JsonObject } from '../../input/json.ts';
import { formatNumber } from '../../math/formatQuantity.ts';
import { formOf, schemaAt, schemasAlong, shownUnit, type FieldSchema } from '../../scenario/FieldSchema.ts';
import { rootFieldSchema } from '../../scenario/rootFieldSchema.ts';
import { jsonText } from '../../writers/jsonText.ts';
import { entryTable } from './entryTable.ts';
import { html, type Content, type Html } from '../../writers/html.ts';
import { caption, facts, section } from './parts.ts';

/** Beyond this a list is only counted: it is data, such as an ephemeris, and not a setting to read. */
const MAX_ENTRIES = 40;
const MAX_SOURCE_LENGTH = 200_000;
const DIGITS = 6;

const isGroupList = (value: unknown): value is JsonObject[] =>
  Array.isArray(value) && value.length > 0 && value.length <= MAX_ENTRIES && value.every(isJsonObject);

const isNothing = (value: unknown): boolean =>
  value === 0 || value === false || (Array.isArray(value) && value.every(isNothing));

function valueText(value: unknown, size: number, schema?: FieldSchema): string {
  if (typeof value === 'number') return schema?.choices?.[value] ?? formatNumber(value / size, DIGITS);
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (!Array.isArray(value)) return String(valueAt(schema?.choices, [String(value)]) ?? value);
  if (value.flat().length > MAX_ENTRIES) return `${value.length} entries`;
  const items = value.map((item) =>
    valueText(item, size, typeof schema?.items === 'object' ? schema.items : undefined),
  );
  if (value.every(Array.isArray)) return items.join('\n');
  return value.every((item) => typeof item === 'string') ? items.join(', ') : `[${items.join(', ')}]`;
}

/** A scenario's settings as tables, with the titles and units of its schema. */
class SettingTables {
  readonly #root: FieldSchema = rootFieldSchema();
  readonly #resolved: JsonObject;
  readonly #written: JsonObject;

  constructor(resolved: JsonObject, written: JsonObject) {
    this.#resolved = resolved;
    this.#written = written;
  }

  /** The values under a path as one list, then a table for each list of groups there. */
  group(path: FieldPath): Content {
    const paths = this.#leaves(path);
    const lists = paths.filter((leaf) => isGroupList(valueAt(this.#resolved, leaf)));
    // The columns of a two-line set have meaning, so it is shown as it is.
    const lines = paths.find((leaf) => leaf.at(-1) === 'lines');
    const singles = paths.filter((leaf) => !lists.includes(leaf) && leaf !== lines && this.#matters(leaf));
    return [
      singles.length > 0 &&
        html`<h3>${this.#title(path, 0)}</h3>
          ${facts(singles.map((leaf) => [this.#title(leaf, path.length), this.#value(leaf)]))}`,
      lines && html`<pre>${[valueAt(this.#resolved, lines)].flat().join('\n')}</pre>`,
      lists.map((list) => this.#list(list)),
    ];
  }

  #leaves(path: FieldPath): FieldPath[] {
    const value = valueAt(this.#resolved, path);
    if (isJsonObject(value)) return Object.keys(value).flatMap((key) => this.#leaves([...path, key]));
    return value === undefined || (Array.isArray(value) && value.length === 0) ? [] : [path];
  }

  #matters(path: FieldPath): boolean {
    return valueAt(this.#written, path) !== undefined || !isNothing(valueAt(this.#resolved, path));
  }

  #list(path: FieldPath): Html {
    const entries = valueAt(this.#resolved, path) as JsonObject[];
    const leaves = entries.map((_, i) => this.#leaves([...path, i]));
    const titleOf = (leaf: FieldPath): string => this.#title(leaf, path.length + 1);
    const cells = leaves.map((own) => new Map(own.map((leaf) => [titleOf(leaf), this.#value(leaf)])));
    const titles = [
      ...new Set(
        leaves
          .flat()
          .filter((leaf) => this.#matters(leaf))
          .map(titleOf),
      ),
    ];
    return html`<h3>${this.#title(path, 0)}</h3>
      ${entryTable(titles, cells)}`;
  }

  #title(path: FieldPath, from: number): string {
    const schemas = schemasAlong(this.#root, this.#resolved, path);
    const titles = path.map((key, i) => schemas[i]?.title ?? (key === 'type' ? 'Type' : String(key)));
    return titles
      .slice(from)
      .filter((title, i, all) => title !== all[i - 1])
      .join(' · ');
  }

  #value(path: FieldPath): Content {
    const value = valueAt(this.#resolved, path);
    const schema = schemaAt(this.#root, this.#resolved, path);
    const parentPath = path.slice(0, -1);
    const parent =
      path.at(-1) === 'type' && schema?.const ? schemaAt(this.#root, this.#resolved, parentPath) : undefined;
    const formTitle = parent && formOf(parent, valueAt(this.#resolved, parentPath))?.title;
    const { unit, size } = shownUnit(schema ?? {});
    const suffix = unit && typeof value !== 'string' ? `${unit.startsWith('°') ? '' : '\u00a0'}${unit}` : '';
    const text = formTitle ?? valueText(value, size, schema) + suffix;
    return valueAt(this.#written, path) === undefined ? text : html`<b>${text}</b>`;
  }
}

/** `resolved` has the settings that had a part in the run, with every default and automatic choice filled in. */
export function settingsSection(resolved: JsonObject, written: JsonObject, title = 'Settings'): Html {
  const tables = new SettingTables(resolved, written);
  // The single values at the top, such as the duration, are given with the case.
  const groups = Object.keys(resolved).filter((key) => typeof resolved[key] === 'object');
  const source = jsonText(written);
  return section(
    title,
    caption(
      'Values in bold were given in the scenario. The others are defaults or automatic choices; those that are zero or off are left out.',
    ),
    html`<div class="settings">${groups.map((key) => tables.group([key]))}</div>`,
    source.length <= MAX_SOURCE_LENGTH &&
      html`<details>
        <summary>The scenario file, to run it again</summary>
        <pre>${source}</pre>
      </details>`,
  );
}
