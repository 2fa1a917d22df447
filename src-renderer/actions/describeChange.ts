import { isJsonObject, type Json } from '../../src-core/input/json.ts';
import { countOf } from '../../src-core/math/countOf.ts';
import { formatNumber } from '../../src-core/math/formatQuantity.ts';
import { describeSetting } from '../../src-core/presentation/plot/describeSetting.ts';
import type { SettingChange } from '../../src-core/scenario/ScenarioUse.ts';
import { SCENARIO_SCHEMA } from '../stores/scenarioSchema.ts';
import { valueText } from '../stores/valueText.ts';

/** A row of Restore's preview, in the editors' words and units. */
export function describeChange(
  { path, now, then }: SettingChange,
  scenario: Json,
): Record<'name' | 'now' | 'then', string> {
  const { titles, schema = {}, size } = describeSetting(SCENARIO_SCHEMA, scenario, path);
  const short = (value: unknown): string => {
    if (value === undefined) return 'not set';
    if (Array.isArray(value) && (value.length > 8 || value.every(isJsonObject))) return countOf(value.length, 'item');
    return valueText(schema, value as Json) || (isJsonObject(value) ? countOf(Object.keys(value).length, 'value') : '');
  };
  const name = titles.join(' › ');
  if (short(now) !== short(then)) return { name, now: short(now), then: short(then) };
  // The difference lies in later digits, or deeper inside.
  if (typeof now !== 'number' || typeof then !== 'number') return { name, now: short(now), then: 'other values' };
  return { name, now: formatNumber(now / size, 12), then: formatNumber(then / size, 12) };
}
