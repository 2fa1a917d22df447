import { isJsonObject } from '../../src-core/input/json.ts';
import { formsOf, tagOf, type FieldSchema } from '../../src-core/scenario/FieldSchema.ts';
import { code, describeValue, numberText } from './describeValue.ts';

type Field = readonly [name: string, schema: FieldSchema, required: boolean];

const escaped = (text = ''): string => text.replace(/[|*_[\]<]/g, '\\$&');
const anchorOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');
const table = (rows: readonly (readonly string[])[]): string =>
  rows
    .toSpliced(
      1,
      0,
      rows[0].map(() => '---'),
    )
    .map((row) => `| ${row.join(' | ')} |`)
    .join('\n');

function fieldsOf(form: FieldSchema): Field[] {
  return Object.entries(form.properties ?? {})
    .filter(([name]) => name !== 'type' || tagOf(form) === undefined)
    .map(([name, schema]) => [name, schema, form.required?.includes(name) ?? false]);
}

function defaultOf([, { default: value }, required]: Field): string {
  if (typeof value === 'number') return numberText(value);
  if (isJsonObject(value) && value.type) return code(value.type);
  if (value === undefined) return required ? 'required' : '';
  const isEmpty = value === '' || (typeof value === 'object' && Object.keys(value ?? {}).length === 0);
  return isEmpty ? '' : code(value);
}

/** Turns a JSON Schema into Markdown: a section for each group of fields, written once however often it is used. */
export class ReferenceSections {
  /** Each section's link, by what the section says. */
  readonly #links = new Map<string, string>();
  /** The sections of each page, in order. */
  readonly pages = new Map<string, string[]>();
  readonly #pageOf: (path: string) => string;

  constructor(pageOf: (path: string) => string) {
    this.#pageOf = pageOf;
  }

  addRoot(root: FieldSchema): void {
    this.#section('', 'Top level', () => this.#fieldTable(fieldsOf(root), ''), 2);
  }

  /** Reserves its place first, so that a section comes before those that it links to. */
  #section(path: string, heading: string, write: () => string, level: number): void {
    const sections = this.pages.get(this.#pageOf(path)) ?? [];
    this.pages.set(this.#pageOf(path), sections);
    const place = sections.push('') - 1;
    sections[place] = `${'#'.repeat(level)} ${heading}\n\n${write()}`;
  }

  #link(from: string, path: string, heading: string, content: unknown, write: () => string): string {
    const key = JSON.stringify(content);
    if (!this.#links.has(key)) {
      this.#links.set(key, `[${heading}](${this.#pageOf(path)}#${anchorOf(heading)})`);
      const isMain = /^(planner\.)?[\w[\]]+$/.test(path) && !heading.includes(':');
      this.#section(path, heading, write, isMain ? 2 : 3);
    }
    return (this.#links.get(key) ?? '').replace(`(${this.#pageOf(from)}#`, '(#');
  }

  #fieldTable(fields: readonly Field[], path: string): string {
    const rows = fields.map((field) => {
      const [name, schema] = field;
      const own = `${path && `${path}.`}${name}${schema.type === 'array' ? '[]' : ''}`;
      const value = describeValue(schema, (group) => this.#groupLink(path, own, group));
      return [
        code(name),
        value + (schema.unit ? ` (${schema.unit})` : ''),
        defaultOf(field),
        escaped(schema.description),
      ];
    });
    return table([['Field', 'Value', 'Default', 'Meaning'], ...rows]);
  }

  #groupLink(from: string, path: string, group: FieldSchema): string {
    const forms = formsOf(group);
    const write = (): string =>
      forms.length > 1 ? this.#formTables(forms, path) : this.#fieldTable(fieldsOf(group), path);
    return this.#link(
      from,
      path,
      code(path),
      forms.map((form) => [tagOf(form), fieldsOf(form)]),
      write,
    );
  }

  #formTables(forms: readonly FieldSchema[], path: string): string {
    const has = (form: FieldSchema, field: Field): boolean =>
      fieldsOf(form).some((other) => JSON.stringify(other) === JSON.stringify(field));
    const shared = fieldsOf(forms[0]).filter((field) => forms.every((form) => has(form, field)));
    const rows = forms.map((form) => {
      const own = fieldsOf(form).filter(([name]) => !shared.some(([other]) => other === name));
      const heading = `${code(path)}: ${tagOf(form)}`;
      // Keyed by all of its fields, so that a form which two unions share is written once.
      const content = [tagOf(form), fieldsOf(form)];
      if (own.length === 0) this.#links.set(JSON.stringify(content), `(${this.#pageOf(path)}#${anchorOf(path)})`);
      const link = own.length > 0 && this.#link(path, path, heading, content, () => this.#fieldTable(own, path));
      const fields = own.map(([name]) => code(name)).join(', ');
      const meaning = [form.title && `${form.title}.`, form.description].filter(Boolean).join(' ');
      return [code(tagOf(form)), escaped(meaning), link ? `[${fields}]${link.slice(link.lastIndexOf('('))}` : ''];
    });
    const types = table([['`type`', 'Meaning', 'Its fields'], ...rows]);
    return shared.length > 0 ? `${types}\n\nEvery type also takes:\n\n${this.#fieldTable(shared, path)}` : types;
  }
}
