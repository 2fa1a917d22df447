import type { FieldPath } from '../../src-core/input/InputError.ts';
import { isJsonObject, valueAt, withValueAt, type JsonObject } from '../../src-core/input/json.ts';

/** Removes the object at a path if it is empty, then its parent if that is, and so on. Items of lists stay. */
export function withoutEmptyGroups(document: JsonObject, path: FieldPath): JsonObject {
  const group = valueAt(document, path);
  if (typeof path.at(-1) !== 'string' || !isJsonObject(group) || Object.keys(group).length > 0) return document;
  return withoutEmptyGroups(withValueAt(document, path, undefined), path.slice(0, -1));
}
