import { dot3, rotateBackInto, transformInto } from '../../math/inPlace.ts';
import { cross, dot } from '../../math/vec3.ts';
import type { Dynamics } from '../../spacecraft/Dynamics.ts';
import { RATE_OFFSET, WHEEL_OFFSET } from '../../spacecraft/Spacecraft.ts';
import { SUBSTEPS } from './tuning.ts';

/**
 * How many RK4 steps an interval needs. A motion of amplitude w and frequency λ is off by about w dt (λ dt)⁵ / 120 s⁴
 * after s steps; λ counts the body's turn, the wheels' nutation and the rods' swing about the field.
 */
export class SubstepRule {
  /** The most that the body turns in the interval that was last counted, in radians. */
  turn = 0;
  private readonly dynamics: Dynamics;
  private readonly tolerance: number;
  private readonly determinant: number;
  private readonly largestCompliance: number;
  private readonly vector = new Float64Array(3);
  private readonly product = new Float64Array(3);

  /** `tolerance` is the error allowed in one interval, in radians. */
  constructor(dynamics: Dynamics, tolerance: number) {
    const [a, b, c] = dynamics.spacecraft.inertia;
    this.dynamics = dynamics;
    this.tolerance = tolerance;
    this.determinant = dot(a, cross(b, c));
    this.largestCompliance = Math.hypot(...dynamics.compliance);
  }

  /** For the commands that the dynamics hold, and the inertial field at the start of the interval. */
  count(state: Float64Array, field: Float64Array, dt: number): number {
    const { vector, product } = this;
    const { held, compliance, axes, rotorInertia, spacecraft } = this.dynamics;
    rotateBackInto(state, field, product);
    vector[0] = held[3] + held[6] + held[1] * product[2] - held[2] * product[1];
    vector[1] = held[4] + held[7] + held[2] * product[0] - held[0] * product[2];
    vector[2] = held[5] + held[8] + held[0] * product[1] - held[1] * product[0];
    transformInto(compliance, vector, product);
    let before = 0;
    let after = 0;
    for (let i = 0; i < 3; i++) {
      const rate = state[RATE_OFFSET + i];
      before += rate * rate;
      after += (rate + product[i] * dt) ** 2;
    }
    const rate = Math.sqrt(Math.max(before, after));
    const pull = Math.sqrt(dot3(held, held) * dot3(field, field)) * this.largestCompliance;
    let frequency = rate + Math.sqrt(pull + Math.sqrt(dot3(product, product)));

    if (rotorInertia.length > 0) {
      vector[0] = vector[1] = vector[2] = 0;
      for (let w = 0, at = 3 * spacecraft.rods.length; w < rotorInertia.length; w++, at += 3) {
        for (let i = 0; i < 3; i++) vector[i] += state[WHEEL_OFFSET + w] * axes[at + i];
      }
      const first = this.nutationSquared();
      for (let i = 0; i < 3; i++) vector[i] -= held[3 + i] * dt;
      frequency = Math.sqrt(frequency * frequency + Math.max(first, this.nutationSquared()));
    }

    const phase = frequency * dt;
    this.turn = rate * dt;
    const error = (rate * Math.max(dt, SUBSTEPS.shortestHold) * phase) / (120 * this.tolerance);
    return Math.max(1, Math.ceil(phase * Math.max(1 / SUBSTEPS.largestPhase, Math.sqrt(Math.sqrt(error)))));
  }

  /** hᵀJh / det J, for the wheels' momentum in `vector`. */
  private nutationSquared(): number {
    transformInto(this.dynamics.inertia, this.vector, this.product);
    return dot3(this.vector, this.product) / this.determinant;
  }
}
