import type { Host } from '../history/Host.ts';
import type { Plan, PlanProgress } from '../planner/Plan.ts';
import type { Scenario } from '../scenario/scenarioSchema.ts';
import { hasActivities, planGoals, scheduleAndPlan, type ScenarioPlanOptions } from '../scenario/scheduleScenario.ts';
import type { Scheduled } from '../schedule/Schedule.ts';

/** Activities are scheduled first. */
export function planScenario(
  scenario: Scenario,
  host: Host<PlanProgress>,
  options: ScenarioPlanOptions = {},
): Plan & { readonly summary: Scheduled } {
  return (hasActivities(scenario) ? scheduleAndPlan : planGoals)(scenario, host, options);
}
