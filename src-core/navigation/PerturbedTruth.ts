import type { Mission } from '../guidance/Mission.ts';
import { angleProbe, sliceProbe, vectorProbe } from '../history/Probe.ts';
import type { Probes } from '../history/signals.ts';
import { copyInto, fromRotationVectorInto, multiplyInto, rotateBackInto } from '../math/inPlace.ts';
import { copyMotionInto, RATE_OFFSET, type Spacecraft } from '../spacecraft/Spacecraft.ts';
import { Magnetometers } from './Magnetometers.ts';
import { NavigationSolution, type Navigation, type Truth } from './Navigation.ts';
import { NavigationErrors, offsetOf } from './NavigationErrors.ts';
import type { NavigationSettings } from './navigationSchema.ts';
import { offsetProbes } from './offsetProbes.ts';
import { Tachometers } from './Tachometers.ts';

const [POSITION, VELOCITY, ATTITUDE, RATE, SUN, DELTA_V] = (
  ['position', 'velocity', 'attitude', 'rate', 'sun', 'delta_v'] as const
).map(offsetOf);

export interface NavigationContext {
  readonly truth: Mission;
  readonly nominal: Spacecraft;
  readonly step: number;
  readonly seed: number;
  /** The field is costly, and many controllers never read it. */
  readonly needsField: boolean;
}

/** Navigation with no sensors and no filter: the truth plus errors that stand for an estimator's. */
export class PerturbedTruth implements Navigation {
  readonly solution: NavigationSolution;
  readonly exact: boolean;
  private readonly errors: NavigationErrors;
  private readonly magnetometers: Magnetometers;
  private readonly orbit: Mission['orbit'];
  private readonly needsField: boolean;
  private readonly tachometers: Tachometers;
  private readonly turn = new Float64Array(4);

  constructor(settings: NavigationSettings, { truth, nominal, step, seed, needsField }: NavigationContext) {
    this.errors = new NavigationErrors(settings, step, seed);
    this.magnetometers = new Magnetometers(settings.magnetometers, seed);
    this.orbit = truth.orbit;
    this.needsField = needsField;
    this.tachometers = new Tachometers(truth.spacecraft, nominal);

    const { active, values } = this.errors;
    this.exact = active.size === 0;
    const offsets = {
      position: values.subarray(POSITION, POSITION + 3),
      velocity: values.subarray(VELOCITY, VELOCITY + 3),
      sunCorrection: Float64Array.of(1, 0, 0, 0),
    };
    const isOffset = active.has('position') || active.has('velocity') || active.has('sun');
    this.solution = new NavigationSolution(truth.initialState.length, isOffset ? offsets : undefined);
  }

  update(truth: Truth): void {
    const { state } = this.solution;
    const real = truth.state;
    copyMotionInto(real, state);
    this.tachometers.read(real, state);
    if (!this.exact) this.perturb();
    if (this.needsField) this.measureField(truth);
  }

  probes(truth: Truth): Probes {
    const { state, field, offsets } = this.solution;
    const { active, values } = this.errors;
    const probes: Probes = offsets ? offsetProbes(this.orbit, offsets, active) : {};
    if (active.has('attitude')) {
      probes.estimatedAttitude = sliceProbe(state, 0, 4);
      probes.knowledgeError = angleProbe(truth.state, state);
    }
    if (active.has('rate')) probes.estimatedRate = sliceProbe(state, RATE_OFFSET, 3);
    // Nothing here thrusts, so the accumulated Δv is all error.
    if (active.has('delta_v')) probes.estimatedDeltaV = sliceProbe(values, DELTA_V, 3);
    if (!this.magnetometers.perfect) {
      probes.estimatedField = vectorProbe((_t, out) => {
        if (!this.needsField) this.measureField(truth);
        copyInto(field, 0, 3, out, 0);
      });
    }
    return probes;
  }

  private perturb(): void {
    const { turn } = this;
    const { state, offsets } = this.solution;
    const { values } = this.errors;
    this.errors.advance();
    fromRotationVectorInto(values, ATTITUDE, turn);
    multiplyInto(state, turn, state);
    for (let k = 0; k < 3; k++) state[RATE_OFFSET + k] += values[RATE + k];
    if (!offsets) return;
    const { sunCorrection } = offsets;
    fromRotationVectorInto(values, SUN, sunCorrection);
    for (let k = 1; k < 4; k++) sunCorrection[k] = -sunCorrection[k];
  }

  private measureField(truth: Truth): void {
    const { field } = this.solution;
    this.orbit.field(truth.t, field);
    rotateBackInto(truth.state, field, field);
    this.magnetometers.measure(field);
  }
}
