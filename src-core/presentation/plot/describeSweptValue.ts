import { parsePath, type JsonObject } from '../../input/json.ts';
import { formatQuantity } from '../../math/formatQuantity.ts';
import { rootFieldSchema } from '../../scenario/rootFieldSchema.ts';
import { describeSetting } from './describeSetting.ts';

const DIGITS = 6;

/** Titles that the rest of a setting's name already implies. */
const IMPLIED: readonly (string | number)[] = ['planner', 'constraints', 'spacecraft', 'simulation'];

/**
 * One value of a sweep in the editors' words and units: "Rate limit = 2°/s", "Angle = 100 (Pass 2 › Cost)". The groups
 * come last, so that a narrow list still shows the value.
 */
export function describeSweptValue(document: JsonObject, path: string, value: number): string {
  const keys = parsePath(path);
  const { titles, unit, size } = describeSetting(rootFieldSchema(), document, keys);
  const first = keys.findIndex((key) => !IMPLIED.includes(key));
  const groups = titles.slice(first, -1).join(' › ');
  return `${titles.at(-1)} = ${formatQuantity(value / size, unit, DIGITS)}${groups && ` (${groups})`}`;
}
