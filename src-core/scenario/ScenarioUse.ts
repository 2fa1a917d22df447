import type { Consumer } from '../input/fields.ts';
import type { FieldPath } from '../input/InputError.ts';
import { isJsonObject, valueAt, withValueAt, type JsonObject } from '../input/json.ts';
import { sameJson } from '../input/sameJson.ts';
import { formOf, schemaAt, schemasAlong, type FieldSchema } from './FieldSchema.ts';
import { rootFieldSchema } from './rootFieldSchema.ts';

// Which settings affect a run is decided here alone, from the notes `usedBy`, `usedByName` and `descriptive` in the schema.

/** A scenario, and the parts of the product that read it for one run. */
export interface ScenarioUse {
  readonly scenario: object;
  readonly consumers: readonly Consumer[];
}

/** A flight whose controller makes its own plan reads the planner's settings too. */
export function useOf(scenario: object, consumers: readonly Consumer[], { fliesStoredPlan = false } = {}): ScenarioUse {
  const controller = valueAt(scenario, ['simulation', 'controller', 'type']) ?? 'plan';
  const plans = consumers.includes('simulator') && controller === 'plan' && !fliesStoredPlan;
  return { scenario, consumers: plans ? [...consumers, 'planner'] : consumers };
}

/** A place in the scenario's schema, and whether one run reads what stands there. */
class Place {
  readonly schema: FieldSchema;
  readonly isUsed: boolean;
  readonly #use: ScenarioUse;

  constructor(use: ScenarioUse, schema = rootFieldSchema(), isParentUsed = true) {
    this.#use = use;
    this.schema = schema;
    this.isUsed = !schema.descriptive && (schema.usedBy?.some((each) => use.consumers.includes(each)) ?? isParentUsed);
  }

  /** `value` is what stands here, which decides between the forms of a union. */
  child(value: unknown, key: string | number): Place {
    const goals = valueAt(this.#use.scenario, ['goals']);
    const isIdle = this.schema.usedByName && !(Array.isArray(goals) && goals.some((goal) => follows(goal, key)));
    return new Place(this.#use, schemaAt(this.schema, value, [key]) ?? {}, this.isUsed && !isIdle);
  }

  /** The keys under which the value has settings of its own. None for a number, a vector or a table of numbers. */
  keysOf(value: unknown): (string | number)[] | undefined {
    if (Array.isArray(value)) return value.length > 0 && value.every(isJsonObject) ? [...value.keys()] : undefined;
    return isJsonObject(value) && this.schema.editor !== 'attitude' ? Object.keys(value) : undefined;
  }
}

function follows(goal: unknown, history: unknown): boolean {
  return valueAt(goal, ['type']) === 'history' && valueAt(goal, ['name']) === history;
}

/** Whether the run reads the setting at a path. For a group, it tells of the fields that have no note of their own. */
export function isRead(use: ScenarioUse, path: FieldPath): boolean {
  let [place, value]: [Place, unknown] = [new Place(use), use.scenario];
  for (const key of path) {
    value ??= place.schema.default;
    [place, value] = [place.child(value, key), valueAt(value, [key])];
  }
  return place.isUsed;
}

/** The run's scenario, or another form of it such as one with its defaults filled in, without what the run did not read. */
export function settingsRead(use: ScenarioUse, document: object = use.scenario): JsonObject {
  const used = (place: Place, value: unknown): unknown => {
    const entries = place.keysOf(value)?.map((key) => [key, used(place.child(value, key), valueAt(value, [key]))]);
    const kept = entries?.filter(([, item]) => item !== undefined) ?? [];
    if (kept.length === 0) return place.isUsed ? (entries ? {} : value) : undefined;
    return Array.isArray(value) ? entries?.map(([, item]) => item ?? {}) : Object.fromEntries(kept);
  };
  return used(new Place(use), document) as JsonObject;
}

/** A setting that a run read, and that now has another value. Defaults are filled in. */
export interface SettingChange {
  readonly path: FieldPath;
  readonly then: unknown;
  readonly now: unknown;
}

/** Whether two groups have the same fields, so that they can be compared field by field. */
function areAlike(schema: FieldSchema, a: unknown, b: unknown): boolean {
  if (Array.isArray(a) || Array.isArray(b)) return Array.isArray(a) && Array.isArray(b) && a.length === b.length;
  return formOf(schema, a) === formOf(schema, b);
}

/** What the run depended on and the document says otherwise. A default that is written out is no change. */
export function changesFor(use: ScenarioUse, document: object): SettingChange[] {
  const compare = (place: Place, path: FieldPath, given: readonly unknown[]): SettingChange[] => {
    const [then, now] = given.map((value) => value ?? place.schema.default);
    if (sameJson(then, now)) return [];
    const [thenKeys, nowKeys] = [place.keysOf(then), place.keysOf(now)];
    if (!thenKeys || !nowKeys || !areAlike(place.schema, then, now)) return place.isUsed ? [{ path, then, now }] : [];
    return [...new Set([...thenKeys, ...nowKeys])].flatMap((key) =>
      compare(place.child(then, key), [...path, key], [valueAt(then, [key]), valueAt(now, [key])]),
    );
  };
  return compare(new Place(use), [], [use.scenario, document]);
}

/** The document with the settings that the run depended on as they were then, and all else as it is. */
export function restoredFor(use: ScenarioUse, document: JsonObject): JsonObject {
  return changesFor(use, document).reduce((restored, { path }) => {
    const groups = schemasAlong(rootFieldSchema(), use.scenario, path.slice(0, -1)).map(
      ({ default: fallback }, depth) => ({
        at: path.slice(0, depth + 1),
        fallback,
      }),
    );
    // A group that is there only by default is written out to be changed, and left out again if it then says no more.
    for (const { at, fallback } of groups) restored = withValueAt(restored, at, valueAt(restored, at) ?? fallback);
    restored = withValueAt(restored, path, valueAt(use.scenario, path));
    for (const { at, fallback } of groups.toReversed()) {
      const isLeftOut = valueAt(use.scenario, at) === undefined && sameJson(valueAt(restored, at), fallback);
      if (isLeftOut) restored = withValueAt(restored, at, undefined);
    }
    return restored;
  }, document);
}
