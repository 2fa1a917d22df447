import type { Observation, Scene } from '../../sensors/Sensor.ts';
import type { Covariance } from './Covariance.ts';

/** How an error in the state carries over a step that has just been taken. Only the motion's error changes. */
export interface Transition {
  /** Writes the motion's six rows of the transition matrix, as long as a covariance's, over zeros. */
  linearise(rows: Float64Array): void;
  /** The same without linearising: the motion's error after the step, from the whole error before it. */
  carry(error: Float64Array, out: Float64Array): void;
}

/** A sensor's rows, taken as linear in the attitude error about one attitude. */
export class LinearReading {
  /** What it is taken about: the sensor's attitude and the covariance of that. */
  attitude: Float64Array = new Float64Array(4);
  readonly spread = new Float64Array(9);
  readonly values = new Float64Array(3);
  readonly slopes = new Float64Array(9);
  readonly variances = new Float64Array(3);
}

export type KnownScene = Pick<Scene, 'sky' | 'dipole'>;

/** How a filter passes a covariance through what is not linear: all that sets the MEKF and the UKF apart. */
export interface Method {
  /** Carries the covariance over a step, without its noise. Returns the shift in the motion's mean, if it finds one. */
  propagate(covariance: Covariance, transition: Transition): Float64Array | undefined;
  linearise(observation: Observation, scene: KnownScene, reading: Float64Array, out: LinearReading): void;
}
