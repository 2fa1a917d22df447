import { BUDGET_ENTRIES, BUDGET_INDICES, type BudgetKey } from '../../guidance/budgetSchema.ts';
import type { JsonObject } from '../../input/json.ts';
import { formatNumber, formatQuantity, formatSeconds } from '../../math/formatQuantity.ts';
import { DEGREE } from '../../math/units.ts';
import type { Assessment } from '../Assessment.ts';
import type { BudgetSource, GoalBudget } from './GoalBudget.ts';

type Values = Readonly<Partial<Record<BudgetKey, number>>>;

/** In the words that the window, the command line and the report all show. */
export interface BudgetTable {
  readonly title: string;
  /** What the numbers mean, in whole sentences. */
  readonly caption: string;
  readonly headings: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

export function valuesOf({ indices }: GoalBudget, which: 'value' | 'worst' = 'value'): Values {
  return Object.fromEntries(Object.entries(indices).map(([key, index]) => [key, index[which]]));
}

/** In arcseconds where degrees would show only zeros. */
function formatIndex(radians: number | undefined): string {
  if (radians === undefined) return '–';
  const degrees = radians / DEGREE;
  if (Math.abs(degrees) >= 0.01) return formatQuantity(degrees, '°');
  return `${formatNumber(Number((3600 * degrees).toFixed(2)))}″`;
}

/** A column for each index that some row has. */
export function tableOfIndices(
  title: string,
  caption: string,
  heading: string,
  rows: readonly { name: string; values: Values }[],
): BudgetTable {
  const shown = BUDGET_ENTRIES.filter(({ key }) => rows.some(({ values }) => values[key] !== undefined));
  return {
    title,
    caption,
    headings: [heading, ...shown.map(({ index, part }) => `${BUDGET_INDICES[index].name} ${part}`)],
    rows: rows.map(({ name, values }) => [name, ...shown.map(({ key }) => formatIndex(values[key]))]),
  };
}

export function describeLevel({ confidence, window }: Pick<GoalBudget, 'confidence' | 'window'>): {
  level: string;
  windows: string;
} {
  return {
    level: formatQuantity(100 * confidence, '%', 5),
    windows: `“Across” and “about” refer to the line of sight. MPE and RPE take the mean over ${formatSeconds(window)}.`,
  };
}

/** What each source adds to one goal's indices: their value in the flight, less their value without it. */
function sharesOf(
  index: number,
  budget: GoalBudget,
  sources: readonly BudgetSource[],
): { name: string; values: Values }[] {
  return sources.flatMap(({ label, goals }) => {
    const without = goals.find((goal) => goal.index === index)?.values;
    if (!without) return [];
    const entries = Object.entries(valuesOf(budget)).map(([key, value]) => [
      key,
      value - (without[key as BudgetKey] ?? NaN),
    ]);
    return [{ name: label, values: Object.fromEntries(entries.filter(([, value]) => !Number.isNaN(value))) }];
  });
}

/** The budget of every goal, then what each source adds to it. None if no goal has a budget. */
export function budgetTables({ goals }: Assessment, sources: readonly BudgetSource[] = []): BudgetTable[] {
  const budgeted = goals.flatMap(({ name, index, budget }) => (budget ? [{ name, index, budget }] : []));
  if (budgeted.length === 0) return [];
  const { level, windows } = describeLevel(budgeted[0].budget);
  const rows = budgeted.map(({ name, budget }) => ({
    name: `${name}, ${formatNumber(budget.from)}–${formatSeconds(budget.to)}`,
    values: valuesOf(budget),
  }));
  const whole = tableOfIndices(
    'Pointing budget',
    `Each error stays under its value for ${level} of the time (the temporal interpretation). ${windows}`,
    'Goal',
    rows,
  );
  const shares = budgeted.flatMap(({ name, index, budget }) =>
    sharesOf(index, budget, sources).map((share) => ({
      ...share,
      name: budgeted.length > 1 ? `${name}: ${share.name}` : share.name,
    })),
  );
  if (shares.length === 0) return [whole];
  const caption =
    'Each value is what the index falls by in a flight without that source. Errors partly cancel, so the values need not add up, and one may be negative.';
  return [whole, tableOfIndices('What each source adds', caption, 'Source', shares)];
}

export function indicesRecord(values: Values): JsonObject {
  return Object.fromEntries(
    BUDGET_ENTRIES.map(({ key, field }) => [field, values[key] === undefined ? null : values[key] / DEGREE]),
  );
}

/** The budget as outside scripts read it; nothing if no goal has one. */
export function budgetRecord({ goals }: Assessment, sources: readonly BudgetSource[] = []): JsonObject {
  const records = goals.flatMap(({ index, name, budget }): JsonObject[] => {
    if (!budget) return [];
    const shares = sharesOf(index, budget, sources).map(({ name: source, values }) => ({
      source,
      ...indicesRecord(values),
    }));
    const { from, to, confidence, window } = budget;
    const level = {
      confidence_percent: Number((100 * confidence).toPrecision(12)),
      window_s: window,
      interpretation: 'temporal',
    };
    return [
      {
        index,
        name,
        from_s: from,
        until_s: to,
        ...level,
        ...indicesRecord(valuesOf(budget)),
        ...(shares.length > 0 && { added_by: shares }),
      },
    ];
  });
  return records.length > 0 ? { pointing_budget: records } : {};
}
