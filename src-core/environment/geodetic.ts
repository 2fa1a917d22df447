import { add, scale, type Vec3 } from '../math/vec3.ts';
import { EARTH_FLATTENING, EARTH_RADIUS } from '../orbit/constants.ts';

/** A place on WGS-84, in radians and metres. */
export interface Geodetic {
  readonly latitude: number;
  readonly longitude: number;
  readonly altitude: number;
}

const ECCENTRICITY_SQUARED = EARTH_FLATTENING * (2 - EARTH_FLATTENING);

/** From the surface to the polar axis, along the vertical. */
function normalLength(latitude: number): number {
  return EARTH_RADIUS / Math.sqrt(1 - ECCENTRICITY_SQUARED * Math.sin(latitude) ** 2);
}

export function geodeticToEarthFixed({ latitude, longitude, altitude }: Geodetic): Vec3 {
  const normal = normalLength(latitude);
  const fromAxis = (normal + altitude) * Math.cos(latitude);
  const z = (normal * (1 - ECCENTRICITY_SQUARED) + altitude) * Math.sin(latitude);
  return [fromAxis * Math.cos(longitude), fromAxis * Math.sin(longitude), z];
}

export function earthFixedToGeodetic([x, y, z]: Vec3): Geodetic {
  const fromAxis = Math.hypot(x, y);
  let latitude = Math.atan2(z, fromAxis);
  let lifted = z;
  // Each round gains over two digits.
  for (let round = 0; round < 6; round++) {
    lifted = z + ECCENTRICITY_SQUARED * normalLength(latitude) * Math.sin(latitude);
    latitude = Math.atan2(lifted, fromAxis);
  }
  return { latitude, longitude: Math.atan2(y, x), altitude: Math.hypot(fromAxis, lifted) - normalLength(latitude) };
}

/** A vector's geocentric components (r up, θ south, φ east) at an Earth-fixed position, as Earth-fixed ones. */
export function geocentricToEarthFixed([up, south, east]: Vec3, [x, y, z]: Vec3): Vec3 {
  const colatitude = Math.atan2(Math.hypot(x, y), z);
  const longitude = Math.atan2(y, x);
  const [cos, sin] = [Math.cos(colatitude), Math.sin(colatitude)];
  const outwards: Vec3 = [Math.cos(longitude), Math.sin(longitude), 0];
  return add(scale(outwards, up * sin + south * cos), [
    -east * outwards[1],
    east * outwards[0],
    up * cos - south * sin,
  ]);
}
