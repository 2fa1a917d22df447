import type { Observation, Sensor } from '../../sensors/Sensor.ts';
import type { KnownScene } from './Method.ts';

/** A sensor that says something of the attitude, with what it has to say at this frame. */
export interface Channel {
  readonly sensor: Sensor;
  readonly observation: Observation;
  readonly reading: Float64Array;
  /** At the time at which the reading was taken. */
  readonly scene: KnownScene;
  isUsable: boolean;
}
