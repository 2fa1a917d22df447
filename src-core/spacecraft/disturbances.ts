import type { Orbit } from '../environment/Orbit.ts';
import { addCross, dot3, rotateBackInto, transformInto } from '../math/inPlace.ts';
import { transform, type Mat3 } from '../math/mat3.ts';
import { scale, type Vec3 } from '../math/vec3.ts';
import { ASTRONOMICAL_UNIT, EARTH_MU, EARTH_RATE, SOLAR_FLUX } from '../orbit/constants.ts';
import type { Face } from './Spacecraft.ts';

const SOLAR_PRESSURE = SOLAR_FLUX / 299792458;

/** A torque that depends on the attitude through one inertial vector, such as the nadir or the wind. */
export interface Disturbance {
  /** Present if the torque is fixed in the body, which spares an integrator the rest. */
  readonly steady?: Vec3;
  /** That vector in GCRF, scaled so that it carries the torque's strength. */
  driver(t: number, out: Float64Array): void;
  /** Adds the torque, given the driver in body axes. */
  addTorque(v: Float64Array, out: Float64Array): void;
  /** Adds the torque's derivative along `dv`, a turn of the driver. */
  addVariation(v: Float64Array, dv: Float64Array, out: Float64Array): void;
}

const vector = (values: Vec3 = [0, 0, 0]): Float64Array => Float64Array.from(values);

function rescale(v: Float64Array, factor: number): void {
  for (let i = 0; i < 3; i++) v[i] *= factor;
}

/** The torque of one disturbance at a state, in body axes. `driver` is scratch space. */
export function disturbanceTorque(
  disturbance: Disturbance,
  t: number,
  state: Float64Array,
  driver: Float64Array,
  out: Float64Array,
): void {
  disturbance.driver(t, driver);
  rotateBackInto(state, driver, driver);
  out[0] = out[1] = out[2] = 0;
  disturbance.addTorque(driver, out);
}

/** 3μ/r³ · n × Jn */
export function gravityGradient(orbit: Orbit, inertia: Mat3): Disturbance {
  const matrix = Float64Array.from(inertia.flat());
  const product = vector();
  const addProduct = (a: Float64Array, b: Float64Array, out: Float64Array): void => {
    transformInto(matrix, b, product);
    addCross(a, product, 1, out);
  };
  return {
    driver(t, out) {
      orbit.position(t, out);
      const squared = dot3(out, out);
      rescale(out, Math.sqrt((3 * EARTH_MU) / Math.sqrt(squared)) / squared);
    },
    addTorque: (v, out) => addProduct(v, v, out),
    addVariation(v, dv, out) {
      addProduct(dv, v, out);
      addProduct(v, dv, out);
    },
  };
}

/** The velocity through the air, which turns with the Earth, times √(ρ/2). */
function wind(orbit: Orbit): Disturbance['driver'] {
  const spin = vector(scale(transform(orbit.earthFixedToInertial(0), [0, 0, 1]), EARTH_RATE));
  const position = vector();
  return (t, out) => {
    orbit.position(t, position);
    orbit.velocity(t, out);
    addCross(spin, position, -1, out);
    rescale(out, Math.sqrt(orbit.density(t) / 2));
  };
}

/** The direction to the Sun times √P. */
function sunlight(orbit: Orbit): Disturbance['driver'] {
  return (t, out) => {
    orbit.sun(t, out);
    rescale(out, (Math.sqrt(SOLAR_PRESSURE * orbit.illumination(t)) * ASTRONOMICAL_UNIT) / orbit.sunDistance(t));
  };
}

/** Each face that the driver v meets feels −(n·v) [along · v + (mirror · n·v + scatter · ‖v‖) n]. */
function pressureOnFaces(
  driver: Disturbance['driver'],
  faces: readonly Face[],
  coefficients: (face: Face) => { along: number; mirror: number; scatter: number },
): Disturbance {
  const plates = faces.map((face) => ({
    ...coefficients(face),
    normal: vector(face.normal),
    lever: vector(scale(face.arm, -face.area)),
  }));
  return {
    driver,
    addTorque(v, out) {
      const size = Math.sqrt(dot3(v, v));
      for (const { along, mirror, scatter, normal, lever } of plates) {
        const facing = dot3(normal, v);
        if (facing <= 0) continue;
        addCross(lever, v, facing * along, out);
        addCross(lever, normal, facing * (mirror * facing + scatter * size), out);
      }
    },
    addVariation(v, dv, out) {
      const size = Math.sqrt(dot3(v, v));
      for (const { along, mirror, scatter, normal, lever } of plates) {
        const facing = dot3(normal, v);
        if (facing <= 0) continue;
        const change = dot3(normal, dv);
        addCross(lever, v, change * along, out);
        addCross(lever, dv, facing * along, out);
        addCross(lever, normal, change * (2 * mirror * facing + scatter * size), out);
      }
    },
  };
}

export function drag(orbit: Orbit, faces: readonly Face[]): Disturbance {
  return pressureOnFaces(wind(orbit), faces, (face) => ({ along: face.dragCoefficient, mirror: 0, scatter: 0 }));
}

export function solarPressure(orbit: Orbit, faces: readonly Face[]): Disturbance {
  return pressureOnFaces(sunlight(orbit), faces, ({ specular, diffuse }) => ({
    along: 1 - specular,
    mirror: 2 * specular,
    scatter: (2 / 3) * diffuse,
  }));
}

/** −‖v‖ (coefficient × v) */
function lumped(driver: Disturbance['driver'], coefficient: Vec3): Disturbance {
  const lever = vector(coefficient);
  return {
    driver,
    addTorque: (v, out) => addCross(lever, v, -Math.sqrt(dot3(v, v)), out),
    addVariation: (v, dv, out) => addCross(lever, dv, -Math.sqrt(dot3(v, v)), out),
  };
}

export function lumpedDrag(orbit: Orbit, coefficient: Vec3): Disturbance {
  return lumped(wind(orbit), coefficient);
}

export function lumpedSolarPressure(orbit: Orbit, coefficient: Vec3): Disturbance {
  return lumped(sunlight(orbit), coefficient);
}

export function residualDipole(orbit: Orbit, dipole: Vec3): Disturbance {
  const moment = vector(dipole);
  return {
    driver: (t, out) => orbit.field(t, out),
    addTorque: (v, out) => addCross(moment, v, 1, out),
    addVariation: (_v, dv, out) => addCross(moment, dv, 1, out),
  };
}

export function constantTorque(torque: Vec3): Disturbance {
  return {
    steady: torque,
    driver: (_t, out) => void (out[0] = out[1] = out[2] = 0),
    addTorque(_v, out) {
      for (let i = 0; i < 3; i++) out[i] += torque[i];
    },
    addVariation: () => undefined,
  };
}
