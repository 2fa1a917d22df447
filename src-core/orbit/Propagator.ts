import type { Vec3 } from '../math/vec3.ts';

/** Metres and metres per second, in GCRF unless a name says otherwise. */
export interface StateVector {
  readonly position: Vec3;
  readonly velocity: Vec3;
}

export interface Propagator {
  /** The state t seconds after the start. Where it jumps at t, `side` is a time on the side that is wanted. */
  stateAt(t: number, side?: number): StateVector;
  /** The first time after t at which the motion is not smooth. */
  nextBreak?(t: number): number;
}
