import { isJsonObject, valueAt, type Json, type JsonObject } from '../../src-core/input/json.ts';

export const POSITIVE_AXES: readonly [number, number, number][] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

export function namedAxes(document: JsonObject | null): JsonObject {
  const axes = valueAt(document, ['spacecraft', 'axes']);
  return isJsonObject(axes) ? axes : {};
}

/** "+x" for a vector along a body axis. */
export function axisName(vector: Json): string | undefined {
  if (!Array.isArray(vector) || vector.length !== 3 || vector.filter((value) => value !== 0).length !== 1) return;
  const index = vector.findIndex((value) => value !== 0);
  return `${Number(vector[index]) < 0 ? '−' : '+'}${'xyz'[index]}`;
}
