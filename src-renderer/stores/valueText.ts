import { isJsonObject, type Json } from '../../src-core/input/json.ts';
import { formOf, shownUnit, tagOf, type FieldSchema } from '../../src-core/scenario/FieldSchema.ts';
import { numberText } from '../ui/numberText.ts';
import { axisName } from './bodyAxes.ts';

/** A value in a few characters, with its unit. Of a group it gives the fields that must be there. */
export function valueText(schema: FieldSchema, value: Json | undefined, digits = 4): string {
  if (value === undefined || value === null) return '';
  if (typeof value === 'boolean') return value ? 'on' : 'off';
  if (isJsonObject(value)) {
    const form = formOf(schema, value) ?? {};
    const keys = schema.editor === 'attitude' ? Object.keys(value) : (form.required ?? []);
    const parts = keys.map((key) =>
      key === 'type' && tagOf(form) !== undefined ? form.title : valueText(form.properties?.[key] ?? {}, value[key]),
    );
    return parts.filter(Boolean).join(' · ');
  }
  const choice = schema.choices?.[String(value)];
  if (typeof value === 'string' || choice) return choice ?? String(value);

  const { unit = '', size } = shownUnit(schema);
  const suffix = unit === '' || unit.startsWith('°') ? unit : ` ${unit}`;
  const short = (item: Json): string =>
    typeof item === 'number' ? numberText(item / size, digits) : valueText({}, item);
  if (!Array.isArray(value)) return short(value) + suffix;
  return (unit === '' && axisName(value)) || `[${value.slice(0, 8).map(short).join(', ')}]${suffix}`;
}
