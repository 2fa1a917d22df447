import type { FieldPath } from '../../src-core/input/InputError.ts';
import { isJsonObject, valueAt, withValueAt, type JsonObject } from '../../src-core/input/json.ts';
import { schemaAt } from '../../src-core/scenario/FieldSchema.ts';
import { SCENARIO_SCHEMA } from './scenarioSchema.ts';

/** Removes the object at a path if it is empty and means the same left out, then its parent likewise, and so on. */
export function withoutEmptyGroups(document: JsonObject, path: FieldPath): JsonObject {
  const group = valueAt(document, path);
  if (path.length === 0 || !isJsonObject(group) || Object.keys(group).length > 0) return document;
  if (path.length > 1 && schemaAt(SCENARIO_SCHEMA, document, path)?.default === undefined) return document;
  return withoutEmptyGroups(withValueAt(document, path, undefined), path.slice(0, -1));
}
