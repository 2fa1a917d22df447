import type { FieldPath } from '../../../src-core/input/InputError.ts';
import { valueAt, type JsonObject } from '../../../src-core/input/json.ts';
import { factsOf } from '../../stores/fieldFacts.ts';
import { valueText } from '../../stores/valueText.ts';

/** What a goal points where, and what it requires: "within 0.1° · camera · Nadir". */
export function goalSummary(document: JsonObject, path: FieldPath): string {
  const { schema, value } = factsOf(document, path);
  const error = valueAt(value, ['require', 'error_deg']);
  const aim = valueText(schema, value).replace('Point an axis · ', '');
  return typeof error === 'number' ? `within ${error}° · ${aim}` : aim;
}
