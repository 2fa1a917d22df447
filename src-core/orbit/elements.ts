import { fromAxisAngle, multiply, rotate } from '../math/quaternion.ts';
import { cross, dot, norm, scale, subtract } from '../math/vec3.ts';
import { EARTH_MU } from './constants.ts';
import type { StateVector } from './Propagator.ts';

/** Osculating elements, in metres and radians. A hyperbola has a negative semi-major axis. */
export interface Elements {
  readonly semiMajorAxis: number;
  readonly eccentricity: number;
  readonly inclination: number;
  readonly raan: number;
  readonly argumentOfPerigee: number;
  readonly trueAnomaly: number;
}

export function stateFromElements(elements: Elements): StateVector {
  const { eccentricity, trueAnomaly } = elements;
  const semiLatusRectum = elements.semiMajorAxis * (1 - eccentricity ** 2);
  const plane = multiply(
    multiply(fromAxisAngle([0, 0, 1], elements.raan), fromAxisAngle([1, 0, 0], elements.inclination)),
    fromAxisAngle([0, 0, 1], elements.argumentOfPerigee),
  );
  const [cos, sin] = [Math.cos(trueAnomaly), Math.sin(trueAnomaly)];
  return {
    position: rotate(plane, scale([cos, sin, 0], semiLatusRectum / (1 + eccentricity * cos))),
    velocity: rotate(plane, scale([-sin, eccentricity + cos, 0], Math.sqrt(EARTH_MU / semiLatusRectum))),
  };
}

/** The size and tilt of the conic through a state. An open one has an infinite apogee and period. */
export interface Conic {
  readonly perigeeRadius: number;
  readonly apogeeRadius: number;
  readonly period: number;
  readonly inclination: number;
}

export function conicThrough({ position, velocity }: StateVector): Conic {
  const momentum = cross(position, velocity);
  const eccentricity = norm(
    subtract(scale(cross(velocity, momentum), 1 / EARTH_MU), scale(position, 1 / norm(position))),
  );
  const perigeeRadius = dot(momentum, momentum) / EARTH_MU / (1 + eccentricity);
  const semiMajorAxis = 1 / Math.max(0, 2 / norm(position) - dot(velocity, velocity) / EARTH_MU);
  return {
    perigeeRadius,
    apogeeRadius: 2 * semiMajorAxis - perigeeRadius,
    period: 2 * Math.PI * Math.sqrt(semiMajorAxis ** 3 / EARTH_MU),
    inclination: Math.atan2(Math.hypot(momentum[0], momentum[1]), momentum[2]),
  };
}
