import { formatPath, type FieldPath } from '../../input/InputError.ts';
import { isJsonObject, valueAt } from '../../input/json.ts';
import { formatNumber } from '../../math/formatQuantity.ts';
import type { Run } from '../../run/Run.ts';
import { checkScenario } from '../../scenario/checkScenario.ts';
import type { FieldSchema } from '../../scenario/FieldSchema.ts';
import { describeSetting } from './describeSetting.ts';

export interface SettingDifference {
  /** As in a scenario file. */
  readonly path: string;
  readonly titles: readonly string[];
  readonly unit: string;
  /** One for each run; null where that part of the scenario had no say in the run. */
  readonly values: readonly (string | null)[];
  /** Nobody set it: it was chosen for each run, and differs as a result of something else. */
  readonly automatic: boolean;
}

export interface Compared {
  readonly run: Run;
  /** One stage of a plan. */
  readonly stage?: number;
}

/** Stands for a part of the scenario that had no say in a run. */
const UNUSED = Symbol('unused');
const LONGEST_LIST = 16;

/** The scenario with its defaults filled in, and then with the run's automatic choices too. */
function settingsOf(run: Compared['run']): { given: object; resolved: Record<string, unknown> } {
  const given = checkScenario(run.scenario).scenario ?? run.scenario;
  const parts = { ...given, $schema: UNUSED, name: UNUSED, description: UNUSED, campaign: UNUSED };
  // A history matters only to the goal that follows it.
  const followed = JSON.stringify(given.goals ?? []).includes('"history"');
  const common = { ...parts, ...(!followed && { attitude_histories: UNUSED }) };
  if (run.kind === 'campaign') return { given, resolved: { ...common, campaign: given.campaign } };
  if (run.kind === 'simulation') {
    const { settings, planned } = run.result;
    return { given, resolved: { ...common, simulation: settings, ...(!planned && { planner: UNUSED }) } };
  }
  return { given, resolved: { ...common, planner: run.result.settings, simulation: UNUSED, true_values: UNUSED } };
}

function canonical(value: unknown): string | undefined {
  return JSON.stringify(value, (_, item: unknown) =>
    isJsonObject(item) ? Object.fromEntries(Object.entries(item).sort(([a], [b]) => (a < b ? -1 : 1))) : item,
  );
}

const isShortList = (value: unknown): value is unknown[] => Array.isArray(value) && value.length <= LONGEST_LIST;
const isGroup = (value: unknown): value is object =>
  isJsonObject(value) || (isShortList(value) && value.every((item) => typeof item === 'object'));

/** The paths at which the values differ. A group that only some have is one difference, not one for each field. */
function differingPaths(values: readonly unknown[], path: FieldPath): FieldPath[] {
  const used = values.filter((value) => value !== UNUSED);
  if (new Set(used.map(canonical)).size < 2) return [];
  const groups = used.filter(isGroup);
  const keys = new Set(
    groups.flatMap((group): FieldPath => (Array.isArray(group) ? [...group.keys()] : Object.keys(group))),
  );
  // Where the kinds differ, it goes without saying that one lacks the other's fields.
  const oneKind = new Set(groups.map((group) => valueAt(group, ['type']))).size === 1;
  const inner = (key: string | number): FieldPath[] => {
    const items = groups.map((group) => valueAt(group, [key]));
    return differingPaths(oneKind ? items : items.filter((item) => item !== undefined), [...path, key]);
  };
  return [...(groups.length < used.length ? [path] : []), ...[...keys].flatMap(inner)];
}

function word(value: unknown, size: number, digits: number, choices?: FieldSchema['choices']): string {
  if (value === undefined || value === null) return 'none';
  if (typeof value === 'boolean') return value ? 'on' : 'off';
  if (typeof value === 'number') return choices?.[value] ?? formatNumber(value / size, digits);
  if (typeof value === 'string') return String(valueAt(choices, [value]) ?? value);
  if (Array.isArray(value)) {
    const spelledOut = value.length <= LONGEST_LIST && value.some((item) => typeof item !== 'object');
    return spelledOut ? `[${value.map((item) => word(item, size, digits)).join(', ')}]` : `${value.length} entries`;
  }
  return String(valueAt(value, ['type']) ?? 'present');
}

/** With as few digits as tell the values apart; bulk data that still reads alike is numbered. */
function wordAll(values: readonly unknown[], size: number, choices: FieldSchema['choices']): (string | null)[] {
  const used = values.filter((value) => value !== UNUSED);
  const distinct = [...new Set(used.filter((value) => !isGroup(value)).map(canonical))];
  const apart = (digits: number): boolean =>
    new Set(used.filter((value) => !isGroup(value)).map((value) => word(value, size, digits, choices))).size >=
    distinct.length;
  const digits = [4, 6, 9, 12, 17].find(apart);
  return values.map((value) => {
    if (value === UNUSED) return null;
    const text = word(value, size, digits ?? 4, choices);
    return digits || value === undefined ? text : `${text}, set ${distinct.indexOf(canonical(value)) + 1}`;
  });
}

/** The settings that differ between runs, automatic choices last. `root` is the scenario's JSON Schema. */
export function settingDifferences(compared: readonly Compared[], root: FieldSchema): SettingDifference[] {
  const settings = compared.map(({ run }) => settingsOf(run));
  const read = (column: number, path: FieldPath): unknown => {
    const { resolved } = settings[column];
    return resolved[path[0]] === UNUSED ? UNUSED : valueAt(resolved, path);
  };
  const row = (values: readonly unknown[], path: FieldPath): SettingDifference => {
    const owner = settings[values.findIndex((value) => value !== undefined && value !== UNUSED)];
    const { titles, unit, size, choices } = describeSetting(root, owner.resolved, path);
    const automatic = settings.every(({ given }) => valueAt(given, path) === undefined);
    return { path: formatPath(path), titles, unit, values: wordAll(values, size, choices), automatic };
  };
  const whole = differingPaths(
    settings.map(({ resolved }) => resolved),
    [],
  ).map((path) =>
    row(
      settings.map((_, column) => read(column, path)),
      path,
    ),
  );

  // Different passes are set side by side, whatever their numbers.
  const stages = compared.map(({ stage }) => stage ?? 0);
  const passPath = (column: number): FieldPath => ['planner', 'passes', stages[column] - 1];
  const passes = stages.map((stage, column) => (stage > 0 ? read(column, passPath(column)) : UNUSED));
  const ofPasses = (new Set(stages.filter(Boolean)).size > 1 ? differingPaths(passes, []) : []).map((path) => {
    const values = passes.map((pass) => (pass === UNUSED ? pass : valueAt(pass, path)));
    const { titles, ...rest } = row(values, [...passPath(stages.findIndex(Boolean)), ...path]);
    return { ...rest, path: formatPath(path), titles: ['This pass', ...titles.slice(2)], automatic: false };
  });
  return [...ofPasses, ...whole].sort((a, b) => Number(a.automatic) - Number(b.automatic));
}
