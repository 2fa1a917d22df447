import type { Host } from '../history/Host.ts';
import { InputError, type Problem } from '../input/InputError.ts';
import type { Plan, PlanProgress } from '../planner/Plan.ts';
import { planManoeuvre, type PlanOptions } from '../planner/planManoeuvre.ts';
import { PieceMemory } from '../planner/timeline/PieceMemory.ts';
import type { LegRunner } from '../planner/timeline/planLeg.ts';
import { judgedWith, withSchedule, type Schedule, type Scheduled } from '../schedule/Schedule.ts';
import { Scheduler } from '../schedule/Scheduler.ts';
import { buildMission, orbitOf } from './buildMission.ts';
import type { Scenario } from './scenarioSchema.ts';

/** After this many repairs the plan is given as it is, with its verdict. */
const MOST_REPAIRS = 8;

export interface ScenarioPlanOptions extends PlanOptions {
  /** Gives `planLegs` for the scenario that is planned in the end, which has goals in place of any activities. */
  readonly legRunnerFor?: (planned: Scenario) => LegRunner;
}

export function hasActivities({ activities = [] }: Pick<Scenario, 'activities'>): boolean {
  return activities.length > 0;
}

function schedulerOf(scenario: Scenario, orbit = orbitOf(scenario)): Scheduler {
  const { goals, activities = [], planner, initial } = scenario;
  return new Scheduler(buildMission(scenario, orbit), goals, activities, planner, initial.frame === 'goal');
}

/** Schedules by estimates of the turns and of the battery, and plans nothing. */
export function scheduleScenario(
  scenario: Scenario,
  orbit = orbitOf(scenario),
): { schedule: Schedule; warnings: Problem[] } {
  const scheduler = schedulerOf(scenario, orbit);
  return { schedule: scheduler.schedule(), warnings: scheduler.warnings() };
}

/** Plans the goals of a scenario as they stand. */
export function planGoals(
  scenario: Scenario,
  host: Host<PlanProgress>,
  { legRunnerFor, ...options }: ScenarioPlanOptions = {},
  orbit = orbitOf(scenario),
): Plan {
  return planManoeuvre(buildMission(scenario, orbit), scenario.planner, host, {
    ...options,
    planLegs: legRunnerFor?.(scenario) ?? options.planLegs,
  });
}

/** Schedules, plans, and repairs the schedule until its plan passes. The plan's summary holds the schedule. */
export function scheduleAndPlan(
  scenario: Scenario,
  host: Host<PlanProgress>,
  { memory = new PieceMemory(), ...options }: ScenarioPlanOptions = {},
  orbit = orbitOf(scenario),
): Plan & { readonly summary: Required<Scheduled> } {
  if (options.shortest) {
    const message =
      'cannot be used with Shortest, which finds the time for one turn to one goal; plan the day, or remove them';
    throw new InputError({ path: ['activities'], message });
  }
  host.report?.({ label: 'Scheduling', fraction: 0, iterations: [] });
  const scheduler = schedulerOf(scenario, orbit);
  for (let repairs = 0; ; repairs++) {
    const schedule = scheduler.schedule();
    const plan = planGoals(withSchedule(scenario, { schedule }), host, { ...options, memory }, orbit);
    const { assessment } = plan.summary;
    const warnings = [...scheduler.warnings(), ...plan.warnings];
    const isFinal = !assessment || assessment.passed || plan.stoppedAt !== null;
    if (isFinal || repairs === MOST_REPAIRS || !scheduler.repair(assessment)) {
      const judged = assessment && judgedWith(assessment, { schedule });
      return { ...plan, summary: { ...plan.summary, assessment: judged, schedule }, warnings };
    }
    host.report?.({ label: 'Repairing the schedule', fraction: 0, iterations: [] });
  }
}
