import { cross, dot, norm, scale, subtract, unit, type Vec3 } from '../math/vec3.ts';
import { EARTH_MU } from './constants.ts';
import type { Elements } from './elements.ts';
import type { StateVector } from './Propagator.ts';

/** Under this, an orbit counts as circular or equatorial, and its perigee or node is put where angles start. */
const NEGLIGIBLE = 1e-9;

/** The inverse of `stateFromElements`. Angles are within ±π. */
export function elementsFromState({ position, velocity }: StateVector): Elements {
  const momentum = cross(position, velocity);
  const normal = unit(momentum);
  const toPerigee = subtract(scale(cross(velocity, momentum), 1 / EARTH_MU), unit(position));
  const tilt = Math.hypot(normal[0], normal[1]);
  const node: Vec3 = tilt < NEGLIGIBLE ? [1, 0, 0] : [-normal[1], normal[0], 0];
  const perigee = norm(toPerigee) < NEGLIGIBLE ? node : toPerigee;
  const turn = (from: Vec3, to: Vec3): number => Math.atan2(dot(cross(from, to), normal), dot(from, to));
  return {
    semiMajorAxis: 1 / (2 / norm(position) - dot(velocity, velocity) / EARTH_MU),
    eccentricity: norm(toPerigee),
    inclination: Math.atan2(tilt, normal[2]),
    raan: Math.atan2(node[1], node[0]),
    argumentOfPerigee: turn(node, perigee),
    trueAnomaly: turn(perigee, position),
  };
}
