import { arcTangent } from '../math/arcTangent.ts';
import { DEGREE } from '../math/units.ts';
import type { RateCommand } from './ServoTorque.ts';

export interface SteeringGains {
  readonly K1: number;
  readonly K3: number;
  readonly max_rate_deg_s: number;
  /** True if left out. */
  readonly feed_forward?: boolean;
}

/** The rate, relative to the reference, that MRP steering asks for: ω* = −atan(c y)/c, with y = K₁σ + K₃σ³. */
export class SteeringRate implements RateCommand {
  readonly rate = new Float64Array(3);
  readonly acceleration = new Float64Array(3);
  private readonly K1: number;
  private readonly K3: number;
  private readonly c: number;
  private readonly fedForward: number;

  constructor({ K1, K3, max_rate_deg_s, feed_forward = true }: SteeringGains) {
    this.K1 = K1;
    this.K3 = K3;
    this.c = Math.PI / (2 * max_rate_deg_s * DEGREE);
    this.fedForward = feed_forward ? 1 : 0;
  }

  /** Written out in scalars, since it runs at every step. */
  // prettier-ignore
  update(mrp: Float64Array): void {
    const { K1, K3, c, rate, acceleration } = this;
    const x = mrp[0], y = mrp[1], z = mrp[2];
    const cx = c * (K1 + K3 * x * x) * x, cy = c * (K1 + K3 * y * y) * y, cz = c * (K1 + K3 * z * z) * z;
    rate[0] = cx; rate[1] = cy; rate[2] = cz;
    for (let k = 0; k < 3; k++) rate[k] = -arcTangent(rate[k]) / c;
    const wx = rate[0], wy = rate[1], wz = rate[2];
    // ω*′ = ∂ω*/∂σ · ¼ B(σ) ω*
    const rest = 1 - (x * x + y * y + z * z), along = 2 * (x * wx + y * wy + z * wz), scale = -this.fedForward / 4;
    acceleration[0] = (scale * (K1 + 3 * K3 * x * x)) / (1 + cx * cx) * (rest * wx + 2 * (y * wz - z * wy) + along * x);
    acceleration[1] = (scale * (K1 + 3 * K3 * y * y)) / (1 + cy * cy) * (rest * wy + 2 * (z * wx - x * wz) + along * y);
    acceleration[2] = (scale * (K1 + 3 * K3 * z * z)) / (1 + cz * cz) * (rest * wz + 2 * (x * wy - y * wx) + along * z);
  }
}
