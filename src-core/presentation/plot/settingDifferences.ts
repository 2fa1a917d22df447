import { formatPath, type FieldPath } from '../../input/InputError.ts';
import { valueAt } from '../../input/json.ts';
import type { Run } from '../../run/Run.ts';
import { RUN_KINDS } from '../../run/runKinds.ts';
import { isUsedBy } from '../../run/settingsOfRun.ts';
import { checkScenario } from '../../scenario/checkScenario.ts';
import type { FieldSchema } from '../../scenario/FieldSchema.ts';
import { alignLists } from './alignLists.ts';
import { chosenSettings } from './chosenSettings.ts';
import { describeSetting } from './describeSetting.ts';
import { canonical, isGroup, leavesOf, word, wordGroup } from './settingWords.ts';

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

interface Column {
  readonly run: Run;
  /** The scenario with its defaults filled in, and then with the run's automatic choices too. */
  readonly given: object;
  readonly resolved: object;
}

/** One run's value of a setting. After an inserted pass, the same setting has another path in each run. */
interface Cell {
  readonly column: Column;
  readonly path: FieldPath;
  readonly value: unknown;
}

/** Null where the setting had no say in a run. */
type Row = readonly (Cell | null)[];

function columnOf(run: Run): Column {
  const given = checkScenario(run.scenario).scenario ?? run.scenario;
  return { run, given, resolved: { ...given, ...chosenSettings(run) } };
}

function cellAt(column: Column, path: FieldPath): Cell | null {
  const { run } = column;
  // The search for the shortest time takes passes of its own.
  const isReplaced = run.kind === 'plan' && run.summary.shortest && /^planner\.(num_)?passes/.test(formatPath(path));
  return isUsedBy(run, path) && !isReplaced ? { column, path, value: valueAt(column.resolved, path) } : null;
}

const cellsOf = (row: Row): Cell[] => row.filter((cell) => cell !== null);

function countDifferences(a: unknown, b: unknown): number {
  const differ = (path: FieldPath): boolean => canonical(valueAt(a, path)) !== canonical(valueAt(b, path));
  return leavesOf(a).filter(differ).length + leavesOf(b).filter(differ).length;
}

/** A row for each item of the longest list, beside its counterparts in the others. */
function rowsOfItems(lists: Row): Row[] {
  const itemsOf = ({ value }: Cell): unknown[] => value as unknown[];
  const longest = cellsOf(lists)
    .map(itemsOf)
    .reduce((most, items) => (items.length > most.length ? items : most));
  const places = lists.map((list) => list && alignLists(longest, itemsOf(list), countDifferences));
  return longest.map((_, item) =>
    lists.map((list, i) => {
      // An item that a list lacks is looked for past its end.
      return list && cellAt(list.column, [...list.path, places[i]?.[item] ?? itemsOf(list).length]);
    }),
  );
}

function rowsOfFields(groups: Row): Row[] {
  const keys = new Set(cellsOf(groups).flatMap(({ value }) => Object.keys(value as object)));
  // Where the kinds differ, it goes without saying that one lacks the other's fields.
  const oneKind = new Set(cellsOf(groups).map(({ value }) => valueAt(value, ['type']))).size === 1;
  return [...keys].map((key) =>
    groups.map((group) => {
      const cell = group && cellAt(group.column, [...group.path, key]);
      return oneKind || cell?.value !== undefined ? cell : null;
    }),
  );
}

/** A group that only some runs have is one difference, not one for each of its fields. */
function differingRows(row: Row): Row[] {
  const cells = cellsOf(row);
  if (new Set(cells.map(({ value }) => canonical(value))).size < 2) return [];
  const groups = row.map((cell) => (isGroup(cell?.value) ? cell : null));
  const found = cellsOf(groups);
  const areLists = found.every(({ value }) => Array.isArray(value));
  const inner = found.length < 2 ? [] : areLists ? rowsOfItems(groups) : rowsOfFields(groups);
  return [...(found.length < cells.length ? [row] : []), ...inner.flatMap(differingRows)];
}

function describeRow(row: Row, root: FieldSchema): SettingDifference {
  const cells = cellsOf(row);
  const owner = cells.find(({ value }) => value !== undefined) ?? cells[0];
  const name = describeSetting(root, owner.column.resolved, owner.path);
  // With as few digits as tell the values apart; bulk data that still reads alike is numbered.
  const plain = cells.map(({ value }) => value).filter((value) => !isGroup(value));
  const distinct = [...new Set(plain.map(canonical))];
  const digits = [4, 6, 9, 12, 17].find(
    (count) => new Set(plain.map((value) => word(value, name, count))).size >= distinct.length,
  );
  const textOf = ({ column, path, value }: Cell): string => {
    if (isGroup(value)) return wordGroup(root, column.resolved, path);
    const text = word(value, name, digits);
    return digits || value === undefined ? text : `${text}, set ${distinct.indexOf(canonical(value)) + 1}`;
  };
  return {
    path: formatPath(owner.path),
    titles: name.titles,
    unit: name.unit,
    values: row.map((cell) => cell && textOf(cell)),
    automatic: cells.every(({ column, path }) => valueAt(column.given, path) === undefined),
  };
}

/** What was asked of a run beyond its scenario. */
const REQUESTS: readonly { path: string; title: string; of(run: Run): string | null }[] = [
  {
    path: '--shortest',
    title: 'Planned for',
    of: (run) => (run.kind !== 'plan' ? null : run.summary.shortest ? 'the shortest time' : 'the whole duration'),
  },
  {
    path: '--plan',
    title: 'Stored plan flown',
    of: (run) => (RUN_KINDS[run.kind].consumers.includes('simulator') ? (run.flownPlan?.name ?? 'none') : null),
  },
];

function requestDifferences(runs: readonly Run[]): SettingDifference[] {
  return REQUESTS.map(({ path, title, of }) => ({
    path,
    titles: [title],
    unit: '',
    values: runs.map(of),
    automatic: false,
  })).filter(({ values }) => new Set(values.filter((value) => value !== null)).size > 1);
}

/** The settings that differ between runs, automatic choices last. `root` is the scenario's JSON Schema. */
export function settingDifferences(compared: readonly Compared[], root: FieldSchema): SettingDifference[] {
  const columns = compared.map(({ run }) => columnOf(run));
  const whole = differingRows(columns.map((column) => ({ column, path: [], value: column.resolved })));

  // Different passes are set side by side, whatever their numbers.
  const stages = compared.map(({ stage }) => stage ?? 0);
  const passes = columns.map((column, i) =>
    stages[i] > 0 ? cellAt(column, ['planner', 'passes', stages[i] - 1]) : null,
  );
  const ofPasses = (new Set(stages.filter(Boolean)).size > 1 ? differingRows(passes) : []).map((row) => {
    const { path, titles, ...rest } = describeRow(row, root);
    return { ...rest, path: path.replace(/^.*?\]\./, ''), titles: ['This pass', ...titles.slice(2)], automatic: false };
  });
  return [
    ...requestDifferences(compared.map(({ run }) => run)),
    ...ofPasses,
    ...whole.map((row) => describeRow(row, root)),
  ].sort((a, b) => Number(a.automatic) - Number(b.automatic));
}
