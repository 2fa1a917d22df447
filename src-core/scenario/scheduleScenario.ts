import type { Host } from '../history/Host.ts';
import type { Problem } from '../input/InputError.ts';
import type { Plan, PlanProgress } from '../planner/Plan.ts';
import { planManoeuvre, type PlanOptions } from '../planner/planManoeuvre.ts';
import { PieceMemory } from '../planner/timeline/PieceMemory.ts';
import { withSchedule, type Schedule, type Scheduled } from '../schedule/Schedule.ts';
import { Scheduler } from '../schedule/Scheduler.ts';
import { buildMission, orbitOf } from './buildMission.ts';
import type { Scenario } from './scenarioSchema.ts';

/** After this many repairs the plan is given as it is, with its verdict. */
const MOST_REPAIRS = 8;

export function hasActivities({ activities = [] }: Pick<Scenario, 'activities'>): boolean {
  return activities.length > 0;
}

function schedulerOf(scenario: Scenario, orbit = orbitOf(scenario)): Scheduler {
  return new Scheduler(buildMission(scenario, orbit), scenario.goals, scenario.activities ?? [], scenario.planner);
}

/** Schedules by estimates of the turns and of the battery, and plans nothing. */
export function scheduleScenario(
  scenario: Scenario,
  orbit = orbitOf(scenario),
): { schedule: Schedule; warnings: Problem[] } {
  const scheduler = schedulerOf(scenario, orbit);
  return { schedule: scheduler.schedule(), warnings: scheduler.warnings() };
}

/** Schedules, plans, and repairs the schedule until its plan passes. The plan's summary holds the schedule. */
export function scheduleAndPlan(
  scenario: Scenario,
  host: Host<PlanProgress>,
  { memory = new PieceMemory(), ...options }: PlanOptions = {},
  orbit = orbitOf(scenario),
): Plan & { readonly summary: Required<Scheduled> } {
  host.report?.({ label: 'Scheduling', fraction: 0, iterations: [] });
  const scheduler = schedulerOf(scenario, orbit);
  for (let repairs = 0; ; repairs++) {
    const schedule = scheduler.schedule();
    const mission = buildMission(withSchedule(scenario, { schedule }), orbit);
    const plan = planManoeuvre(mission, scenario.planner, host, { ...options, memory });
    const { assessment } = plan.summary;
    const warnings = [...scheduler.warnings(), ...plan.warnings];
    const isFinal = !assessment || assessment.passed || options.shortest || plan.stoppedAt !== null;
    if (isFinal || repairs === MOST_REPAIRS || !scheduler.repair(assessment)) {
      return { ...plan, summary: { ...plan.summary, schedule }, warnings };
    }
    host.report?.({ label: 'Repairing the schedule', fraction: 0, iterations: [] });
  }
}
