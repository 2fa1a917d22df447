import { describeSetting, type SettingName } from '../../src-core/presentation/plot/describeSetting.ts';
import { formatPath, type FieldPath } from '../../src-core/input/InputError.ts';
import { isJsonObject, valueAt, withValueAt, type JsonObject } from '../../src-core/input/json.ts';
import { isUsedBy } from '../../src-core/run/settingsOfRun.ts';
import { formOf, formsOf, schemaAt, type FieldSchema } from '../../src-core/scenario/FieldSchema.ts';
import type { Scenario } from '../../src-core/scenario/scenarioSchema.ts';

export interface Sweepable extends SettingName {
  readonly path: FieldPath;
  /** The path as in a scenario file. */
  readonly text: string;
  /** In the unit shown; undefined if it is left to be chosen automatically. */
  readonly value?: number;
  readonly whole: boolean;
}

/** The likeliest first. */
const PARTS = ['simulation', 'planner', 'duration_s', 'tolerance_deg', 'spacecraft', 'initial', 'goals', 'orbit'];

function numberPaths(root: FieldSchema, scenario: Scenario, path: FieldPath): FieldPath[] {
  const schema = schemaAt(root, scenario, path);
  const value = valueAt(scenario, path);
  if (!schema || schema.editor === 'hidden' || schema.descriptive) return [];
  const inner = (key: string | number): FieldPath[] => numberPaths(root, scenario, [...path, key]);
  // One element off the diagonal cannot change without its mirror.
  if (schema.editor === 'matrix') return value ? [0, 1, 2].map((i) => [...path, i, i]) : [];
  if (Array.isArray(value)) return [...value.keys()].flatMap(inner);
  // An attitude takes only the fields of the form that it is written in.
  if (isJsonObject(value) && schema.editor === 'attitude') return Object.keys(value).flatMap(inner);
  if (isJsonObject(value)) return Object.keys(formOf(schema, value)?.properties ?? value).flatMap(inner);
  const numeric = formsOf(schema).some(({ type, enum: list }) => (type === 'number' || type === 'integer') && !list);
  return numeric && typeof value !== 'string' ? [path] : [];
}

/** Every number in a scenario that bears on that kind of run. */
export function sweepableSettings(root: FieldSchema, scenario: Scenario, kind: 'plan' | 'simulation'): Sweepable[] {
  const run = { kind, scenario: scenario as unknown as JsonObject };
  const inPass = (path: FieldPath): number => Number(kind === 'plan' && path[1] === 'passes');
  return PARTS.flatMap((part) => numberPaths(root, scenario, [part]))
    .filter((path) => isUsedBy(run, path))
    .sort((a, b) => inPass(b) - inPass(a))
    .map((path) => {
      const name = describeSetting(root, scenario, path);
      const value = valueAt(scenario, path);
      const whole = formsOf(name.schema ?? {}).some(({ type }) => type === 'integer');
      return {
        ...name,
        path,
        text: formatPath(path),
        whole,
        value: typeof value === 'number' ? value / name.size : undefined,
      };
    });
}

/** The document with the list or the `type` that the path leads through written out, if it was left to its default. */
export function readyForSweep(document: JsonObject, scenario: Scenario, path: FieldPath): JsonObject {
  return path.slice(0, -1).reduce<JsonObject>((ready, _, i) => {
    const prefix = path.slice(0, i + 1);
    const [given, full] = [valueAt(ready, prefix), valueAt(scenario, prefix)];
    if (Array.isArray(full)) return Array.isArray(given) && given.length > 0 ? ready : withValueAt(ready, prefix, full);
    const type = valueAt(full, ['type']);
    return given === undefined && type !== undefined ? withValueAt(ready, prefix, { type }) : ready;
  }, document);
}
