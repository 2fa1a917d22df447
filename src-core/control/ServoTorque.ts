import type { Vec3 } from '../math/vec3.ts';
import { RATE_OFFSET } from '../spacecraft/Spacecraft.ts';
import { Feedforward, referenceRateChange, type Body, type TrackingInput } from './Feedforward.ts';
import { Integral } from './Integral.ts';

export interface ServoGains {
  readonly P: number;
  readonly Ki?: number;
  readonly integral_limit?: number;
  readonly known_torque_N_m?: Vec3;
}

/** A body rate to follow, and how fast it changes as seen from the body. */
export interface RateCommand {
  readonly rate: Float64Array;
  readonly acceleration: Float64Array;
}

/** The nonlinear rate servo: τ = −P(ω − ω_c) − K_i z + ω_c × H + J·α_c − τ_known, with z = ∫(ω − ω_c) dt. */
export class ServoTorque {
  readonly torque = new Float64Array(3);
  private readonly P: number;
  private readonly Ki: number;
  readonly integral: Integral;
  private readonly model: Feedforward;
  private readonly total = { rate: new Float64Array(3), acceleration: new Float64Array(3) };

  constructor({ P, Ki = 0, integral_limit, known_torque_N_m }: ServoGains, body: Body, step: number) {
    this.P = P;
    this.Ki = Ki;
    this.integral = new Integral(step, integral_limit);
    this.model = new Feedforward(body, known_torque_N_m);
  }

  /** Follows a rate relative to inertial space. */
  update(input: TrackingInput, { rate, acceleration }: RateCommand): void {
    const { torque, integral } = this;
    for (let k = 0; k < 3; k++) torque[k] = input.state[RATE_OFFSET + k] - rate[k];
    integral.add(torque);
    for (let k = 0; k < 3; k++) torque[k] = -this.P * torque[k] - this.Ki * integral.sum[k];
    this.model.addTo(torque, input, rate, acceleration);
  }

  /** Follows a rate relative to the moving reference. */
  updateOnReference(input: TrackingInput, relative: RateCommand): void {
    const { rate, acceleration } = this.total;
    referenceRateChange(input, acceleration);
    for (let k = 0; k < 3; k++) {
      acceleration[k] += relative.acceleration[k];
      rate[k] = relative.rate[k] + input.error.referenceRate[k];
    }
    this.update(input, this.total);
  }
}
