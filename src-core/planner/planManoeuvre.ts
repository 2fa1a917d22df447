import type { Mission } from '../guidance/Mission.ts';
import type { Host } from '../history/Host.ts';
import { InputError } from '../input/InputError.ts';
import { actuatorsOf } from '../spacecraft/Spacecraft.ts';
import { assessAgility } from './Agility.ts';
import { assemblePlan } from './assemblePlan.ts';
import { Budget } from './Budget.ts';
import type { Plan, PlanProgress } from './Plan.ts';
import type { PlannerSettings } from './plannerSchema.ts';
import { buildTask } from './problem/Task.ts';
import { chooseRecipe } from './Recipe.ts';
import { findShortest } from './shortest/findShortest.ts';
import { Solution } from './Solution.ts';
import { insistent, PRESET_STYLES } from './Style.ts';

export interface PlanOptions {
  /** Find the shortest feasible manoeuvre that ends on the first goal, at its rate. */
  readonly shortest?: boolean;
  /** An earlier plan's `stoppedAt`, to repeat it: the time limit then plays no part. */
  readonly stopAt?: number | null;
}

export function planManoeuvre(
  mission: Mission,
  settings: PlannerSettings,
  host: Host<PlanProgress>,
  options: PlanOptions = {},
): Plan {
  if (actuatorsOf(mission.spacecraft).length === 0) {
    throw new InputError({
      path: ['spacecraft'],
      message: 'has nothing to plan with: add magnetorquers, wheels or ideal_torquers',
    });
  }
  const budget = new Budget(host, settings.time_limit_s, options.stopAt);
  if (!options.shortest) return assemblePlan(solve(mission, settings, budget), budget);
  const { solution, ...search } = findShortest(mission, settings, budget);
  return assemblePlan(solution, budget, search);
}

/** Where every choice is the planner's own, a plan that falls short gets a second, more thorough try. */
function solve(mission: Mission, settings: PlannerSettings, budget: Budget): Solution {
  const task = buildTask(mission, settings);
  const agility = assessAgility(task);
  const style = PRESET_STYLES[settings.preset];
  const first = new Solution(task, agility, chooseRecipe(task, agility, style), budget);
  const isGood = first.feasible && first.finalMiss.angle < mission.tolerance / 2;
  const isFreeToChoose = settings.passes.length === 0 && settings.num_passes === undefined;
  if (isGood || !isFreeToChoose || budget.stopReason) return first;
  budget.enterPart('Trying again, more thoroughly', 1, 2);
  const second = new Solution(task, agility, chooseRecipe(task, agility, insistent(style)), budget);
  return second.isBetterThan(first) ? second : first;
}
