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

/** Whether its reading depends on the attitude now. A cell's in the dark does not. */
export function isTelling({ isUsable, observation, scene }: Channel): boolean {
  return isUsable && (observation.direction === undefined || observation.direction(scene.sky) !== undefined);
}
