import { arcTangent } from '../math/arcTangent.ts';
import {
  completeBasis,
  copyInto,
  crossInto,
  dot3,
  isZero3,
  rotateBackInto,
  rotatePairBackInto,
  turnBetweenInto,
} from '../math/inPlace.ts';
import { RATE_OFFSET } from '../spacecraft/Spacecraft.ts';
import type { Reference } from './Goal.ts';

/** No error vector, and no angle at all. */
const NO_TURN = Float64Array.of(NaN, 0, 0, 0);

/** How far a state is from a reference, in body axes. While the goal is free only the rate is in error. */
export class TrackingError {
  /** The error vector e, of length sin(θ/2). */
  readonly vector = new Float64Array(3);
  /** The MRP σ of the body relative to the reference, of length tan(θ/4). */
  readonly mrp = new Float64Array(3);
  /** δω = ω − ω_r */
  readonly rateError = new Float64Array(3);
  readonly referenceRate = new Float64Array(3);
  readonly referenceAcceleration = new Float64Array(3);
  free = true;
  /** The shortest turn from the reference to the body: cos(θ/2), then e. */
  private readonly turn = new Float64Array(4);
  private readonly target = new Float64Array(3);

  /** θ; NaN if the goal is free. Worked out on demand, as control laws seldom need it. */
  get angle(): number {
    return 2 * arcTangent(Math.sqrt(dot3(this.vector, this.vector)) / Math.abs(this.turn[0]));
  }

  // prettier-ignore
  update(reference: Reference, state: Float64Array): void {
    const { turn, vector, mrp, rateError, referenceRate, referenceAcceleration } = this;
    const { kind, rate, acceleration } = reference;
    this.free = kind === 'free';
    if (kind === 'attitude') turnBetweenInto(reference.attitude, state, turn);
    else if (kind === 'direction') this.turnToAxis(reference, state);
    else copyInto(NO_TURN, 0, 4, turn, 0);

    if (isZero3(rate) && isZero3(acceleration)) {
      referenceRate[0] = referenceRate[1] = referenceRate[2] = 0;
      referenceAcceleration[0] = referenceAcceleration[1] = referenceAcceleration[2] = 0;
    } else rotatePairBackInto(state, rate, acceleration, referenceRate, referenceAcceleration);
    const x = turn[1], y = turn[2], z = turn[3], toMrp = this.free ? 0 : 1 / (1 + turn[0]);
    vector[0] = x; vector[1] = y; vector[2] = z;
    mrp[0] = x * toMrp; mrp[1] = y * toMrp; mrp[2] = z * toMrp;
    rateError[0] = state[RATE_OFFSET] - referenceRate[0];
    rateError[1] = state[RATE_OFFSET + 1] - referenceRate[1];
    rateError[2] = state[RATE_OFFSET + 2] - referenceRate[2];
  }

  /** For unit vectors ‖g + b‖ = 2 cos(θ/2) and ‖g − b‖ = 2 sin(θ/2); unlike 1 + g·b, both keep their digits at 180°. */
  private turnToAxis({ axis: b, direction }: Reference, state: Float64Array): void {
    const { turn, target: g, vector: normal } = this;
    rotateBackInto(state, direction, g);
    crossInto(g, b, normal);
    const sine = Math.sqrt((g[0] - b[0]) ** 2 + (g[1] - b[1]) ** 2 + (g[2] - b[2]) ** 2) / 2;
    turn[0] = Math.sqrt((g[0] + b[0]) ** 2 + (g[1] + b[1]) ** 2 + (g[2] + b[2]) ** 2) / 2;
    // Exactly opposite, a half turn about any axis across b will do.
    if (turn[0] < 1e-12) completeBasis(b, normal, g);
    const size = Math.sqrt(dot3(normal, normal));
    const factor = size === 0 ? 0 : sine / size;
    for (let i = 0; i < 3; i++) turn[i + 1] = factor * normal[i];
  }
}
