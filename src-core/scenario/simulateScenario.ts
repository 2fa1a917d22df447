import type { PlanToTrack } from '../control/Controller.ts';
import type { Orbit } from '../environment/Orbit.ts';
import { DEFAULT_BUDGET } from '../guidance/budgetSchema.ts';
import type { Mission } from '../guidance/Mission.ts';
import type { Host } from '../history/Host.ts';
import { InputError, type Problem } from '../input/InputError.ts';
import { parseFields } from '../input/parseFields.ts';
import type { PlanOptions } from '../planner/planManoeuvre.ts';
import { valuesOf } from '../requirements/budget/describeBudget.ts';
import type { BudgetSource } from '../requirements/budget/GoalBudget.ts';
import { judgedWith, withSchedule, type Scheduled } from '../schedule/Schedule.ts';
import type { Flight, FlightProgress } from '../simulation/Flight.ts';
import { simulate, type SimulateOptions } from '../simulation/simulate.ts';
import { buildMission, orbitOf } from './buildMission.ts';
import { errorSources } from './errorSources.ts';
import { checkPlanFits, lengthOf, type PlanToFly } from './PlanToFly.ts';
import { scenarioSchema, type Scenario } from './scenarioSchema.ts';
import { hasActivities, scheduleAndPlan, scheduleScenario } from './scheduleScenario.ts';
import { trueScenario } from './trueScenario.ts';

const spacecraftAlone = scenarioSchema.pick({ spacecraft: true }).strip();

export interface SimulateScenarioOptions extends Pick<SimulateOptions, 'signals' | 'highs' | 'code'> {
  /** The scenario's orbit, where many runs share it. */
  readonly orbit?: Orbit;
  /** Flies this plan with its own gains, whatever the scenario's controller, and plans nothing. */
  readonly plan?: PlanToFly;
  /** The host's threads and memory, for a plan of the scenario exactly as it is written. They change no result. */
  readonly planning?: Omit<PlanOptions, 'shortest' | 'stopAt'>;
}

/** What is settled on the ground, before the flight. */
interface Uplink extends Scheduled {
  readonly storedPlan?: PlanToTrack;
  readonly warnings: readonly Problem[];
}

/** Flies a checked scenario. Its `true_values` change the spacecraft that is flown, not the one that is controlled. */
export function simulateScenario(
  asked: Scenario,
  host: Host<FlightProgress>,
  given: SimulateScenarioOptions = {},
): Flight {
  const { orbit = orbitOf(asked), plan, signals } = given;
  const { schedule, storedPlan, warnings } = uplinkFor(asked, host, orbit, given);
  const scenario = withSchedule(asked, { schedule });
  const options = { ...given, orbit, storedPlan, planning: schedule ? undefined : given.planning };
  const flight = fly(scenario, host, options);
  const findsSources = scenario.pointing_budget?.sources && signals === undefined && !flight.summary.failure;
  const { assessment } = flight.summary;
  const summary = {
    ...flight.summary,
    assessment: assessment && judgedWith(assessment, { schedule }),
    ...(plan && { flownPlan: { name: plan.name ?? 'a stored plan', shortest: plan.summary.shortest } }),
    ...(schedule && { schedule }),
    ...(findsSources && { budgetSources: budgetSources(scenario, host, options) }),
  };
  return { ...flight, summary, warnings: [...warnings, ...flight.warnings] };
}

type FlightOptions = SimulateScenarioOptions & Pick<Uplink, 'storedPlan'>;

function fly(
  scenario: Scenario,
  host: Host<FlightProgress>,
  { orbit, plan, planning, ...options }: FlightOptions,
): Flight {
  const shortest = plan?.summary.shortest;
  const hasEstimator = scenario.simulation.estimator !== undefined || options.code?.createEstimator !== undefined;
  const missionOf = (source: Scenario): Mission => {
    const mission = buildMission(source, orbit);
    const budget = mission.budget ?? (hasEstimator ? DEFAULT_BUDGET : undefined);
    return { ...mission, budget, duration: plan && shortest ? lengthOf(plan) : mission.duration };
  };
  const changed = trueScenario(scenario);
  // Only the spacecraft can differ. It is parsed again for the defaults of a group that a true value brings in.
  const flown = changed && { ...changed, ...parseFields(spacecraftAlone, changed) };
  const { controller } = scenario.simulation;
  const tracker = {
    type: 'plan' as const,
    ...(controller.type === 'plan' && controller.friction_compensation && { friction_compensation: true }),
  };
  const settings = plan ? { ...scenario.simulation, controller: tracker } : scenario.simulation;
  return simulate(missionOf(scenario), settings, host, {
    ...options,
    truth: flown && missionOf(flown),
    sensors: scenario.spacecraft.sensors,
    trueSensors: flown?.spacecraft.sensors,
    planner: scenario.planner,
    planning: flown ? undefined : planning,
    shortest,
  });
}

/** Flies the scenario again without each source of error. One whose flight stops early is left out. */
function budgetSources(scenario: Scenario, host: Host<FlightProgress>, options: FlightOptions): BudgetSource[] {
  const hasOwnEstimator = options.code?.createEstimator !== undefined;
  return errorSources(scenario, hasOwnEstimator).flatMap(({ label, without, isUnsensed }, i, { length }) => {
    if (host.cancelled()) return [];
    const report = ({ fraction }: FlightProgress): void =>
      host.report?.({ label: `Flying without: ${label.toLowerCase()}`, fraction: (i + fraction) / length });
    const code = isUnsensed ? { createController: options.code?.createController } : options.code;
    const { summary } = fly(without, hostReportingTo(host, report), {
      ...options,
      code,
      signals: [],
      planning: undefined,
    });
    const goals =
      summary.assessment?.goals.flatMap(({ index, budget }) => (budget ? [{ index, values: valuesOf(budget) }] : [])) ??
      [];
    return summary.failure ? [] : [{ label, goals }];
  });
}

function hostReportingTo(host: Host<FlightProgress>, report: (progress: FlightProgress) => void): Host<FlightProgress> {
  return { now: () => host.now(), cancelled: () => host.cancelled(), report };
}

function uplinkFor(
  scenario: Scenario,
  host: Host<FlightProgress>,
  orbit: Orbit,
  { plan, planning, code }: SimulateScenarioOptions,
): Uplink {
  if (plan) {
    if (code?.createController)
      throw new InputError(
        'a stored plan is flown by the plan tracker, so it cannot be flown with a controller of your own',
      );
    const warnings = checkPlanFits(scenario, plan);
    const schedule = hasActivities(scenario) ? plan.summary.schedule : undefined;
    return { schedule, storedPlan: { history: plan.history, gains: plan.gains, warnings: [] }, warnings };
  }
  if (!hasActivities(scenario)) return { warnings: [] };
  const { controller } = scenario.simulation;
  if (controller.type !== 'plan' || code?.createController) return scheduleScenario(scenario, orbit);
  // A schedule is proved by planning it, so that plan is the one to fly.
  const planHost = hostReportingTo(host, ({ label }) => host.report?.({ label, fraction: 0 }));
  const { summary, history, gains, warnings } = scheduleAndPlan(scenario, planHost, planning, orbit);
  const storedPlan = controller.replan_every_s === undefined ? { history, gains, warnings: [] } : undefined;
  return { schedule: summary.schedule, storedPlan, warnings };
}
