import type { z } from 'zod';
import { findField, INERTIA_PATH, type Field } from '../../../src-core/campaign/findField.ts';
import type { FieldNotes } from '../../../src-core/input/fields.ts';
import { InputError } from '../../../src-core/input/InputError.ts';
import { parsePath, type JsonObject } from '../../../src-core/input/json.ts';
import { describeSetting } from '../../../src-core/presentation/plot/describeSetting.ts';
import { dispersionSchema, type DispersionType } from '../../../src-core/scenario/dispersionSchema.ts';
import type { Scenario } from '../../../src-core/scenario/scenarioSchema.ts';
import { SCENARIO_SCHEMA } from '../../stores/scenarioSchema.ts';

export interface Parameter extends FieldNotes {
  readonly name: string;
  readonly title: string;
  readonly description: string;
  /** What an empty box stands for. */
  readonly fallback?: string;
}

export interface DispersionForm {
  readonly type: DispersionType;
  readonly title: string;
  readonly description: string;
  /** Where the type has only one field that it can disperse. */
  readonly defaultPath?: string;
  readonly parameters: readonly Parameter[];
}

const notesOf = (schema: z.ZodType): Omit<Parameter, 'name'> => schema.meta() as Omit<Parameter, 'name'>;
const defaultOf = (schema: z.ZodType): string | undefined => schema.safeParse(undefined).data?.toString();

/** What the editor shows for each type, read from the schema. */
export const FORMS: readonly DispersionForm[] = dispersionSchema.options.map((option) => ({
  ...notesOf(option),
  type: option.shape.type.value,
  defaultPath: defaultOf(option.shape.path),
  parameters: Object.entries<z.ZodType>(option.shape)
    .filter(([name]) => !['type', 'path', 'known'].includes(name))
    .map(([name, schema]) => ({ name, ...notesOf(schema), fallback: defaultOf(schema) })),
}));

export function fieldAt(scenario: Scenario | undefined, path: string): Field | undefined {
  try {
    return scenario && findField(scenario, path);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** The types that can disperse a field, the most usual first. All of them, if it is not known what the field is. */
export function typesFor(path: string, field: Field | undefined): DispersionType[] {
  if (path === 'orbit') return ['circular_orbit'];
  if (path === 'start') return ['start_time'];
  if (!field) return FORMS.map(({ type }) => type);
  if (field.kind === 'attitude') return ['uniform_attitude', 'uniform_euler', 'axis_tilt'];
  if (path === INERTIA_PATH) return ['inertia', 'normal', 'uniform'];
  if (field.leaves.length !== 3 || path.endsWith('_rpm')) return ['normal', 'uniform'];
  if (path.endsWith('.vector')) return ['uniform_direction', 'axis_tilt', 'normal', 'uniform'];
  const isAxis = /\.(axis|normal|axes\..*)$/.test(path);
  return isAxis
    ? ['axis_tilt', 'uniform_direction', 'normal', 'uniform']
    : ['normal', 'uniform', 'uniform_direction', 'axis_tilt'];
}

/** Spreads of about the right size for fields that are usually zero, by the unit in their name. */
const USUAL_SPREADS: readonly [RegExp, number][] = [
  [/_deg_s(\[\d\])?$/, 0.25],
  [/_rpm/, 100],
  [/_A_m2/, 0.01],
  [/_N_m/, 1e-6],
  [/_m(\[\d\])?$/, 0.005],
];

/** A dispersion that is valid and does something, to start editing from. */
export function starter(type: DispersionType, path: string, scenario: Scenario | undefined): JsonObject {
  const field = fieldAt(scenario, path);
  const nominal = field?.kind === 'numbers' ? field.leaves.map((leaf) => leaf.nominal) : [];
  const relative =
    nominal.length > 0 && nominal.every((value) => value !== 0) && !/^(initial\.rate|orbit|goals)/.test(path);
  const spread = USUAL_SPREADS.find(([unit]) => unit.test(path))?.[1] ?? (path.startsWith('orbit') ? 1e-3 : 1);
  const parameters: Record<DispersionType, JsonObject> = {
    uniform: relative ? { min: -0.05, max: 0.05, mode: 'relative' } : { min: -spread, max: spread, mode: 'offset' },
    normal: relative ? { sigma: 0.02, mode: 'relative' } : { sigma: spread },
    uniform_direction: nominal.some(Boolean) ? {} : { min: 0, max: 4 * spread },
    uniform_attitude: {},
    uniform_euler: {},
    axis_tilt: { sigma_deg: 0.5 },
    inertia: { sigma_percent: 2, sigma_deg: 0.5 },
    circular_orbit: { min_altitude_km: 500, max_altitude_km: 600 },
    start_time: { max_s: 86_400 },
  };
  return { path: FORMS.find((form) => form.type === type)?.defaultPath ?? path, type, ...parameters[type] };
}

/** The unit of a field's numbers in the file. Fields with none are alike only if they have the same name. */
function unitOf(path: string, scenario: Scenario | undefined): string {
  const keys = parsePath(path);
  const { unit, size } = describeSetting(SCENARIO_SCHEMA, scenario, keys);
  return unit ? `${size} ${unit}` : String(keys.findLast((key) => typeof key === 'string'));
}

/**
 * A dispersion on another field. `origin` is the field that its numbers were typed for. They are kept only if they
 * mean the same there: a sigma of 100 rpm must not become one of 100°/s.
 */
export function movedTo(
  path: string,
  dispersion: JsonObject,
  origin: string,
  scenario: Scenario | undefined,
): JsonObject {
  const field = fieldAt(scenario, path);
  const types = typesFor(path, field);
  // A mistyped path shows its error, and the numbers wait for the right one.
  if (!field && types.length === FORMS.length) return { ...dispersion, path };
  const type = dispersion.type as DispersionType;
  const wasField = fieldAt(scenario, origin) !== undefined;
  const isUnitFree = dispersion.mode === 'relative' || type === 'axis_tilt';
  const meansTheSame = wasField && (isUnitFree || unitOf(origin, scenario) === unitOf(path, scenario));
  if (types.includes(type) && meansTheSame) return { ...dispersion, path };
  return { ...starter(wasField && types.includes(type) ? type : types[0], path, scenario), known: dispersion.known };
}
