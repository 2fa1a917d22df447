import type { TrackingError } from '../guidance/TrackingError.ts';
import type { Mat3 } from '../math/mat3.ts';
import { ZERO, type Vec3 } from '../math/vec3.ts';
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
  private readonly wheelAxes: Float64Array;
  private readonly wheelInertias: Float64Array;
  private readonly failsAt: Float64Array;
  private readonly known: Float64Array;

  constructor({ inertia, wheels }: Body, knownTorque: Vec3 = ZERO) {
    this.inertia = Float64Array.from(inertia.flat());
    this.wheelAxes = Float64Array.from(wheels.flatMap(({ axis }) => axis));
    this.wheelInertias = Float64Array.from(wheels, (wheel) => wheel.inertia);
    this.failsAt = Float64Array.from(wheels, (wheel) => wheel.failsAt);
    this.known = Float64Array.from(knownTorque);
  }

  /** Adds rate × H + J·acceleration − τ_known, with H = Jω + Σ (h + J_w a·ω) a over the wheels that work. */
  addTo(torque: Float64Array, { t, state }: TrackingInput, rate: Float64Array, acceleration: Float64Array): void {
    const { inertia: j, wheelAxes: a, known } = this;
    const wx = state[RATE_OFFSET];
    const wy = state[RATE_OFFSET + 1];
    const wz = state[RATE_OFFSET + 2];
    let hx = j[0] * wx + j[1] * wy + j[2] * wz;
    let hy = j[3] * wx + j[4] * wy + j[5] * wz;
    let hz = j[6] * wx + j[7] * wy + j[8] * wz;
    for (let i = 0; i < this.failsAt.length; i++) {
      if (t >= this.failsAt[i]) continue;
      const h =
        state[WHEEL_OFFSET + i] + this.wheelInertias[i] * (a[3 * i] * wx + a[3 * i + 1] * wy + a[3 * i + 2] * wz);
      hx += h * a[3 * i];
      hy += h * a[3 * i + 1];
      hz += h * a[3 * i + 2];
    }
    torque[0] += rate[1] * hz - rate[2] * hy;
    torque[1] += rate[2] * hx - rate[0] * hz;
    torque[2] += rate[0] * hy - rate[1] * hx;
    for (let k = 0; k < 3; k++) {
      torque[k] +=
        j[3 * k] * acceleration[0] + j[3 * k + 1] * acceleration[1] + j[3 * k + 2] * acceleration[2] - known[k];
    }
  }
}

/** α_r − ω × ω_r: how fast the reference rate changes, as seen from the body. */
export function referenceRateChange({ state, error }: TrackingInput, out: Float64Array): void {
  const { referenceRate: r, referenceAcceleration: a } = error;
  out[0] = a[0] - (state[RATE_OFFSET + 1] * r[2] - state[RATE_OFFSET + 2] * r[1]);
  out[1] = a[1] - (state[RATE_OFFSET + 2] * r[0] - state[RATE_OFFSET] * r[2]);
  out[2] = a[2] - (state[RATE_OFFSET] * r[1] - state[RATE_OFFSET + 1] * r[0]);
}
