import type { Orbit } from '../environment/Orbit.ts';
import type { Estimator, SensorFrame } from '../estimation/Estimator.ts';
import { estimatorProbes } from '../estimation/estimatorProbes.ts';
import { angleProbe, scalarProbe, sliceProbe, vectorProbe } from '../history/Probe.ts';
import type { Probes } from '../history/signals.ts';
import {
  copyInto,
  dot3,
  invertSymmetricInto,
  rotateBackInto,
  rotationBetweenInto,
  transformInto,
} from '../math/inPlace.ts';
import type { Sensor } from '../sensors/Sensor.ts';
import { RATE_OFFSET, WHEEL_OFFSET } from '../spacecraft/Spacecraft.ts';
import { NavigationSolution, type Navigation, type Truth } from './Navigation.ts';
import { offsetProbes } from './offsetProbes.ts';
import { Tachometers } from './Tachometers.ts';
import type { NavigationContext } from './PerturbedTruth.ts';

/** What flight software has to go on: the readings that arrive at each step, and the commands that it sent for the last. */
export interface Telemetry extends Pick<SensorFrame, 'readings' | 'commands'> {
  readonly sensors: readonly Sensor[];
}

/** Navigation by sensors and an estimator. Of the true state, only the wheels' tachometers are read here. */
export class SensedNavigation implements Navigation {
  readonly solution: NavigationSolution;
  readonly exact = false;
  readonly readsSensors = true;
  private readonly estimator: Estimator;
  private readonly orbit: Orbit;
  private readonly needsField: boolean;
  private readonly tachometers: Tachometers;
  private readonly receivers: readonly Sensor[];
  private readonly frame: SensorFrame & { t: number };

  constructor(estimator: Estimator, { sensors, readings, commands }: Telemetry, context: NavigationContext) {
    const { truth, nominal, needsField } = context;
    this.estimator = estimator;
    this.orbit = truth.orbit;
    this.needsField = needsField;
    this.tachometers = new Tachometers(truth.spacecraft, nominal);
    this.receivers = sensors.filter(({ type }) => type === 'gps');
    const offsets = {
      position: new Float64Array(3),
      velocity: new Float64Array(3),
      sunCorrection: Float64Array.of(1, 0, 0, 0),
    };
    this.solution = new NavigationSolution(truth.initialState.length, this.receivers.length > 0 ? offsets : undefined);
    this.frame = { t: 0, readings, commands, wheelMomenta: this.solution.state.subarray(WHEEL_OFFSET) };
  }

  update(truth: Truth): void {
    const { estimator, frame } = this;
    const { state, field } = this.solution;
    frame.t = truth.t;
    this.tachometers.read(truth.state, state);
    estimator.update(frame);
    copyInto(estimator.attitude, 0, 4, state, 0);
    copyInto(estimator.rate, 0, 3, state, RATE_OFFSET);
    if (estimator.field) copyInto(estimator.field, 0, 3, field, 0);
    else if (this.needsField) {
      this.orbit.field(frame.t, field);
      rotateBackInto(state, field, field);
    }
    this.takeFix();
  }

  probes(truth: Truth): Probes {
    const { state, offsets } = this.solution;
    const { covariance } = this.estimator;
    const [error, weighted, inverse] = [new Float64Array(3), new Float64Array(3), new Float64Array(9)];
    const nees =
      covariance &&
      scalarProbe(() => {
        rotationBetweenInto(truth.state, state, error);
        invertSymmetricInto(covariance, inverse);
        transformInto(inverse, error, weighted);
        return dot3(error, weighted);
      });
    return {
      ...estimatorProbes(this.estimator),
      ...(offsets && offsetProbes(this.orbit, offsets, new Set(['position', 'velocity']))),
      ...(nees && { attitudeNees: nees }),
      estimatedAttitude: sliceProbe(state, 0, 4),
      estimatedRate: sliceProbe(state, RATE_OFFSET, 3),
      knowledgeError: angleProbe(truth.state, state),
      knowledgeErrorAxes: vectorProbe((_t, out) => rotationBetweenInto(truth.state, state, out)),
    };
  }

  /** Guidance keeps to the modelled orbit, moved by however much the latest fix differed from it. */
  private takeFix(): void {
    const { receivers, frame, orbit } = this;
    const { offsets } = this.solution;
    for (let i = 0; offsets && i < receivers.length; i++) {
      const reading = frame.readings[receivers[i].index];
      if (Number.isNaN(reading[0])) continue;
      const takenAt = Math.max(0, frame.t - receivers[i].delay);
      orbit.position(takenAt, offsets.position);
      orbit.velocity(takenAt, offsets.velocity);
      for (let k = 0; k < 3; k++) {
        offsets.position[k] = reading[k] - offsets.position[k];
        offsets.velocity[k] = reading[3 + k] - offsets.velocity[k];
      }
      return;
    }
  }
}
