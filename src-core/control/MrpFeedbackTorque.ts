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

  update(input: TrackingInput): void {
    const { K, P, Ki, rate, acceleration, integral, torque } = this;
    const { mrp, rateError, referenceRate } = input.error;
    if (Ki > 0) {
      integral.add(mrp);
      transformInto(this.model.inertia, rateError, rate);
    }
    for (let k = 0; k < 3; k++) {
      const correction = Ki > 0 ? Ki * (integral.sum[k] + rate[k]) : 0;
      torque[k] = -K * mrp[k] - P * (rateError[k] + correction);
      rate[k] = referenceRate[k] + correction;
    }
    referenceRateChange(input, acceleration);
    this.model.addTo(torque, input, rate, acceleration);
  }
}
