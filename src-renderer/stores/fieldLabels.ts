import type { FieldPath, Problem } from '../../src-core/input/InputError.ts';
import { valueAt } from '../../src-core/input/json.ts';
import { describeSetting } from '../../src-core/presentation/plot/describeSetting.ts';
import {
  formOf,
  formsOf,
  schemaAt,
  schemasAlong,
  tagOf,
  type FieldSchema,
} from '../../src-core/scenario/FieldSchema.ts';
import { SCENARIO_SCHEMA } from './scenarioSchema.ts';

/** The heading of an item in a list of several kinds: its name, or else its kind and its number among that kind. */
export function itemTitle(document: unknown, path: FieldPath): string | undefined {
  const [schema, items, index] = [
    schemaAt(SCENARIO_SCHEMA, document, path),
    valueAt(document, path.slice(0, -1)),
    path.at(-1),
  ];
  if (!schema || formsOf(schema).length === 1 || !Array.isArray(items) || typeof index !== 'number') return undefined;
  const [item, kind] = [items[index], formOf(schema, items[index])?.title];
  const alike = items.slice(0, index + 1).filter((other) => valueAt(other, ['type']) === valueAt(item, ['type']));
  return kind && String(valueAt(item, ['name']) || `${kind} ${alike.length}`);
}

/** The headings of the groups that a field lies in, then its own label, as the editors show them. */
export function titlesOf(document: unknown, path: FieldPath): readonly string[] {
  const { titles } = describeSetting(SCENARIO_SCHEMA, document, path);
  const sensor = path[0] === 'spacecraft' && path[1] === 'sensors' && itemTitle(document, path.slice(0, 3));
  return sensor ? titles.with(1, sensor) : titles;
}

/** The labels that a word of the file has anywhere under a schema, as a field, a kind or a choice. */
function labelsOf(word: string, schema: FieldSchema): string[] {
  return formsOf(schema).flatMap((form) => {
    const properties = Object.entries(form.properties ?? {});
    const own = [
      tagOf(form) === word ? form.title : undefined,
      valueAt(form.choices, [word]) as string | undefined,
      properties.find(([key]) => key === word)?.[1].title,
    ];
    const inner = [...properties.map(([, child]) => child), ...(typeof form.items === 'object' ? [form.items] : [])];
    return [...own.filter((label) => label !== undefined), ...inner.flatMap((child) => labelsOf(word, child))];
  });
}

/** Users' own text, which is quoted, or else a name of the file such as `step_s` or `ilqr.state_bound`. */
const QUOTE_OR_NAME = /“[^”]*”|"[^"]*"|(?<![\w.[\]/-])(?:[a-z_]+\.)*([a-z]\w*_\w+)(?![\w[/-]|\.\w)/g;

/**
 * A message with the editors' labels in place of the file's names. A name means the field that is nearest to the
 * message's own. It stays as it is if that leaves a doubt, or if the message is about a misspelt field.
 */
export function labelledMessage(document: unknown, { message, path = [] }: Problem): string {
  const groups = [SCENARIO_SCHEMA, ...schemasAlong(SCENARIO_SCHEMA, document, path)];
  if (groups.length <= path.length) return message;
  return message.replace(QUOTE_OR_NAME, (text, word?: string) => {
    if (!word) return text;
    for (const group of groups.toReversed()) {
      const labels = new Set(labelsOf(word, group));
      if (labels.size > 0) return labels.size === 1 ? `“${[...labels][0]}”` : text;
    }
    return text;
  });
}

/** A message that has no field's name before it is a sentence of its own. */
export function asSentence(message: string): string {
  return /^[a-z]+ /.test(message) ? message[0].toUpperCase() + message.slice(1) : message;
}

/** A problem in full, under the labels of its field and of the groups nearest to it. */
export function problemText(document: unknown, problem: Problem): string {
  const titles = titlesOf(document, problem.path ?? []);
  const message = labelledMessage(document, problem);
  return titles.length > 0 ? `${titles.slice(-3).join(' › ')}: ${message}` : asSentence(message);
}
