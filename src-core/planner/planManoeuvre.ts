import type { Mission } from '../guidance/Mission.ts';
import type { Host } from '../history/Host.ts';
import { InputError } from '../input/InputError.ts';
import { actuatorsOf } from '../spacecraft/Spacecraft.ts';
import { assessAgility } from './Agility.ts';
import { assemblePlan } from './assemblePlan.ts';
import { choosePasses, T } from './automaticPasses.ts';
import { Budget } from './Budget.ts';
import type { Plan, PlanProgress } from './Plan.ts';
import type { PlannerSettings } from './plannerSchema.ts';
import { buildTask } from './problem/Task.ts';
import { runPasses } from './runPasses.ts';

export interface PlanOptions {
  /** Find the shortest feasible manoeuvre that ends on the last goal, at its rate. */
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
  const task = buildTask(mission, settings);
  const agility = assessAgility(task);
  const recipe = {
    passes: settings.passes.length > 0 ? settings.passes : choosePasses(task, agility, settings.preset),
    starts: settings.starts ?? T.starts,
  };
  return assemblePlan({ task, agility, recipe, outcomes: runPasses(task, agility, recipe, budget) }, budget, false);
}
