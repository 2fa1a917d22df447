import type { Orbit } from '../environment/Orbit.ts';
import type { Probes } from '../history/signals.ts';
import type { Problem } from '../input/InputError.ts';
import type { Sensor } from '../sensors/Sensor.ts';
import type { Disturbance } from '../spacecraft/disturbances.ts';
import type { Spacecraft } from '../spacecraft/Spacecraft.ts';

/** What an estimator is built for. It holds neither the true spacecraft nor the initial state. */
export interface EstimatorContext {
  readonly spacecraft: Spacecraft;
  readonly orbit: Orbit;
  /** As they are specified: the sizes of their errors, not the errors themselves. */
  readonly sensors: readonly Sensor[];
  /** Those that follow from the nominal spacecraft, such as the gravity gradient. */
  readonly disturbances: readonly Disturbance[];
  /** The usual number of seconds between frames. */
  readonly step: number;
}

/** All that reaches an estimator at one time. The arrays are filled anew for each frame. */
export interface SensorFrame {
  readonly t: number;
  /** What has just arrived from each sensor, in SI units; NaN if nothing has. */
  readonly readings: readonly Float64Array[];
  /** Those that were sent for the time since the last frame, in command order. */
  readonly commands: Float64Array;
  /** As the tachometers give them; NaN where there is no reading. */
  readonly wheelMomenta: Float64Array;
}

export interface Estimator {
  /** Body to GCRF, scalar first. */
  readonly attitude: Float64Array;
  /** In body axes, in rad/s. */
  readonly rate: Float64Array;
  /** Of the attitude error about the body axes: 3×3, in rad². */
  readonly covariance?: Float64Array;
  /** The field in body axes, for the controller. If it is absent, the modelled field is turned by `attitude`. */
  readonly field?: Float64Array;
  /** Any other signals that it records. */
  readonly probes?: Probes;
  /** Brings the estimate up to the frame's time. Frames come in order of time. */
  update(frame: SensorFrame): void;
  /** What it has noticed so far. */
  warnings?(): Problem[];
}

export type EstimatorFactory = (context: EstimatorContext) => Estimator;
