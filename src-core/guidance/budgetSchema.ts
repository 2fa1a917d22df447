import { z } from 'zod';
import { field, positive } from '../input/fields.ts';
import { DEGREE } from '../math/units.ts';

/** The indices of ECSS-E-ST-60-10C. */
export const BUDGET_INDICES = {
  ape: { name: 'APE', meaning: 'absolute performance error, which is the pointing error itself' },
  mpe: {
    name: 'MPE',
    meaning: 'mean performance error, which is the pointing error averaged over the budget’s window',
  },
  rpe: {
    name: 'RPE',
    meaning: 'relative performance error, which is the pointing error less its mean over the budget’s window',
  },
  ake: { name: 'AKE', meaning: 'absolute knowledge error, which is the error of the estimated attitude' },
} as const;

export type BudgetIndex = keyof typeof BUDGET_INDICES;
export type BudgetPart = 'across' | 'about';
export type BudgetKey = `${BudgetIndex}_${BudgetPart}`;

/** Each index across the line of sight, and about it. */
export const BUDGET_ENTRIES = (Object.keys(BUDGET_INDICES) as BudgetIndex[]).flatMap((index) =>
  (['across', 'about'] as const).map((part) => ({
    index,
    part,
    key: `${index}_${part}` as BudgetKey,
    field: `${index}_${part}_deg` as const,
    label: `${BUDGET_INDICES[index].name} ${part} the line of sight`,
  })),
);

/** In radians. */
export type BudgetBounds = Readonly<Partial<Record<BudgetKey, number>>>;

/** For a goal's `require`. */
export const BUDGET_FIELDS = Object.fromEntries(
  BUDGET_ENTRIES.map(({ index, part, field: name, label }) => [
    name,
    field(
      positive.max(180).optional(),
      `Largest ${BUDGET_INDICES[index].name} ${part}`,
      `The ${label} stays at or under this for the budget’s share of the window. This is the ${BUDGET_INDICES[index].meaning}. It is judged, but the planner does not aim for it.`,
      { unit: '°', usedBy: ['verdict'], seeAlso: ['pointing_budget'] },
    ),
  ]),
) as Record<`${BudgetKey}_deg`, z.ZodOptional<z.ZodNumber>>;

/** Undefined if the requirement bounds no index. */
export function budgetBoundsOf(require: Partial<Record<`${BudgetKey}_deg`, number>>): BudgetBounds | undefined {
  const entries = BUDGET_ENTRIES.flatMap(({ key, field: name }) =>
    require[name] === undefined ? [] : [[key, require[name] * DEGREE]],
  );
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

export const pointingBudgetSchema = z.strictObject({
  confidence_percent: field(
    z.number().min(50, 'is a percentage, such as 95 or 99.7, and must be at least 50').max(100).default(95),
    'Confidence level',
    'Each index is the value that the error stays under for this share of the time.',
    { unit: '%' },
  ),
  window_s: field(
    positive.default(10),
    'Averaging window',
    'The time over which MPE and RPE take the mean error, such as one exposure.',
    { unit: 's' },
  ),
  sources: field(
    z.boolean().default(false),
    'Find each source’s share',
    'A simulation is flown again without each source of error in turn: the sensors, wheel friction and each disturbance. It takes that many times as long. A campaign does not do this.',
    { usedBy: ['simulator'] },
  ),
});

export type BudgetSettings = z.output<typeof pointingBudgetSchema>;

export const DEFAULT_BUDGET: BudgetSettings = pointingBudgetSchema.parse({});
