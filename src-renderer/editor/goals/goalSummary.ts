import type { FieldPath } from '../../../src-core/input/InputError.ts';
import { isJsonObject, valueAt, type JsonObject } from '../../../src-core/input/json.ts';
import type { FieldSchema } from '../../../src-core/scenario/FieldSchema.ts';
import { factsOf } from '../../stores/fieldFacts.ts';
import { valueText } from '../../stores/valueText.ts';

/** An edit leaves the other goals as the same objects, so a long list describes only the one that changed. */
const known = new WeakMap<object, string>();

/** What a goal points where, and what it requires: "within 0.1° · camera · Nadir". */
export function goalSummary(document: JsonObject, path: FieldPath): string {
  const goal = valueAt(document, path);
  if (!isJsonObject(goal)) return '';
  const summary = known.get(goal) ?? describe(factsOf(document, path).schema, goal);
  known.set(goal, summary);
  return summary;
}

function describe(schema: FieldSchema, value: JsonObject): string {
  const error = valueAt(value, ['require', 'error_deg']);
  const aim = valueText(schema, value).replace('Point an axis · ', '');
  return typeof error === 'number' ? `within ${error}° · ${aim}` : aim;
}
