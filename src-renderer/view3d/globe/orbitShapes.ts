import { illumination } from '../../../src-core/environment/illumination.ts';
import { add, cross, dot, norm, scale, subtract, unit, type Vec3 } from '../../../src-core/math/vec3.ts';
import { EARTH_MU } from '../../../src-core/orbit/constants.ts';
import { stretchesWhere } from '../scene/stretchesWhere.ts';
import type { Line } from '../scene/Shape.ts';
import type { Moment } from './Moment.ts';
import { PALETTE } from './palette.ts';

const SEGMENTS = 240;
/** An open orbit is drawn out to this multiple of the present radius. */
const FARTHEST = 30;

/** The conic that touches the path now, from half a turn behind to half a turn ahead. A run seldom covers a whole one. */
export function osculatingOrbit(position: Vec3, velocity: Vec3): Vec3[] {
  const momentum = cross(position, velocity);
  const [radial, ahead] = [unit(position), unit(cross(momentum, position))];
  const eccentricity = subtract(scale(cross(velocity, momentum), 1 / EARTH_MU), radial);
  const semiLatusRectum = dot(momentum, momentum) / EARTH_MU;
  const side = (sense: number): Vec3[] => {
    const points: Vec3[] = [];
    for (let i = 1; i <= SEGMENTS / 2; i++) {
      const angle = (sense * 2 * Math.PI * i) / SEGMENTS;
      const direction = add(scale(radial, Math.cos(angle)), scale(ahead, Math.sin(angle)));
      const radius = semiLatusRectum / (1 + dot(eccentricity, direction));
      if (!(radius > 0 && radius < FARTHEST * norm(position))) break;
      points.push(scale(direction, radius));
    }
    return points;
  };
  return [...side(-1).reverse(), position, ...side(1)];
}

/** Solid in sunlight, dashed in the Earth's shadow. */
export function orbitShapes({ position, velocity, sun, time, world }: Moment): Line[] {
  const points = osculatingOrbit(position, velocity);
  const sunPosition = add(position, scale(sun, world.mission.orbit.sunDistance(time)));
  const isLit = (point: Vec3): boolean => illumination(point, sunPosition) >= 0.5;
  const lit = { colour: PALETTE.orbit, width: 1.2, opacity: 0.55 };
  const dark = { colour: PALETTE.orbitInShadow, width: 1.6, dashed: true };
  return [
    ...stretchesWhere(points, isLit).map((part): Line => ({ kind: 'line', points: part, ...lit })),
    ...stretchesWhere(points, (point) => !isLit(point)).map((part): Line => ({ kind: 'line', points: part, ...dark })),
  ];
}
