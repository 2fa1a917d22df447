import { formatPath, type Problem } from '../../src-core/input/InputError.ts';
import type { JsonObject } from '../../src-core/input/json.ts';
import { shownUnit } from '../../src-core/scenario/FieldSchema.ts';
import { factsOf } from './fieldFacts.ts';
import { valueText } from './valueText.ts';

/** An error about the radians in the file would only puzzle someone who typed degrees. */
function inShownUnit(error: Problem, document: JsonObject): Problem {
  const { schema, given } = factsOf(document, error.path ?? []);
  if (shownUnit(schema).size === 1 || typeof given !== 'number') return error;
  const { minimum = -Infinity, exclusiveMinimum = -Infinity, maximum = Infinity } = schema;
  const outside = (words: string, bound: number): Problem => ({
    ...error,
    message: `must be ${words} ${valueText(schema, bound)}, not ${valueText(schema, given)}`,
  });
  if (given <= exclusiveMinimum) return outside('over', exclusiveMinimum);
  if (given < minimum) return outside('at least', minimum);
  return given > maximum ? outside('at most', maximum) : error;
}

/** A scenario's errors as the editors show them: the first of each field, in the unit that its box takes. */
export function fieldErrors(errors: readonly Problem[], document: JsonObject): Problem[] {
  const byField = Map.groupBy(errors, ({ path, message }) => (path?.length ? formatPath(path) : message));
  return [...byField.values()].map(([first]) => inShownUnit(first, document));
}
