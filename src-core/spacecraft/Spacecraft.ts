import type { Mat3 } from '../math/mat3.ts';
import type { Vec3 } from '../math/vec3.ts';

/** A magnetorquer (limit in A·m²), a wheel or an ideal torquer (N·m; Infinity if it has no limit). */
export interface Actuator {
  readonly axis: Vec3;
  readonly maxCommand: number;
  /** The watts that its largest command draws; none if left out. */
  readonly fullPower?: number;
}

export interface Wheel extends Actuator {
  readonly maxMomentum: number;
  readonly inertia: number;
  /** Seconds from the start at which it stops taking commands: 0 if it is not available, Infinity if it never fails. */
  readonly failsAt: number;
  /** The watts that it draws whenever it is on. */
  readonly idlePower?: number;
  readonly coulombFriction: number;
  readonly viscousFriction: number;
  readonly voltage?: { readonly min: number; readonly max: number; readonly gain: number };
}

export interface Face {
  readonly area: number;
  readonly normal: Vec3;
  /** From the centre of mass to the face's centre. */
  readonly arm: Vec3;
  readonly dragCoefficient: number;
  readonly specular: number;
  readonly diffuse: number;
}

/** In watts and joules. */
export interface Power {
  /** The effective area is the area times the efficiency. */
  readonly panels: readonly { readonly normal: Vec3; readonly effectiveArea: number }[];
  readonly baseLoad: number;
  readonly capacity: number;
  readonly initialCharge: number;
  readonly leastCharge: number;
}

/** In SI units and body axes, with every axis normalised. */
export interface Spacecraft {
  /** Includes the wheels. */
  readonly inertia: Mat3;
  readonly axes: ReadonlyMap<string, Vec3>;
  readonly rods: readonly Actuator[];
  readonly wheels: readonly Wheel[];
  readonly torquers: readonly Actuator[];
  readonly residualDipole: Vec3;
  readonly faces: readonly Face[];
  readonly power?: Power;
}

/** A state is the quaternion (body to inertial), then the body rate, then each wheel's momentum relative to the body. */
export const RATE_OFFSET = 4;
export const WHEEL_OFFSET = 7;

/** Of the state that begins at `at`. */
export function squaredRateOf(states: Float64Array, at = 0): number {
  const rate = at + RATE_OFFSET;
  return states[rate] ** 2 + states[rate + 1] ** 2 + states[rate + 2] ** 2;
}

/** Copies a state's attitude and rate. It is written out, since a loop takes three times as long. */
// prettier-ignore
export function copyMotionInto(state: Float64Array, out: Float64Array): void {
  out[0] = state[0]; out[1] = state[1]; out[2] = state[2]; out[3] = state[3];
  out[4] = state[4]; out[5] = state[5]; out[6] = state[6];
}
