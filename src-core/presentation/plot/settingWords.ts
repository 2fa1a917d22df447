import type { FieldPath } from '../../input/InputError.ts';
import { isJsonObject, valueAt } from '../../input/json.ts';
import { formatNumber } from '../../math/formatQuantity.ts';
import type { FieldSchema } from '../../scenario/FieldSchema.ts';
import { describeSetting, type SettingName } from './describeSetting.ts';

/** Longer lists of numbers are data, such as an ephemeris, and are only counted. */
const LONGEST_LIST = 16;
/** The same for lists of groups, such as goals. */
const MOST_ENTRIES = 1000;

/** Equal for equal values, whatever the order of their keys. */
export function canonical(value: unknown): string | undefined {
  return JSON.stringify(value, (_, item: unknown) =>
    isJsonObject(item) ? Object.fromEntries(Object.entries(item).sort(([a], [b]) => (a < b ? -1 : 1))) : item,
  );
}

/** Whether a value is compared part by part. */
export function isGroup(value: unknown): value is object {
  if (!Array.isArray(value)) return isJsonObject(value);
  return value.length <= LONGEST_LIST
    ? value.every((item) => typeof item === 'object')
    : value.length <= MOST_ENTRIES && value.every(isJsonObject);
}

/** The paths within a group of the values that are not groups. */
export function leavesOf(value: unknown): FieldPath[] {
  if (!isGroup(value)) return value === undefined ? [] : [[]];
  const keys: FieldPath = Array.isArray(value) ? [...value.keys()] : Object.keys(value);
  return keys.flatMap((key) => leavesOf(valueAt(value, [key])).map((rest) => [key, ...rest]));
}

export function word(value: unknown, { size, choices }: Pick<SettingName, 'size' | 'choices'>, digits = 4): string {
  if (value === undefined || value === null) return 'none';
  if (typeof value === 'boolean') return value ? 'on' : 'off';
  if (typeof value === 'number') return choices?.[value] ?? formatNumber(value / size, digits);
  if (typeof value === 'string') return String(valueAt(choices, [value]) ?? value);
  const spelledOut =
    Array.isArray(value) && value.length <= LONGEST_LIST && value.some((item) => typeof item !== 'object');
  if (spelledOut) return `[${value.map((item) => word(item, { size }, digits)).join(', ')}]`;
  return Array.isArray(value) ? `${value.length} entries` : 'present';
}

/** A group that the other runs lack, by those of its values that are not defaults: "Knot spacing 5 s · Angle 100". */
export function wordGroup(root: FieldSchema, document: unknown, path: FieldPath): string {
  const depth = describeSetting(root, document, path).titles.length;
  const parts = leavesOf(valueAt(document, path)).flatMap((leaf) => {
    const value = valueAt(document, [...path, ...leaf]);
    const name = describeSetting(root, document, [...path, ...leaf]);
    if (canonical(value) === canonical(name.schema?.default)) return [];
    const unit =
      typeof value === 'string' || name.unit === '' ? '' : name.unit.startsWith('°') ? name.unit : ` ${name.unit}`;
    return `${name.titles.slice(depth).at(-1) ?? ''} ${word(value, name)}${unit}`.trim();
  });
  return parts.join(' · ') || 'with its defaults';
}
