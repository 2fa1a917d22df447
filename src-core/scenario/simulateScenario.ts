import type { Orbit } from '../environment/Orbit.ts';
import type { Mission } from '../guidance/Mission.ts';
import type { Host } from '../history/Host.ts';
import { parseFields } from '../input/parseFields.ts';
import type { Flight, FlightProgress } from '../simulation/Flight.ts';
import { simulate, type SimulateOptions } from '../simulation/simulate.ts';
import { buildMission, orbitOf } from './buildMission.ts';
import { checkPlanFits, lengthOf, type PlanToFly } from './PlanToFly.ts';
import { scenarioSchema, type Scenario } from './scenarioSchema.ts';
import { trueScenario } from './trueScenario.ts';

const spacecraftAlone = scenarioSchema.pick({ spacecraft: true }).strip();

export interface SimulateScenarioOptions extends Pick<SimulateOptions, 'signals' | 'highs'> {
  /** The scenario's orbit, where many runs share it. */
  readonly orbit?: Orbit;
  /** Flies this plan with its own gains, whatever the scenario's controller, and plans nothing. */
  readonly plan?: PlanToFly;
}

/** Flies a checked scenario. Its `true_values` change the spacecraft that is flown, not the one that is controlled. */
export function simulateScenario(
  scenario: Scenario,
  host: Host<FlightProgress>,
  { orbit = orbitOf(scenario), plan, ...options }: SimulateScenarioOptions = {},
): Flight {
  const warnings = plan ? checkPlanFits(scenario, plan) : [];
  const missionOf = (source: Scenario): Mission => {
    const mission = buildMission(source, orbit);
    return plan?.summary.shortest ? { ...mission, duration: lengthOf(plan) } : mission;
  };
  const changed = trueScenario(scenario);
  // Only the spacecraft can differ. It is parsed again for the defaults of a group that a true value brings in.
  const truth = changed && missionOf({ ...changed, ...parseFields(spacecraftAlone, changed) });
  const settings = plan ? { ...scenario.simulation, controller: { type: 'plan' as const } } : scenario.simulation;
  const flight = simulate(missionOf(scenario), settings, host, {
    ...options,
    truth,
    planner: scenario.planner,
    shortest: plan?.summary.shortest,
    storedPlan: plan && { history: plan.history, gains: plan.gains, warnings },
  });
  if (!plan) return flight;
  const flownPlan = { name: plan.name ?? 'a stored plan', shortest: plan.summary.shortest };
  return { ...flight, summary: { ...flight.summary, flownPlan } };
}
