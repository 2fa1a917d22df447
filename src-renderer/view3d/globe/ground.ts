import { EARTH_FLATTENING, EARTH_RADIUS } from '../../../src-core/orbit/constants.ts';
import { add, dot, norm, scale, subtract, type Vec3 } from '../../../src-core/math/vec3.ts';

/** Into the space in which the WGS-84 ellipsoid is the unit sphere. */
export function ontoUnitSphere([x, y, z]: Vec3): Vec3 {
  return [x / EARTH_RADIUS, y / EARTH_RADIUS, z / (EARTH_RADIUS * (1 - EARTH_FLATTENING))];
}

/** How many times `direction` lies between an Earth-fixed point and the ellipsoid; Infinity if the ray misses. */
export function rangeToGround(origin: Vec3, direction: Vec3): number {
  const [from, along] = [ontoUnitSphere(origin), ontoUnitSphere(direction)];
  const [a, b, c] = [dot(along, along), dot(from, along), dot(from, from) - 1];
  const discriminant = b * b - a * c;
  return b >= 0 || discriminant < 0 ? Infinity : Math.max(0, c / (Math.sqrt(discriminant) - b));
}

export function groundHit(origin: Vec3, direction: Vec3): Vec3 | undefined {
  const range = rangeToGround(origin, direction);
  return range === Infinity ? undefined : add(origin, scale(direction, range));
}

/** The point at a height on the way from the Earth's centre to a position. */
export function aboveGround(position: Vec3, height: number): Vec3 {
  return scale(position, 1 / norm(ontoUnitSphere(position)) + height / norm(position));
}

/** A site may lie under the ellipsoid, so one counts as hidden only when the ground comes well before it. */
export function isBehindEarth(eye: Vec3, point: Vec3): boolean {
  return rangeToGround(eye, subtract(norm(ontoUnitSphere(point)) < 1 ? aboveGround(point, 0) : point, eye)) < 1 - 1e-6;
}
