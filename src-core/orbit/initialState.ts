import { InputError, type FieldPath } from '../input/InputError.ts';
import { DEGREE } from '../math/units.ts';
import { dot, norm, scale } from '../math/vec3.ts';
import { EARTH_MU, EARTH_RADIUS, KM } from './constants.ts';
import { conicThrough, stateFromElements } from './elements.ts';
import type { OsculatingOrbitSettings } from './orbitSchema.ts';
import type { StateVector } from './Propagator.ts';

/** Beyond this the Sun, not the Earth, holds a spacecraft. */
const FARTHEST = 1.5e9;
const FASTEST = 100 * KM;

const km = (metres: number): string => `${Number((metres / KM).toPrecision(6))} km`;
const speed = (metresPerSecond: number): string => `${Number((metresPerSecond / KM).toPrecision(4))} km/s`;

function refuse(path: FieldPath, message: string): never {
  throw new InputError({ path, message });
}

function checkDistance(distance: number, path: FieldPath): void {
  if (distance > FARTHEST) {
    refuse(path, `${km(distance)} is far beyond the Moon; it looks like metres, but the unit is kilometres`);
  }
  if (distance < EARTH_RADIUS) {
    const cure = `it counts from the Earth's centre, so an altitude of ${km(distance)} is ${km(distance + EARTH_RADIUS)}`;
    refuse(path, `${km(distance)} is inside the Earth; ${cure}`);
  }
}

/** Refuses a position or a velocity that is in the wrong unit, or inside the Earth. */
export function checkStateVector(state: StateVector, positionPath: FieldPath, velocityPath: FieldPath): void {
  checkDistance(norm(state.position), positionPath);
  if (norm(state.velocity) > FASTEST) {
    refuse(velocityPath, `${speed(norm(state.velocity))} is too fast; it looks like m/s, but the unit is km/s`);
  }
}

function fromElements(orbit: Extract<OsculatingOrbitSettings, { type: 'elements' }>): StateVector {
  const { eccentricity } = orbit;
  const semiMajorAxis = orbit.semi_major_axis_km * KM;
  const trueAnomaly = orbit.true_anomaly_deg * DEGREE;
  if (eccentricity === 1) refuse(['eccentricity'], 'a parabola has no semi-major axis; give a position and velocity');
  if (eccentricity > 1 && semiMajorAxis >= 0) {
    refuse(['eccentricity'], 'must be under 1 for a closed orbit; a hyperbola needs a negative semi-major axis');
  }
  if (eccentricity < 1 && semiMajorAxis <= 0) refuse(['semi_major_axis_km'], 'must be above zero for a closed orbit');
  if (eccentricity < 1) checkDistance(semiMajorAxis, ['semi_major_axis_km']);
  if (1 + eccentricity * Math.cos(trueAnomaly) <= 1e-6) {
    refuse(['true_anomaly_deg'], 'lies beyond the asymptote of this orbit');
  }
  const perigee = semiMajorAxis * (1 - eccentricity);
  if (perigee < EARTH_RADIUS) {
    const cure = 'lower the eccentricity or raise the semi-major axis';
    refuse(['eccentricity'], `puts the perigee ${km(EARTH_RADIUS - perigee)} inside the Earth; ${cure}`);
  }
  const state = stateFromElements({
    semiMajorAxis,
    eccentricity,
    inclination: orbit.inclination_deg * DEGREE,
    raan: orbit.raan_deg * DEGREE,
    argumentOfPerigee: orbit.argument_of_perigee_deg * DEGREE,
    trueAnomaly,
  });
  checkStateVector(state, ['semi_major_axis_km'], ['eccentricity']);
  return state;
}

/** The state at the orbit's epoch. One that no satellite could have is refused, with paths from the orbit. */
export function initialState(orbit: OsculatingOrbitSettings): StateVector {
  if (orbit.type === 'elements') return fromElements(orbit);
  const state = { position: scale(orbit.position_km, KM), velocity: scale(orbit.velocity_km_s, KM) };
  checkStateVector(state, ['position_km'], ['velocity_km_s']);
  const { perigeeRadius, period } = conicThrough(state);
  const leavingForGood = period === Infinity && dot(state.position, state.velocity) > 0;
  if (perigeeRadius < EARTH_RADIUS && !leavingForGood) {
    const circular = speed(Math.sqrt(EARTH_MU / norm(state.position)));
    const cure = `a circular orbit here needs ${circular} at right angles to the position, in inertial axes`;
    refuse(['velocity_km_s'], `puts the perigee ${km(EARTH_RADIUS - perigeeRadius)} inside the Earth; ${cure}`);
  }
  return state;
}
