import { InputError } from '../input/InputError.ts';
import { DEGREE } from '../math/units.ts';
import { add, norm, subtract } from '../math/vec3.ts';
import type { Instant } from '../time/Instant.ts';
import { DAY } from '../time/timeScales.ts';
import { EARTH_MU } from './constants.ts';
import { elementsFromState } from './elementsFromState.ts';
import type { MeanElements } from './orbitSchema.ts';
import type { StateVector } from './Propagator.ts';
import { Sgp4Propagator } from './Sgp4Propagator.ts';

const ITERATIONS = 20;
/** Metres. SGP4 has no eccentricity under 1e-6, which can leave a few tens of metres. */
const LARGEST_MISS = 100;

const degrees = (angle: number): number => (angle / DEGREE + 360) % 360;

function takenAsMean(state: StateVector, epoch: Instant): MeanElements {
  const { semiMajorAxis, eccentricity, inclination, raan, argumentOfPerigee, trueAnomaly } = elementsFromState(state);
  if (!(eccentricity < 1)) throw new InputError('mean elements describe only closed orbits');
  const eccentricAnomaly = Math.atan2(
    Math.sqrt(1 - eccentricity ** 2) * Math.sin(trueAnomaly),
    eccentricity + Math.cos(trueAnomaly),
  );
  return {
    type: 'omm',
    epoch: epoch.toIso(),
    mean_motion_rev_day: (Math.sqrt(EARTH_MU / semiMajorAxis ** 3) * DAY) / (2 * Math.PI),
    eccentricity,
    inclination_deg: inclination / DEGREE,
    raan_deg: degrees(raan),
    argument_of_perigee_deg: degrees(argumentOfPerigee),
    mean_anomaly_deg: degrees(eccentricAnomaly - eccentricity * Math.sin(eccentricAnomaly)),
    bstar_per_earth_radius: 0,
  };
}

/**
 * The mean elements, without drag, from which SGP4 gives this state at their epoch. The iteration corrects a state
 * and not the elements, which are singular for circular and equatorial orbits.
 */
export function fitMeanElements(wanted: StateVector, epoch: Instant): MeanElements {
  let trial = wanted;
  for (let i = 1; ; i++) {
    const elements = takenAsMean(trial, epoch);
    const { position, velocity } = new Sgp4Propagator(elements, epoch, 1).stateAt(0);
    const miss = subtract(wanted.position, position);
    if (i === ITERATIONS) {
      if (norm(miss) < LARGEST_MISS) return elements;
      throw new InputError('no mean elements were found that give this position and velocity');
    }
    trial = { position: add(trial.position, miss), velocity: add(trial.velocity, subtract(wanted.velocity, velocity)) };
  }
}
