import type { Observation } from '../../sensors/Sensor.ts';
import type { Covariance } from './Covariance.ts';
import type { KnownScene, LinearReading, Method, Transition } from './Method.ts';
import { MOTION } from './StateLayout.ts';

/** The extended Kalman filter: derivatives at the estimate. */
export class Extended implements Method {
  private readonly rows: Float64Array;

  constructor(size: number) {
    this.rows = new Float64Array(MOTION * size);
  }

  propagate(covariance: Covariance, transition: Transition): undefined {
    transition.linearise(this.rows.fill(0));
    covariance.transform(this.rows);
  }

  linearise(observation: Observation, scene: KnownScene, reading: Float64Array, out: LinearReading): void {
    observation.predict(out.attitude, scene.sky, reading, out.values);
    observation.slopes(out.slopes);
    observation.variances(scene, out.spread, out.variances);
  }
}
