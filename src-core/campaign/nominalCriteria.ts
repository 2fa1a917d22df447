import { Judge } from '../requirements/Judge.ts';
import { buildMission } from '../scenario/buildMission.ts';
import { lengthOf, type PlanToFly } from '../scenario/PlanToFly.ts';
import type { Scenario } from '../scenario/scenarioSchema.ts';
import { criteriaOf, criterionSchema, type Criterion } from './criteria.ts';

/** The goals and limits of which a campaign gives the shares, as the verdict lists them before anything is flown. */
export function nominalCriteria(scenario: Scenario, plan?: PlanToFly): Criterion[] {
  const shortest = plan?.summary.shortest ?? false;
  const mission = { ...buildMission(scenario), ...(plan && shortest && { duration: lengthOf(plan) }) };
  const subject = plan || scenario.simulation.controller.type === 'plan' ? 'tracked' : 'flight';
  const assessment = new Judge(mission, scenario.planner.constraints, subject, { shortest }).assessment();
  return criteriaOf(assessment).map((criterion) => criterionSchema.parse(criterion));
}
