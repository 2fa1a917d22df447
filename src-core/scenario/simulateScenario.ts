import type { Orbit } from '../environment/Orbit.ts';
import type { Host } from '../history/Host.ts';
import type { Flight, FlightProgress } from '../simulation/Flight.ts';
import { simulate, type SimulateOptions } from '../simulation/simulate.ts';
import { buildMission, orbitOf } from './buildMission.ts';
import { parseScenario } from './checkScenario.ts';
import type { Scenario } from './scenarioSchema.ts';
import { trueScenario } from './trueScenario.ts';

export interface SimulateScenarioOptions extends Pick<SimulateOptions, 'signals' | 'highs'> {
  /** The scenario's orbit, where many runs share it. */
  readonly orbit?: Orbit;
}

/** Flies a checked scenario. Its `true_values` change the spacecraft that is flown, not the one that is controlled. */
export function simulateScenario(
  scenario: Scenario,
  host: Host<FlightProgress>,
  { orbit = orbitOf(scenario), ...options }: SimulateScenarioOptions = {},
): Flight {
  const changed = trueScenario(scenario);
  const truth = changed && buildMission(parseScenario(changed).scenario, orbit);
  return simulate(buildMission(scenario, orbit), scenario.simulation, host, {
    ...options,
    truth,
    planner: scenario.planner,
  });
}
