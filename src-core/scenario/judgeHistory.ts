import type { History } from '../history/History.ts';
import { assessHistory } from '../requirements/assessHistory.ts';
import type { Assessment } from '../requirements/Assessment.ts';
import type { Subject } from '../requirements/limits/Limit.ts';
import { judgedWith, withSchedule } from '../schedule/Schedule.ts';
import { buildMission, orbitOf } from './buildMission.ts';
import type { Scenario } from './scenarioSchema.ts';
import { hasActivities, scheduleScenario } from './scheduleScenario.ts';

export interface HistoryOptions {
  /** A plan is held to the share of wheel momentum that it may use. The default is `flight`. */
  readonly subject?: Subject;
  /** The history is that of a search for the shortest time: it need only end on the first goal. */
  readonly shortest?: boolean;
}

/**
 * The verdict on any history, planned, flown or imported, whose times count from the scenario's start. Activities are
 * scheduled afresh, so for a run that has a schedule, pass the scenario `withSchedule`.
 */
export function judgeHistory(
  scenario: Scenario,
  history: History,
  { subject = 'flight', shortest = false }: HistoryOptions = {},
  orbit = orbitOf(scenario),
): Assessment {
  const scheduled = hasActivities(scenario) ? scheduleScenario(scenario, orbit) : {};
  const whole = buildMission(withSchedule(scenario, scheduled), orbit);
  const duration = Math.min(whole.duration, history.t.at(-1) ?? 0);
  const mission = shortest ? { ...whole, duration } : whole;
  return judgedWith(assessHistory(mission, scenario.planner.constraints, history, subject, { shortest }), scheduled);
}
