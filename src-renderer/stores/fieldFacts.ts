import type { FieldPath, Problem } from '../../src-core/input/InputError.ts';
import { isJsonObject, valueAt, withValueAt, type Json, type JsonObject } from '../../src-core/input/json.ts';
import { formOf, schemaAt, schemasAlong, type FieldSchema } from '../../src-core/scenario/FieldSchema.ts';
import { sameJson } from '../../src-core/input/sameJson.ts';
import { asSentence, labelledMessage } from './fieldLabels.ts';
import { SCENARIO_SCHEMA } from './scenarioSchema.ts';

export interface FieldFacts {
  readonly schema: FieldSchema;
  readonly title: string;
  /** As written; undefined if it is left out. */
  readonly given: Json | undefined;
  readonly fallback: Json | undefined;
  /** What holds: the value given, or else its default. */
  readonly value: Json | undefined;
  readonly required: boolean;
  /** It could be left out, and that would make a difference. */
  readonly changed: boolean;
}

/** The first group on the way to a field that is left out and has a default with something in it. */
function impliedGroup(document: JsonObject, path: FieldPath): { depth: number; value: Json } | undefined {
  const schemas = schemasAlong(SCENARIO_SCHEMA, document, path.slice(0, -1));
  for (const [index, { default: value }] of schemas.entries()) {
    const isLeftOut = valueAt(document, path.slice(0, index + 1)) === undefined;
    if (isLeftOut && value && Object.keys(value).length > 0) return { depth: index + 1, value };
  }
  return undefined;
}

export function factsOf(document: JsonObject, path: FieldPath): FieldFacts {
  const schema = schemaAt(SCENARIO_SCHEMA, document, path) ?? {};
  const parentPath = path.slice(0, -1);
  const parent = formOf(schemaAt(SCENARIO_SCHEMA, document, parentPath) ?? {}, valueAt(document, parentPath));
  const key = path[path.length - 1];
  const given = valueAt(document, path) as Json | undefined;
  const implied = impliedGroup(document, path);
  const fallback = (implied && (valueAt(implied.value, path.slice(implied.depth)) as Json)) ?? schema.default;
  const required = typeof key === 'number' || (parent?.required?.includes(key) ?? false);
  const changed = !required && !schema.descriptive && given !== undefined && !sameJson(given, fallback);
  return { schema, title: schema.title ?? String(key), given, fallback, value: given ?? fallback, required, changed };
}

/** The edit that sets a field. Inside a group that is only there by default, it writes out the group. */
export function editOf(document: JsonObject, path: FieldPath, value: unknown): [FieldPath, unknown] {
  const implied = value === undefined ? undefined : impliedGroup(document, path);
  if (!implied) return [path, value];
  return [path.slice(0, implied.depth), withValueAt(implied.value, path.slice(implied.depth), value)];
}

/** How many settings in a group, at any depth, differ from their defaults. */
export function countChanges(document: JsonObject, path: FieldPath): number {
  const { given, schema, changed } = factsOf(document, path);
  if (!isJsonObject(given) || !schema.properties || schema.editor) return Number(changed);
  return Object.keys(given).reduce((count, key) => count + countChanges(document, [...path, key]), 0);
}

export function isWithin(path: FieldPath | undefined, group: FieldPath): boolean {
  return path !== undefined && group.every((key, index) => path[index] === key);
}

/** A problem's message follows its field's name; where the name is beside it, it reads as a sentence of its own. */
export function problemsAt(document: unknown, problems: readonly Problem[], path: FieldPath, deep: boolean): Problem[] {
  return problems
    .filter((problem) => isWithin(problem.path, path) && (deep || problem.path?.length === path.length))
    .map((problem) => ({ message: asSentence(labelledMessage(document, problem)) }));
}
