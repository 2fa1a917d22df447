import type { Host } from '../history/Host.ts';
import type { Plan, PlanProgress } from '../planner/Plan.ts';
import { planManoeuvre, type PlanOptions } from '../planner/planManoeuvre.ts';
import { buildMission } from '../scenario/buildMission.ts';
import type { Scenario } from '../scenario/scenarioSchema.ts';
import { hasActivities, scheduleAndPlan } from '../scenario/scheduleScenario.ts';
import type { Scheduled } from '../schedule/Schedule.ts';

/** Activities are scheduled first. */
export function planScenario(
  scenario: Scenario,
  host: Host<PlanProgress>,
  options: PlanOptions = {},
): Plan & { readonly summary: Scheduled } {
  if (hasActivities(scenario)) return scheduleAndPlan(scenario, host, options);
  return planManoeuvre(buildMission(scenario), scenario.planner, host, options);
}
