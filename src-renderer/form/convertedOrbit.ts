import { InputError } from '../../src-core/input/InputError.ts';
import type { Json, JsonObject } from '../../src-core/input/json.ts';
import { parseFields } from '../../src-core/input/parseFields.ts';
import { DEGREE } from '../../src-core/math/units.ts';
import { buildPropagator } from '../../src-core/orbit/buildPropagator.ts';
import { KM } from '../../src-core/orbit/constants.ts';
import { elementsFromState } from '../../src-core/orbit/elementsFromState.ts';
import { fitMeanElements } from '../../src-core/orbit/fitMeanElements.ts';
import { orbitSchema } from '../../src-core/orbit/orbitSchema.ts';
import { parseTle } from '../../src-core/orbit/parseTle.ts';
import type { StateVector } from '../../src-core/orbit/Propagator.ts';
import { Instant } from '../../src-core/time/Instant.ts';

/** The two parts of a scenario that say where it is. The rest may be wrong. */
type Placed = Partial<Record<'start' | 'orbit', unknown>>;

const tidy = (value: number, decimals: number): number => Number(value.toFixed(decimals)) + 0;
const degrees = (angle: number): number => tidy(tidy(angle / DEGREE + 360, 6) % 360, 6);

/** Throws an InputError if the start or the orbit is wrong. */
export function stateAtStart({ start, orbit }: Placed): StateVector {
  return buildPropagator(parseFields(orbitSchema, orbit), Instant.parse(String(start)), 1).propagator.stateAt(0);
}

function asElements(state: StateVector): JsonObject {
  const elements = elementsFromState(state);
  return {
    semi_major_axis_km: tidy(elements.semiMajorAxis / KM, 5),
    eccentricity: tidy(elements.eccentricity, 9),
    inclination_deg: tidy(elements.inclination / DEGREE, 7),
    raan_deg: degrees(elements.raan),
    argument_of_perigee_deg: degrees(elements.argumentOfPerigee),
    true_anomaly_deg: degrees(elements.trueAnomaly),
  };
}

/** The orbit at the start, written in another form. Throws an InputError that says why, if it cannot be. */
export function convertedOrbit(placed: Placed, type: Json | undefined): JsonObject {
  const state = stateAtStart(placed);
  const orbit = parseFields(orbitSchema, placed.orbit);
  const propagation = 'propagator' in orbit && orbit.propagator === 'kepler' && { propagator: 'kepler' };
  switch (type) {
    case 'state':
      return {
        type,
        position_km: state.position.map((value) => tidy(value / KM, 7)),
        velocity_km_s: state.velocity.map((value) => tidy(value / KM, 10)),
        ...propagation,
      };
    case 'elements':
      return { type, ...asElements(state), ...propagation };
    case 'omm': {
      if (orbit.type === 'tle') return parseTle(...(orbit.lines.slice(-2) as [string, string])).elements;
      const fitted = Object.entries(fitMeanElements(state, Instant.parse(String(placed.start))));
      return Object.fromEntries(
        fitted.map(([key, value]) => [key, typeof value === 'number' ? tidy(value, 9) : value]),
      );
    }
    default:
      throw new InputError('this form cannot hold the present orbit');
  }
}
