import { InputError } from '../input/InputError.ts';
import { formatSeconds } from '../math/formatQuantity.ts';
import { DEGREE } from '../math/units.ts';
import { BUDGET_ENTRIES, budgetBoundsOf } from './budgetSchema.ts';
import type { Requirement } from './Goal.ts';
import type { GoalContext } from './GoalContext.ts';
import type { GoalSettings } from './goalSchema.ts';

/** Refuses, at its field, a requirement that could never be judged. */
export function buildRequirement(
  settings: GoalSettings,
  { path, until }: Pick<GoalContext, 'path' | 'until'>,
): Requirement | undefined {
  const { type, from_s, require } = settings;
  if (!require) return undefined;
  const refusal = (message: string, ...field: string[]): InputError =>
    new InputError({ path: [...path, 'require', ...field], message });
  const { after_s, ...bounds } = require;
  if (Object.values(bounds).every((bound) => bound === undefined)) {
    throw refusal('requires nothing: give a largest error, rate error or body rate, or remove it');
  }
  for (const field of ['error_deg', 'rate_error_deg_s', ...BUDGET_ENTRIES.map(({ field }) => field)] as const) {
    if (type !== 'free' || require[field] === undefined) continue;
    throw refusal('cannot apply to a free goal, which has no target; only its body rate can be required', field);
  }
  for (const { index, part, field } of BUDGET_ENTRIES) {
    if (type !== 'point' || settings.secondary || index === 'ake' || part !== 'about' || require[field] === undefined)
      continue;
    throw refusal('cannot apply to a goal that leaves the roll free; give the goal a secondary axis', field);
  }
  if (from_s >= until) throw refusal(`has a window of no length: the goal must begin before ${formatSeconds(until)}`);
  if (from_s + after_s >= until) {
    throw refusal(`leaves a window of no length: the goal lasts only ${formatSeconds(until - from_s)}`, 'after_s');
  }
  const inRadians = (degrees?: number): number | undefined => degrees && degrees * DEGREE;
  return {
    from: from_s + after_s,
    error: inRadians(require.error_deg),
    rateError: inRadians(require.rate_error_deg_s),
    rate: inRadians(require.rate_deg_s),
    budget: budgetBoundsOf(require),
  };
}
