import { Body, GeoMoon, HelioVector } from 'astronomy-engine';
import { scale, type Vec3 } from '../math/vec3.ts';
import { astronomyTime } from '../orbit/astronomyTime.ts';
import { ASTRONOMICAL_UNIT } from '../orbit/constants.ts';
import type { Instant } from '../time/Instant.ts';

/** Geometric, in metres from the Earth's centre, in GCRF. */
export function sunPosition(instant: Instant): Vec3 {
  const { x, y, z } = HelioVector(Body.Earth, astronomyTime(instant.secondsSinceJ2000('TT')));
  return scale([x, y, z], -ASTRONOMICAL_UNIT);
}

/** Geometric, in metres from the Earth's centre, in GCRF. */
export function moonPosition(instant: Instant): Vec3 {
  const { x, y, z } = GeoMoon(astronomyTime(instant.secondsSinceJ2000('TT')));
  return scale([x, y, z], ASTRONOMICAL_UNIT);
}
