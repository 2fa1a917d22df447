import { formatQuantity, formatRate, formatSeconds } from '../../math/formatQuantity.ts';
import type { Assessment, GoalResult } from '../../requirements/Assessment.ts';
import { CONSTRAINTS_PATH } from '../../requirements/limits/Limit.ts';
import type { StopReason } from '../Plan.ts';
import type { Manoeuvre } from '../problem/Manoeuvre.ts';
import type { Shortfall } from '../timeline/findRemedy.ts';
import type { Advice } from './Advice.ts';
import { brokenLimits, stoppedEarly } from './advise.ts';
import { goalAdvice } from './goalAdvice.ts';
import { MOST_GOALS_TOLD } from './tuning.ts';

/** With the goal's index in the scenario, and the time at which its piece begins. */
type PlacedShortfall = Shortfall & { readonly goal: number; readonly from: number };

/** For each requirement that is missed: by how much, why, and what would do. Empty when all is well. */
export function adviseTimeline(
  manoeuvre: Manoeuvre,
  assessment: Assessment,
  stopReason: StopReason,
  shortfalls: readonly PlacedShortfall[],
): Advice[] {
  const missed = assessment.goals.filter(({ met }) => !met);
  const required = missed.filter(({ requirementMet }) => requirementMet === false);
  const others = missed.filter(({ requirementMet }) => requirementMet !== false).slice(-MOST_GOALS_TOLD);
  const ofRequirement = (result: GoalResult): Advice[] => {
    const { advice, isExplained } = goalAdvice(manoeuvre, result);
    const [shortfall, another] = shortfalls.filter(({ goal }) => goal === result.index);
    if (!shortfall || result.fault?.kind !== 'over_bound') return [...advice];
    // A remedy that was tried on one piece proves nothing if the window is missed in another piece too.
    const remedy = another ? undefined : remedyOf(shortfall, result);
    const causes = isExplained || shortfall.remedy?.kind === 'open_later' ? [] : shortfall.causes;
    return [...advice, ...causes, ...(remedy ? [remedy] : [])].map((each) => ({ ...each, goal: result.index }));
  };
  return (
    stoppedEarly(stopReason) ?? [
      ...brokenLimits(manoeuvre, assessment),
      ...required.flatMap(ofRequirement),
      ...others.flatMap((result) => goalAdvice(manoeuvre, result).advice),
    ]
  );
}

function remedyOf({ remedy, from }: PlacedShortfall, goal: GoalResult): Advice | undefined {
  const require = ['goals', goal.index, 'require'];
  switch (remedy?.kind) {
    case 'open_later': {
      const delay = from + remedy.opens - goal.windowFrom;
      const needs = remedy.opens - remedy.turnBegins;
      const task = goal.worstError === null ? 'Slowing down' : 'The turn';
      return {
        message: `${task} needs ${formatSeconds(needs)}, and has ${formatSeconds(Number((needs - delay).toFixed(6)))}: start the window ${formatSeconds(delay)} later.`,
        path: [...require, 'after_s'],
        value: Number((from + remedy.opens - goal.from).toFixed(6)),
      };
    }
    case 'rate_limit':
      return {
        message: `It is met with a rate limit of ${formatRate(remedy.wmax)}.`,
        path: [...CONSTRAINTS_PATH, 'wmax'],
        value: remedy.wmax,
      };
    case 'bound':
      return {
        message: `It is met if a ${remedy.label} of ${formatQuantity(remedy.value, remedy.unit)} is allowed.`,
        path: [...require, remedy.field],
        value: remedy.value,
      };
  }
}
