import { closest } from 'fastest-levenshtein';
import { formatPath, InputError, type FieldPath } from '../input/InputError.ts';
import { isJsonObject, parsePath, valueAt, withValueAt } from '../input/json.ts';
import { IDENTITY, type Quaternion } from '../math/quaternion.ts';
import { scenarioSchema, type Scenario } from '../scenario/scenarioSchema.ts';
import { attitudeSchema, toQuaternion } from '../spacecraft/attitudeSchema.ts';

export const INERTIA_PATH = 'spacecraft.inertia_kg_m2';

/** One number of a scenario. Its nominal value is NaN if the scenario leaves it to be chosen automatically. */
export interface Leaf {
  readonly path: string;
  readonly nominal: number;
}

export type Field =
  | { readonly kind: 'numbers'; readonly path: string; readonly leaves: readonly Leaf[] }
  | { readonly kind: 'attitude'; readonly path: string; readonly nominal: Quaternion };

/** Parts of a scenario that hold numbers, but none that a run could draw. */
const FIXED = /^(campaign|true_values|attitude_histories)\b|^orbit\.(segments|states)\b|^planner\.init_traj\.plan\b/;

const USUALLY_OMITTED = ['initial.attitude', 'initial.wheel_speeds_rpm'].map(parsePath);

function leavesOf(value: unknown, path: string): Leaf[] | undefined {
  if (typeof value === 'number') return [{ path, nominal: value }];
  if (!Array.isArray(value) || value.length === 0) return undefined;
  const parts = value.map((item, index) => leavesOf(item, `${path}[${index}]`));
  return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}

function fieldOf(value: unknown, path: string): Field | undefined {
  if (isJsonObject(value)) {
    const attitude = attitudeSchema.safeParse(value);
    return attitude.success ? { kind: 'attitude', path, nominal: toQuaternion(attitude.data) } : undefined;
  }
  const leaves = leavesOf(value, path);
  // The lower triangle of the inertia tensor follows the upper.
  const free = path === INERTIA_PATH ? leaves?.filter((_, index) => index % 3 >= Math.floor(index / 3)) : leaves;
  return free && { kind: 'numbers', path, leaves: free };
}

/** What a field that the scenario leaves out stands for; undefined if the schema has no such field. */
function absentValue(scenario: Scenario, path: FieldPath): unknown {
  if (formatPath(path) === 'initial.wheel_speeds_rpm') return scenario.spacecraft.wheels.map(() => 0);
  if (path.some((key, i) => typeof key === 'number' && valueAt(scenario, path.slice(0, i + 1)) === undefined)) return;
  const fits = (probe: unknown): boolean =>
    !scenarioSchema
      .safeParse(withValueAt(scenario, path, probe))
      .error?.issues.some(({ code }) => ['unrecognized_keys', 'invalid_type', 'invalid_union'].includes(code));
  if (fits(1)) return NaN;
  return path[1] === 'axes' ? undefined : [[0, 0, 0], { quaternion_wxyz: IDENTITY }].find(fits);
}

/** The value at a path, or what its absence stands for. */
export function nominalAt(scenario: Scenario, path: FieldPath): unknown {
  const value = valueAt(scenario, path);
  if (value !== undefined && !(Array.isArray(value) && value.length === 0)) return value;
  const last = path.length - 1;
  return typeof path[last] === 'number'
    ? valueAt(nominalAt(scenario, path.slice(0, last)), [path[last]])
    : absentValue(scenario, path);
}

/** Every number, list of numbers and attitude that the scenario holds, in the schema's order. */
export function listFields(scenario: Scenario): Field[] {
  const fields: Field[] = [];
  const visit = (value: unknown, path: FieldPath): void => {
    const text = formatPath(path);
    if (FIXED.test(text)) return;
    const field = fieldOf(value, text);
    if (field) fields.push(field);
    else if (Array.isArray(value)) value.slice(0, 64).forEach((item, index) => visit(item, [...path, index]));
    else if (isJsonObject(value)) for (const [key, item] of Object.entries(value)) visit(item, [...path, key]);
  };
  const written = USUALLY_OMITTED.reduce(
    (result, path) => withValueAt(result, path, nominalAt(scenario, path)),
    scenario,
  );
  visit(written, []);
  return fields;
}

/** Throws an InputError, with the nearest name, if there is no such number, list of numbers or attitude. */
export function findField(scenario: Scenario, text: string): Field {
  const path = parsePath(text);
  const name = formatPath(path);
  if (FIXED.test(name)) throw new InputError(`${name} cannot differ from run to run`);
  const value = nominalAt(scenario, path);
  const field = fieldOf(value, name);
  if (field) return field;
  const names = listFields(scenario).map((other) => other.path);
  if (value === undefined) throw new InputError(`the scenario has no ${name}; did you mean ${closest(name, names)}?`);
  const inside = names.find((other) => other.startsWith(name));
  throw new InputError(`${name} is not a number, a vector or an attitude${inside ? `; ${inside} is one` : ''}`);
}
