import type { PlanToTrack } from '../control/Controller.ts';
import { widthOf, type History } from '../history/History.ts';
import { InputError, type FieldPath, type Problem } from '../input/InputError.ts';
import { parseFields } from '../input/parseFields.ts';
import { countOf } from '../math/countOf.ts';
import { formatQuantity } from '../math/formatQuantity.ts';
import type { TrackingGains } from '../planner/Plan.ts';
import { withSchedule, type Scheduled } from '../schedule/Schedule.ts';
import { ACTUATOR_KINDS } from '../spacecraft/ActuatorLayout.ts';
import { Instant } from '../time/Instant.ts';
import { changesFor, useOf } from './ScenarioUse.ts';
import { hasActivities } from './scheduleScenario.ts';
import { scenarioSchema, type Scenario } from './scenarioSchema.ts';

/** A plan to be flown as it is. A `Plan` is one; `planOfRun` adds what a stored run knows besides. */
export interface PlanToFly {
  /** Only the attitude, the rate, the wheel momenta and the commands are read. */
  readonly history: History;
  readonly gains: TrackingGains;
  readonly summary: Scheduled & { readonly shortest: boolean };
  /** The scenario that it was planned for. Without it, only the duration and the actuators can be compared. */
  readonly scenario?: unknown;
  /** What the flight calls it. */
  readonly name?: string;
}

export function planOfRun({
  name,
  scenario,
  result,
}: {
  name: string;
  scenario: unknown;
  result: PlanToFly;
}): PlanToFly {
  const { shortest, schedule } = result.summary;
  return {
    name,
    scenario,
    history: result.history,
    gains: result.gains,
    summary: { shortest, ...(schedule && { schedule }) },
  };
}

/** Seconds by which two times may differ through rounding. */
const SAME_TIME = 1e-6;

const MOST_NAMED = 8;

const seconds = (value: number): string => formatQuantity(value, 's', 9);

export const lengthOf = ({ history: { t } }: PlanToTrack | PlanToFly): number => t[t.length - 1];

/** Throws an InputError if the plan cannot be flown in this scenario, or gives a warning for each other difference. */
export function checkPlanFits(scenario: Scenario, plan: PlanToFly): Problem[] {
  const name = plan.name ?? 'the plan';
  const original = plan.scenario === undefined ? undefined : parseFields(scenarioSchema, plan.scenario);
  const errors = [...timeErrors(scenario, plan, original), ...actuatorErrors(scenario, plan)];
  if (hasActivities(scenario)) errors.push(...scheduleErrors(scenario, plan, original));
  if (errors.length > 0) {
    throw new InputError(
      errors.map(({ path, message }) => ({ path, message: `${message}, so ${name} cannot be flown; plan again` })),
    );
  }
  const { controller } = scenario.simulation;
  const warnings: Problem[] = (
    original ? differences(scenario, hasActivities(scenario) ? original : withSchedule(original, plan.summary)) : []
  ).map((path) => ({
    path,
    message: `has changed since ${name} was made; the plan is flown as it was`,
  }));
  if (controller.type !== 'plan') {
    warnings.push({
      path: ['simulation', 'controller'],
      message: `${controller.type} is not used, because ${name} is flown with its own gains`,
    });
  } else if (controller.replan_every_s !== undefined) {
    warnings.push({
      path: ['simulation', 'controller', 'replan_every_s'],
      message: `has no effect, because ${name} is flown to its end`,
    });
  }
  return warnings;
}

function timeErrors(scenario: Scenario, plan: PlanToFly, original?: Scenario): Problem[] {
  const length = lengthOf(plan);
  if (!(length > 0) || plan.gains.t.length < 2) return [{ message: 'there is no motion in the plan' }];
  const errors: Problem[] = [];
  if (original && Math.abs(Instant.parse(scenario.start).secondsSince(Instant.parse(original.start))) > SAME_TIME) {
    errors.push({ path: ['start'], message: `is ${scenario.start}, but the plan starts at ${original.start}` });
  }
  // A Shortest ends before its scenario does.
  const { duration_s: duration } = scenario;
  const allowed = plan.summary.shortest ? (original?.duration_s ?? Math.max(duration, length)) : length;
  if (Math.min(Math.abs(duration - allowed), Math.abs(duration - length)) > SAME_TIME) {
    errors.push({
      path: ['duration_s'],
      message: `is ${seconds(duration)}, but the plan was made for ${seconds(allowed)}`,
    });
  }
  return errors;
}

/** A flight is judged by the schedule's goals, so it would say nothing of activities that have changed since. */
function scheduleErrors(scenario: Scenario, { summary }: PlanToFly, original?: Scenario): Problem[] {
  if (!summary.schedule)
    return [{ path: ['activities'], message: 'are to be scheduled, but the plan has no schedule' }];
  const changed = new Set(original && differences(scenario, original).map(([key]) => key));
  return ['activities', 'goals', 'tolerance_deg']
    .filter((key) => changed.has(key))
    .map((key) => ({
      path: [key],
      message: `${key.endsWith('s') ? 'have' : 'has'} changed since the schedule was made`,
    }));
}

function actuatorErrors({ spacecraft }: Scenario, { history }: PlanToFly): Problem[] {
  return ACTUATOR_KINDS.flatMap(({ field: key, signal, name: noun }) => {
    const [count, planned] = [spacecraft[key].length, widthOf(history, signal)];
    const message = `the spacecraft has ${countOf(count, noun)}, but the plan commands ${planned}`;
    return count === planned ? [] : [{ path: ['spacecraft', key], message }];
  });
}

/** The settings that the plan rests on and that differ; where there are many, the sections that hold them. */
function differences(scenario: Scenario, original: Scenario): FieldPath[] {
  const paths = changesFor(useOf(original, ['planner', 'verdict']), scenario)
    .map(({ path }) => path)
    .filter(([key]) => key !== 'start' && key !== 'duration_s');
  return paths.length > MOST_NAMED ? [...new Set(paths.map(([key]) => key))].map((key) => [key]) : paths;
}
