import { formatPath, type FieldPath } from '../../../src-core/input/InputError.ts';
import { valueAt, withValueAt, type Json, type JsonObject } from '../../../src-core/input/json.ts';
import { withoutEmptyGroups } from '../../stores/withoutEmptyGroups.ts';
import { factsOf } from '../../stores/fieldFacts.ts';

const WHEEL_SPEEDS = ['initial', 'wheel_speeds_rpm'];

export function itemsAt(document: JsonObject | null, path: FieldPath): Json[] {
  const { value } = factsOf(document ?? {}, path);
  return Array.isArray(value) ? value : [];
}

function withList(document: JsonObject, path: FieldPath, items: readonly Json[]): JsonObject {
  return withoutEmptyGroups(withValueAt(document, path, items.length > 0 ? items : undefined), path.slice(0, -1));
}

/** Takes items out of a list and puts others in. A wheel's initial speed comes and goes with it. */
export function spliced(
  document: JsonObject,
  path: FieldPath,
  at: number,
  removed: number,
  ...added: Json[]
): JsonObject {
  const edited = withList(document, path, itemsAt(document, path).toSpliced(at, removed, ...added));
  const speeds = valueAt(document, WHEEL_SPEEDS);
  if (formatPath(path) !== 'spacecraft.wheels' || !Array.isArray(speeds)) return edited;
  return withList(edited, WHEEL_SPEEDS, (speeds as Json[]).toSpliced(at, removed, ...added.map(() => 0)));
}

export function swapped(document: JsonObject, path: FieldPath, a: number, b: number): JsonObject {
  const items = itemsAt(document, path);
  return withList(document, path, items.with(a, items[b]).with(b, items[a]));
}
