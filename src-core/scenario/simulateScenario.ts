import type { Orbit } from '../environment/Orbit.ts';
import type { Host } from '../history/Host.ts';
import { parseFields } from '../input/parseFields.ts';
import type { Flight, FlightProgress } from '../simulation/Flight.ts';
import { simulate, type SimulateOptions } from '../simulation/simulate.ts';
import { buildMission, orbitOf } from './buildMission.ts';
import { scenarioSchema, type Scenario } from './scenarioSchema.ts';
import { trueScenario } from './trueScenario.ts';

const spacecraftAlone = scenarioSchema.pick({ spacecraft: true }).strip();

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
  // Only the spacecraft can differ. It is parsed again for the defaults of a group that a true value brings in.
  const truth = changed && buildMission({ ...changed, ...parseFields(spacecraftAlone, changed) }, orbit);
  return simulate(buildMission(scenario, orbit), scenario.simulation, host, {
    ...options,
    truth,
    planner: scenario.planner,
  });
}
