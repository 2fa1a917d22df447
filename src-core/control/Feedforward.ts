import type { TrackingError } from '../guidance/TrackingError.ts';
import { isZero3 } from '../math/inPlace.ts';
import type { Mat3 } from '../math/mat3.ts';
import { ZERO, type Vec3 } from '../math/vec3.ts';
import { Rotor } from '../spacecraft/Rotor.ts';
import { RATE_OFFSET, WHEEL_OFFSET, type Wheel } from '../spacecraft/Spacecraft.ts';
import type { ControlInput } from './Controller.ts';

/** What the laws need to know of a spacecraft, and of one moment. */
export interface Body {
  readonly inertia: Mat3;
  readonly wheels: readonly Pick<Wheel, 'axis' | 'inertia' | 'failsAt'>[];
}

export interface TrackingInput extends Pick<ControlInput, 't' | 'state'> {
  readonly error: Pick<TrackingError, 'mrp' | 'rateError' | 'referenceRate' | 'referenceAcceleration'>;
}

/** The model-based terms that MRP feedback and the rate servo have in common. */
export class Feedforward {
  readonly inertia: Float64Array;
  private readonly rotors: readonly Rotor[];
  private readonly known: Float64Array;

  constructor({ inertia, wheels }: Body, knownTorque: Vec3 = ZERO) {
    this.inertia = Float64Array.from(inertia.flat());
    this.rotors = wheels.map((wheel) => new Rotor(wheel));
    this.known = Float64Array.from(knownTorque);
  }

  /** Adds rate × H + J·acceleration − τ_known, with H = Jω + Σ (h + J_w a·ω) a over the wheels that work. */
  // prettier-ignore
  addTo(torque: Float64Array, input: TrackingInput, rate: Float64Array, acceleration: Float64Array): void {
    const { inertia: j, known } = this;
    if (!isZero3(rate)) this.addGyroscopic(torque, input, rate);
    const x = acceleration[0], y = acceleration[1], z = acceleration[2];
    torque[0] += j[0] * x + j[1] * y + j[2] * z - known[0];
    torque[1] += j[3] * x + j[4] * y + j[5] * z - known[1];
    torque[2] += j[6] * x + j[7] * y + j[8] * z - known[2];
  }

  // prettier-ignore
  private addGyroscopic(torque: Float64Array, { t, state }: TrackingInput, rate: Float64Array): void {
    const { inertia: j, rotors } = this;
    const wx = state[RATE_OFFSET], wy = state[RATE_OFFSET + 1], wz = state[RATE_OFFSET + 2];
    let hx = j[0] * wx + j[1] * wy + j[2] * wz;
    let hy = j[3] * wx + j[4] * wy + j[5] * wz;
    let hz = j[6] * wx + j[7] * wy + j[8] * wz;
    for (let i = 0; i < rotors.length; i++) {
      const { x, y, z, inertia, failsAt } = rotors[i];
      if (t >= failsAt) continue;
      const h = state[WHEEL_OFFSET + i] + inertia * (x * wx + y * wy + z * wz);
      hx += h * x; hy += h * y; hz += h * z;
    }
    const rx = rate[0], ry = rate[1], rz = rate[2];
    torque[0] += ry * hz - rz * hy; torque[1] += rz * hx - rx * hz; torque[2] += rx * hy - ry * hx;
  }
}

/** α_r − ω × ω_r: how fast the reference rate changes, as seen from the body. */
export function referenceRateChange({ state, error }: TrackingInput, out: Float64Array): void {
  const { referenceRate: r, referenceAcceleration: a } = error;
  out[0] = a[0] - (state[RATE_OFFSET + 1] * r[2] - state[RATE_OFFSET + 2] * r[1]);
  out[1] = a[1] - (state[RATE_OFFSET + 2] * r[0] - state[RATE_OFFSET] * r[2]);
  out[2] = a[2] - (state[RATE_OFFSET] * r[1] - state[RATE_OFFSET + 1] * r[0]);
}
