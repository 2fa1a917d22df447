import { isJsonObject, withValueAt, type Json, type JsonObject } from '../../../src-core/input/json.ts';
import { namedAxes } from '../../stores/bodyAxes.ts';

function withReferences(value: Json | undefined, from: string, to: string): Json | undefined {
  if (Array.isArray(value)) return value.map((item) => withReferences(item, from, to) ?? null);
  if (!isJsonObject(value)) return value;
  const entries = Object.entries(value).map(([key, item]) => [
    key,
    (key.endsWith('axis') || key === 'normal' || key === 'boresight') && item === from
      ? to
      : withReferences(item, from, to),
  ]);
  return Object.fromEntries(entries) as JsonObject;
}

/** Renames one of the spacecraft's axes, and follows it through the goals, cones, panels and sensors that use it. */
export function renamedAxis(document: JsonObject, from: string, to: string): JsonObject {
  const axes = Object.entries(namedAxes(document)).map(([name, axis]) => [name === from ? to : name, axis]);
  return withValueAt(
    withReferences(document, from, to) as JsonObject,
    ['spacecraft', 'axes'],
    Object.fromEntries(axes),
  );
}
