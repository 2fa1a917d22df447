import { InputError, type FieldPath } from './InputError.ts';

export type Json = null | boolean | number | string | Json[] | JsonObject;
export interface JsonObject {
  [key: string]: Json | undefined;
}

export function isJsonObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Reads `spacecraft.wheels[0].axis`. */
export function parsePath(text: string): FieldPath {
  if (!/^[A-Za-z_][\w -]*(\.[\w -]+|\[\d+\])*$/.test(text)) {
    throw new InputError(`"${text}" is not a field's path; one looks like spacecraft.wheels[0].axis`);
  }
  return [...text.matchAll(/\[(\d+)\]|[\w -]+/g)].map(([name, index]) => (index === undefined ? name : Number(index)));
}

export function valueAt(document: unknown, path: FieldPath): unknown {
  let value = document;
  for (const key of path) {
    if (typeof value !== 'object' || value === null || !Object.hasOwn(value, key)) return undefined;
    value = (value as Record<string | number, unknown>)[key];
  }
  return value;
}

/** A copy with one value replaced, or removed if `value` is undefined. Untouched branches are shared. */
export function withValueAt<T>(document: T, path: FieldPath, value: unknown): T {
  if (path.length === 0) return value as T;
  const [key, ...rest] = path;
  if (value === undefined && valueAt(document, path) === undefined) return document;
  const child = withValueAt(valueAt(document, [key]), rest, value);
  if (typeof key === 'number') {
    const items: unknown[] = Array.isArray(document) ? [...document] : [];
    if (child === undefined) items.splice(key, 1);
    else items[key] = child;
    return items as T;
  }
  const changed = { ...(isJsonObject(document) ? document : {}), [key]: child };
  if (child !== undefined) return changed as T;
  return Object.fromEntries(Object.entries(changed).filter(([name]) => name !== key)) as T;
}
