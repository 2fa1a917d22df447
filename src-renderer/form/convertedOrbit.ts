import type { Json, JsonObject } from '../../src-core/input/json.ts';
import { DEGREE } from '../../src-core/math/units.ts';
import { vec3At } from '../../src-core/math/vec3.ts';
import { KM } from '../../src-core/orbit/constants.ts';
import { elementsFromState } from '../../src-core/orbit/elementsFromState.ts';
import type { StateVector } from '../../src-core/orbit/Propagator.ts';
import { orbitOf } from '../../src-core/scenario/buildMission.ts';
import type { Scenario } from '../../src-core/scenario/scenarioSchema.ts';

export function stateAtStart(scenario: Scenario): StateVector {
  const orbit = orbitOf(scenario);
  const values = new Float64Array(6);
  orbit.position(0, values);
  orbit.velocity(0, values, 3);
  return { position: vec3At(values), velocity: vec3At(values, 3) };
}

/** The scenario's orbit at its start, written in another form. Undefined for a form that only an import can give. */
export function convertedOrbit(scenario: Scenario, type: Json | undefined): JsonObject | undefined {
  if (type !== 'state' && type !== 'elements') return undefined;
  const state = stateAtStart(scenario);
  const tidy = (value: number, decimals: number): number => Number(value.toFixed(decimals)) + 0;
  const propagation = 'propagator' in scenario.orbit &&
    scenario.orbit.propagator === 'kepler' && { propagator: 'kepler' };
  if (type === 'state') {
    const position_km = state.position.map((value) => tidy(value / KM, 7));
    return { type, position_km, velocity_km_s: state.velocity.map((value) => tidy(value / KM, 10)), ...propagation };
  }
  const elements = elementsFromState(state);
  const degrees = (angle: number): number => tidy(angle / DEGREE + 360, 6) % 360;
  return {
    type,
    semi_major_axis_km: tidy(elements.semiMajorAxis / KM, 5),
    eccentricity: tidy(elements.eccentricity, 9),
    inclination_deg: tidy(elements.inclination / DEGREE, 7),
    raan_deg: tidy(degrees(elements.raan), 6),
    argument_of_perigee_deg: tidy(degrees(elements.argumentOfPerigee), 6),
    true_anomaly_deg: tidy(degrees(elements.trueAnomaly), 6),
    ...propagation,
  };
}
