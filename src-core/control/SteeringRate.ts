import { arcTangent } from '../math/arcTangent.ts';
import { crossInto, dot3 } from '../math/inPlace.ts';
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
  private readonly slope = new Float64Array(3);
  private readonly turn = new Float64Array(3);

  constructor({ K1, K3, max_rate_deg_s, feed_forward = true }: SteeringGains) {
    this.K1 = K1;
    this.K3 = K3;
    this.c = Math.PI / (2 * max_rate_deg_s * DEGREE);
    this.fedForward = feed_forward ? 1 : 0;
  }

  update(mrp: Float64Array): void {
    const { K1, K3, c, rate, slope, turn, acceleration } = this;
    for (let k = 0; k < 3; k++) {
      const cy = c * (K1 + K3 * mrp[k] * mrp[k]) * mrp[k];
      rate[k] = -arcTangent(cy) / c;
      slope[k] = (-this.fedForward * (K1 + 3 * K3 * mrp[k] * mrp[k])) / (1 + cy * cy);
    }
    crossInto(mrp, rate, turn);
    const squared = dot3(mrp, mrp);
    const along = dot3(mrp, rate);
    // ω*′ = slope · ¼ B(σ) ω*
    for (let k = 0; k < 3; k++)
      acceleration[k] = (slope[k] * ((1 - squared) * rate[k] + 2 * turn[k] + 2 * along * mrp[k])) / 4;
  }
}
