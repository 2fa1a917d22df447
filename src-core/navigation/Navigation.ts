import type { Mission } from '../guidance/Mission.ts';
import type { NavigationOffsets } from '../guidance/NavigationOffsets.ts';
import { fromRotationVectorInto, multiplyInto, rotateBackInto } from '../math/inPlace.ts';
import { RATE_OFFSET, WHEEL_OFFSET, type Spacecraft } from '../spacecraft/Spacecraft.ts';
import { Magnetometers } from './Magnetometers.ts';
import { NavigationErrors, offsetOf } from './NavigationErrors.ts';
import type { NavigationSettings } from './navigationSchema.ts';

const [POSITION, VELOCITY, ATTITUDE, RATE, SUN, DELTA_V] = (
  ['position', 'velocity', 'attitude', 'rate', 'sun', 'delta_v'] as const
).map(offsetOf);

/** The wall between the truth and the flight software: what the spacecraft believes about itself. */
export class Navigation {
  readonly state: Float64Array;
  /** In body axes. */
  readonly field = new Float64Array(3);
  /** The accumulated Δv. Nothing here thrusts, so it is all error. */
  readonly deltaV: Float64Array;
  /** Absent if position, velocity and the Sun are known exactly. */
  readonly offsets?: NavigationOffsets;
  readonly errors: NavigationErrors;
  readonly magnetometers: Magnetometers;
  private readonly orbit: Mission['orbit'];
  /** Tachometers read speeds, so the believed momentum rests on the nominal inertia of each rotor. */
  private readonly momentumScales: Float64Array;
  private readonly turn = new Float64Array(4);
  private readonly exact: boolean;

  constructor(settings: NavigationSettings, truth: Mission, nominal: Spacecraft, step: number, seed: number) {
    this.errors = new NavigationErrors(settings, step, seed);
    this.magnetometers = new Magnetometers(settings.magnetometers, seed);
    this.orbit = truth.orbit;
    this.state = new Float64Array(truth.initialState.length);
    this.momentumScales = Float64Array.from(
      nominal.wheels,
      (wheel, i) => wheel.inertia / truth.spacecraft.wheels[i].inertia,
    );

    const { active, values } = this.errors;
    this.exact = active.size === 0;
    this.deltaV = values.subarray(DELTA_V, DELTA_V + 3);
    if (active.has('position') || active.has('velocity') || active.has('sun')) {
      this.offsets = {
        position: values.subarray(POSITION, POSITION + 3),
        velocity: values.subarray(VELOCITY, VELOCITY + 3),
        sunCorrection: Float64Array.of(1, 0, 0, 0),
      };
    }
  }

  /** Call once for each step, the first too. */
  update(truth: Float64Array): void {
    const { state, momentumScales, turn } = this;
    for (let i = 0; i < WHEEL_OFFSET; i++) state[i] = truth[i];
    for (let i = 0; i < momentumScales.length; i++)
      state[WHEEL_OFFSET + i] = momentumScales[i] * truth[WHEEL_OFFSET + i];
    if (this.exact) return;

    const { values } = this.errors;
    this.errors.advance();
    fromRotationVectorInto(values, ATTITUDE, turn);
    multiplyInto(state, turn, state);
    for (let k = 0; k < 3; k++) state[RATE_OFFSET + k] += values[RATE + k];
    if (!this.offsets) return;
    const { sunCorrection } = this.offsets;
    fromRotationVectorInto(values, SUN, sunCorrection);
    for (let k = 1; k < 4; k++) sunCorrection[k] = -sunCorrection[k];
  }

  /** Apart from `update`, as the field is costly and many runs never need it. */
  measureField(t: number, truth: Float64Array): void {
    this.orbit.field(t, this.field);
    rotateBackInto(truth, this.field, this.field);
    this.magnetometers.measure(this.field);
  }
}
