import { addCross, copyInto, rotateBackInto, transformInto, turnBetweenInto } from '../math/inPlace.ts';
import { inverse } from '../math/mat3.ts';
import { RATE_OFFSET, WHEEL_OFFSET, type Spacecraft } from '../spacecraft/Spacecraft.ts';

/** δx = [δω, rotation vector in body axes, δh] of a state from the planned one. */
export class Deviation {
  readonly values: Float64Array;
  private readonly hasRodsAlone: boolean;
  private readonly inertia: Float64Array;
  private readonly compliance: Float64Array;
  private readonly turn = new Float64Array(4);
  private readonly rotation = new Float64Array(3);
  private readonly momentum = new Float64Array(3);
  private readonly plannedMomentum = new Float64Array(3);

  constructor({ inertia, wheels, torquers }: Spacecraft) {
    this.values = new Float64Array(6 + wheels.length);
    this.hasRodsAlone = wheels.length + torquers.length === 0;
    this.inertia = Float64Array.from(inertia.flat());
    this.compliance = Float64Array.from(inverse(inertia).flat());
  }

  update(planned: Float64Array, state: Float64Array): void {
    const { values, turn, rotation } = this;
    turnBetweenInto(planned, state, turn);
    const sine = Math.sqrt(turn[1] * turn[1] + turn[2] * turn[2] + turn[3] * turn[3]);
    const factor = sine === 0 ? 0 : (2 * Math.atan2(sine, turn[0])) / sine;
    for (let k = 0; k < 3; k++) {
      values[k] = state[RATE_OFFSET + k] - planned[RATE_OFFSET + k];
      values[3 + k] = rotation[k] = factor * turn[1 + k];
    }
    for (let i = WHEEL_OFFSET; i < state.length; i++) values[i - 1] = state[i] - planned[i];
    if (this.hasRodsAlone) this.matchMomentum(planned, state);
  }

  /**
   * Rods cannot change the momentum along the field, so the gains on it are large. Some degrees off the plan, ω − ω̄
   * leaks the other axes into that part, and the loop diverges. This δω is the same to first order, but makes
   * J δω + δθ × Jω̄ exactly the difference in momentum.
   */
  private matchMomentum(planned: Float64Array, state: Float64Array): void {
    const { turn, momentum, plannedMomentum } = this;
    copyInto(state, RATE_OFFSET, 3, momentum, 0);
    copyInto(planned, RATE_OFFSET, 3, plannedMomentum, 0);
    transformInto(this.inertia, momentum, momentum);
    transformInto(this.inertia, plannedMomentum, plannedMomentum);
    for (let k = 1; k < 4; k++) turn[k] = -turn[k];
    rotateBackInto(turn, momentum, momentum);
    addCross(this.rotation, plannedMomentum, -1, momentum);
    for (let k = 0; k < 3; k++) momentum[k] -= plannedMomentum[k];
    transformInto(this.compliance, momentum, this.values);
  }
}
