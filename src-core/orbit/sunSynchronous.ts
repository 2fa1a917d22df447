import { transform } from '../math/mat3.ts';
import { fromAxisAngle, multiply, rotate } from '../math/quaternion.ts';
import { DEGREE } from '../math/units.ts';
import type { Instant } from '../time/Instant.ts';
import { DAY } from '../time/timeScales.ts';
import { EARTH_J2, EARTH_MU, EARTH_RADIUS, KM } from './constants.ts';
import { toGcrf } from './frames.ts';
import type { SunSynchronousSettings } from './orbitSchema.ts';
import type { StateVector } from './Propagator.ts';

/** Of the mean Sun along the equator, in rad/s. */
const SUN_RATE = (2 * Math.PI) / (365.2422 * DAY);

/**
 * The state on the circular orbit whose node keeps pace with the mean Sun. The altitude and the inclination are means,
 * so Brouwer's short-period terms of J2 are added; without them the orbit would be up to 10 km off on average.
 */
export function sunSynchronousState(orbit: SunSynchronousSettings, epoch: Instant): StateVector {
  const meanRadius = EARTH_RADIUS + orbit.altitude_km * KM;
  const meanSpeed = Math.sqrt(EARTH_MU / meanRadius);
  const bulge = EARTH_J2 * (EARTH_RADIUS / meanRadius) ** 2;
  const cos = (-SUN_RATE * meanRadius) / (1.5 * bulge * meanSpeed);
  const sinSquared = 1 - cos * cos;

  // Mean local time is universal time plus longitude, and the count since J2000 began at noon.
  const ascendingHours = orbit.local_time_h + (orbit.node === 'descending' ? 12 : 0);
  const universalDays = 0.5 + (epoch.secondsSinceJ2000('UT1') % DAY) / DAY;
  const nodeLongitude = 2 * Math.PI * (ascendingHours / 24 - universalDays);

  const latitudeArgument = orbit.argument_of_latitude_deg * DEGREE;
  const [even, odd] = [bulge * Math.cos(2 * latitudeArgument), bulge * Math.sin(2 * latitudeArgument)];
  const steady = 0.75 * bulge * (3 * cos * cos - 1);
  const radius = meanRadius * (1 - steady + 0.25 * sinSquared * even);
  const climb = -0.5 * meanSpeed * sinSquared * odd;
  const along = meanSpeed * (1 + steady + 0.5 * sinSquared * even);
  const axes = [
    fromAxisAngle([0, 0, 1], nodeLongitude + 0.75 * cos * odd),
    fromAxisAngle([1, 0, 0], Math.acos(cos) + 0.75 * cos * Math.sqrt(sinSquared) * even),
    fromAxisAngle([0, 0, 1], latitudeArgument - 0.125 * (7 * cos * cos - 1) * odd),
  ].reduce(multiply);
  const earthAxes = toGcrf('ITRF', epoch);
  return {
    position: transform(earthAxes, rotate(axes, [radius, 0, 0])),
    velocity: transform(earthAxes, rotate(axes, [climb, along, 0])),
  };
}
