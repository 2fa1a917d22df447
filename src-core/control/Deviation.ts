import { addCross, copyInto, rotateBackInto, transformInto, turnBetweenInto } from '../math/inPlace.ts';
import { inverse } from '../math/mat3.ts';
import { RATE_OFFSET, WHEEL_OFFSET, type Spacecraft } from '../spacecraft/Spacecraft.ts';
import { Rods } from './Rods.ts';

/**
 * δx = [δω, rotation vector in body axes, δh] of a state from the planned one.
 *
 * A spacecraft with rods alone can be tens of degrees off its plan, where the linear model behind the gains fails. For
 * it, two terms of second order keep that model true of the momentum in inertial space.
 */
export class Deviation {
  readonly values: Float64Array;
  /** Only if there is no other actuator. */
  private readonly rods?: Rods;
  private readonly inertia: Float64Array;
  private readonly compliance: Float64Array;
  /** From the body to the planned body, and back. */
  private readonly turn = new Float64Array(4);
  private readonly turnBack = new Float64Array(4);
  private readonly rotation = new Float64Array(3);
  private readonly momentum = new Float64Array(3);
  private readonly plannedMomentum = new Float64Array(3);
  private readonly dipole = new Float64Array(3);

  constructor({ inertia, rods, wheels, torquers }: Spacecraft) {
    this.values = new Float64Array(6 + wheels.length);
    if (wheels.length + torquers.length === 0) this.rods = new Rods(rods);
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
    if (this.rods) this.matchMomentum(planned, state);
  }

  /** K δx is a dipole in the planned body's axes. In the axes of the body as it is, it gives the torque that was meant. */
  realign(correction: Float64Array): void {
    const { rods, dipole } = this;
    if (!rods) return;
    rods.dipoleOf(correction, dipole);
    rotateBackInto(this.turn, dipole, dipole);
    rods.forDipole(dipole, correction);
  }

  /**
   * Rods cannot change the momentum along the field, so the gains on it are large, and ω − ω̄ would leak the other axes
   * into that part. This δω makes J δω + δθ × Jω̄ exactly the difference in momentum.
   */
  private matchMomentum(planned: Float64Array, state: Float64Array): void {
    const { turn, turnBack, momentum, plannedMomentum } = this;
    copyInto(state, RATE_OFFSET, 3, momentum, 0);
    copyInto(planned, RATE_OFFSET, 3, plannedMomentum, 0);
    transformInto(this.inertia, momentum, momentum);
    transformInto(this.inertia, plannedMomentum, plannedMomentum);
    for (let k = 0; k < 4; k++) turnBack[k] = k === 0 ? turn[k] : -turn[k];
    rotateBackInto(turnBack, momentum, momentum);
    addCross(this.rotation, plannedMomentum, -1, momentum);
    for (let k = 0; k < 3; k++) momentum[k] -= plannedMomentum[k];
    transformInto(this.compliance, momentum, this.values);
  }
}
