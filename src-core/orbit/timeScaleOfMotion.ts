import { norm } from '../math/vec3.ts';
import { EARTH_MU } from './constants.ts';
import type { StateVector } from './Propagator.ts';

/** The seconds in which the state changes by about its own size: a radian of a circular orbit. Steps are a share of it. */
export function timeScaleOfMotion({ position, velocity }: StateVector): number {
  const radius = norm(position);
  return radius / Math.max(norm(velocity), Math.sqrt(EARTH_MU / radius));
}
