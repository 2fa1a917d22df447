import { transformInto } from '../math/inPlace.ts';
import type { Vec3 } from '../math/vec3.ts';
import { Feedforward, referenceRateChange, type Body, type TrackingInput } from './Feedforward.ts';
import { Integral } from './Integral.ts';

export interface MrpFeedbackGains {
  readonly K: number;
  readonly P: number;
  readonly Ki?: number;
  readonly integral_limit?: number;
  readonly known_torque_N_m?: Vec3;
}

/** τ = −Kσ − P δω − P K_i z + (ω_r + K_i z) × H + J(α_r − ω × ω_r) − τ_known, with z = ∫Kσ dt + J δω. */
export class MrpFeedbackTorque {
  readonly torque = new Float64Array(3);
  private readonly K: number;
  private readonly P: number;
  private readonly Ki: number;
  readonly integral: Integral;
  private readonly model: Feedforward;
  private readonly rate = new Float64Array(3);
  private readonly acceleration = new Float64Array(3);

  constructor({ K, P, Ki = 0, integral_limit, known_torque_N_m }: MrpFeedbackGains, body: Body, step: number) {
    this.K = K;
    this.P = P;
    this.Ki = Ki;
    this.integral = new Integral(step, integral_limit, K);
    this.model = new Feedforward(body, known_torque_N_m);
  }

  // prettier-ignore
  update(input: TrackingInput): void {
    const { K, P, Ki, rate, acceleration, integral, torque } = this;
    const { mrp, rateError, referenceRate } = input.error;
    let x = 0, y = 0, z = 0;
    if (Ki > 0) {
      integral.add(mrp);
      transformInto(this.model.inertia, rateError, rate);
      x = Ki * (integral.sum[0] + rate[0]); y = Ki * (integral.sum[1] + rate[1]); z = Ki * (integral.sum[2] + rate[2]);
    }
    torque[0] = -K * mrp[0] - P * (rateError[0] + x);
    torque[1] = -K * mrp[1] - P * (rateError[1] + y);
    torque[2] = -K * mrp[2] - P * (rateError[2] + z);
    rate[0] = referenceRate[0] + x; rate[1] = referenceRate[1] + y; rate[2] = referenceRate[2] + z;
    referenceRateChange(input, acceleration);
    this.model.addTo(torque, input, rate, acceleration);
  }
}
