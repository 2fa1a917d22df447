import { isJsonObject, type Json, type JsonObject } from '../../src-core/input/json.ts';
import { formsOf, type FieldSchema } from '../../src-core/scenario/FieldSchema.ts';
import { sameJson } from '../../src-core/input/sameJson.ts';
import { namedAxes } from '../stores/bodyAxes.ts';

/** Values of the right size for a CubeSat, by field name, so that what was just added works until it is edited. */
const TYPICAL: Readonly<Record<string, Json>> = {
  max_dipole_A_m2: 0.2,
  max_torque_N_m: 0.002,
  max_momentum_N_m_s: 0.015,
  inertia_kg_m2: 2.4e-5,
  max_V: 10,
  gain_N_m_per_V: 2e-4,
  area_m2: 0.03,
  half_angle_deg: 30,
  target: { type: 'sun' },
};

/** A first value for a field that has no default. Undefined where none would make sense. */
export function starterValue(schema: FieldSchema, key: string, document: JsonObject): Json | undefined {
  if (schema.const !== undefined) return schema.const;
  if (schema.typical !== undefined) return schema.typical;
  if (schema.editor === 'time') return document.start;
  if (schema.editor === 'attitude') return { euler_321_deg: [0, 0, 0] };
  if (schema.editor === 'bodyAxis' && key === 'normal' && 'panel' in namedAxes(document)) return 'panel';
  if (schema.editor === 'bodyAxis') return Object.keys(namedAxes(document))[0] ?? [0, 0, 1];
  if (schema.editor === 'vector') return [0, 0, 1];
  if (Object.hasOwn(TYPICAL, key)) return TYPICAL[key];
  if (schema.enum) return schema.enum[0];
  if (schema.type === 'number' || schema.type === 'integer') return schema.exclusiveMinimum === 0 ? 1 : 0;
  if (key === 'name') return Object.keys(document.attitude_histories ?? {})[0];
  const [form] = formsOf(schema);
  if (!form.properties) return undefined;
  const entries = (form.required ?? []).map((name) => [
    name,
    starterValue(form.properties?.[name] ?? {}, name, document),
  ]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as JsonObject;
}

/** The value in another form of its union. It keeps the fields that mean the same in both. */
export function switchedForm(value: Json | undefined, from: FieldSchema, to: FieldSchema, document: JsonObject): Json {
  const kept = Object.entries(isJsonObject(value) ? value : {}).filter(([key]) => {
    const [before, after] = [from, to].map(({ properties }) => properties?.[key]);
    return after && (sameJson(before, after) || (before?.editor === 'bodyAxis' && after.editor === 'bodyAxis'));
  });
  return { ...(starterValue(to, '', document) as JsonObject), ...Object.fromEntries(kept) };
}
