import type { Mission } from '../guidance/Mission.ts';
import type { Host } from '../history/Host.ts';
import { InputError } from '../input/InputError.ts';
import { ActuatorLayout } from '../spacecraft/ActuatorLayout.ts';
import { solveWithRetries } from './automatic/solveWithRetries.ts';
import { Budget } from './passes/Budget.ts';
import type { Plan, PlanProgress } from './Plan.ts';
import { timeLimitOf, type PlannerSettings } from './plannerSchema.ts';
import { buildManoeuvre } from './problem/Manoeuvre.ts';
import { assemblePlan } from './result/assemblePlan.ts';
import { findingsOf } from './result/findingsOf.ts';
import { findShortest } from './shortest/findShortest.ts';
import { planTimeline, type TimelineOptions } from './timeline/planTimeline.ts';
import { keepingBias, needsPieces, Timeline } from './timeline/Timeline.ts';

export interface PlanOptions extends TimelineOptions {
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
  if (new ActuatorLayout(mission.spacecraft).count === 0) {
    throw new InputError({
      path: ['spacecraft'],
      message: 'has nothing to plan with: add magnetorquers, wheels or ideal_torquers',
    });
  }
  const budget = new Budget(host, timeLimitOf(settings), options.stopAt);
  if (options.shortest) {
    const { solution, ...search } = findShortest(mission, settings, budget);
    return assemblePlan(findingsOf(solution, budget, search));
  }
  if (needsPieces(mission, settings)) return assemblePlan(planTimeline(new Timeline(mission, settings), host, options));
  const manoeuvre = buildManoeuvre(mission, settings, keepingBias(mission));
  return assemblePlan(findingsOf(solveWithRetries(manoeuvre, budget), budget));
}
