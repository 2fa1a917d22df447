import type { Host } from '../history/Host.ts';
import type { Plan, PlanProgress } from '../planner/Plan.ts';
import { planManoeuvre, type PlanOptions } from '../planner/planManoeuvre.ts';
import { buildMission } from '../scenario/buildMission.ts';
import type { Scenario } from '../scenario/scenarioSchema.ts';

export function planScenario(scenario: Scenario, host: Host<PlanProgress>, options: PlanOptions = {}): Plan {
  return planManoeuvre(buildMission(scenario), scenario.planner, host, options);
}
