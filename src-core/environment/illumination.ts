import { clamp } from '../math/units.ts';
import { EARTH_RADIUS, SUN_RADIUS } from '../orbit/constants.ts';

/** The share of the Sun's disc that a spherical Earth leaves visible. Both positions are from the Earth's centre. */
export function illumination(position: ArrayLike<number>, sun: ArrayLike<number>): number {
  const x = sun[0] - position[0];
  const y = sun[1] - position[1];
  const z = sun[2] - position[2];
  const towardsEarth = -(x * position[0] + y * position[1] + z * position[2]);
  if (towardsEarth <= 0) return 1;
  const sunDistance = Math.sqrt(x * x + y * y + z * z);
  const earthDistance = Math.sqrt(position[0] ** 2 + position[1] ** 2 + position[2] ** 2);

  // The apparent radii a and b of the two discs, and the angle c between their centres. The usual cases need no angle.
  const sinA = SUN_RADIUS / sunDistance;
  const sinB = Math.min(1, EARTH_RADIUS / earthDistance);
  const cosC = Math.min(1, towardsEarth / (sunDistance * earthDistance));
  const cosines = Math.sqrt((1 - sinA * sinA) * (1 - sinB * sinB));
  if (cosC <= cosines - sinA * sinB) return 1;
  if (cosC >= cosines + sinA * sinB && sinB >= sinA) return 0;
  const a = Math.asin(sinA);
  const b = Math.asin(sinB);
  const c = Math.acos(cosC);
  if (c <= a - b) return 1 - (b / a) ** 2;
  const toChord = (c * c + a * a - b * b) / (2 * c);
  const sectors = a * a * Math.acos(clamp(toChord / a, -1, 1)) + b * b * Math.acos(clamp((c - toChord) / b, -1, 1));
  const hidden = sectors - c * Math.sqrt(Math.max(0, a * a - toChord * toChord));
  return clamp(1 - hidden / (Math.PI * a * a), 0, 1);
}
