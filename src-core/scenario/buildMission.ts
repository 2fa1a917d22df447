import { buildOrbit } from '../environment/buildOrbit.ts';
import type { Orbit } from '../environment/Orbit.ts';
import { buildGoals } from '../guidance/buildGoals.ts';
import type { Mission } from '../guidance/Mission.ts';
import { placeInitialState } from '../guidance/placeInitialState.ts';
import { DEGREE } from '../math/units.ts';
import { trackerCones } from '../sensors/trackerCones.ts';
import { buildInitialState, buildSpacecraft } from '../spacecraft/buildSpacecraft.ts';
import { Instant } from '../time/Instant.ts';
import type { Scenario } from './scenarioSchema.ts';

export function orbitOf(scenario: Scenario): Orbit {
  return buildOrbit(scenario.orbit, scenario.environment, Instant.parse(scenario.start), scenario.duration_s);
}

/** Pass the orbit where several missions share it: its tables are then made once. */
export function buildMission(scenario: Scenario, orbit = orbitOf(scenario)): Mission {
  const spacecraft = buildSpacecraft(scenario.spacecraft);
  const { goals } = buildGoals(scenario.goals, spacecraft, orbit, scenario.attitude_histories);
  const { initial } = scenario;
  return {
    duration: scenario.duration_s,
    spacecraft,
    orbit,
    initialState: placeInitialState(buildInitialState(initial, spacecraft), initial.frame, goals, orbit),
    goals,
    cones: trackerCones(scenario.spacecraft.sensors),
    budget: scenario.pointing_budget,
    tolerance: scenario.tolerance_deg * DEGREE,
  };
}
