import { sumInto } from '../math/inPlace.ts';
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
  // prettier-ignore
  update(input: TrackingInput, { rate, acceleration }: RateCommand): void {
    const { torque, integral, P, Ki } = this;
    const { state } = input;
    const x = state[RATE_OFFSET] - rate[0], y = state[RATE_OFFSET + 1] - rate[1], z = state[RATE_OFFSET + 2] - rate[2];
    torque[0] = x; torque[1] = y; torque[2] = z;
    integral.add(torque);
    const { sum } = integral;
    torque[0] = -P * x - Ki * sum[0]; torque[1] = -P * y - Ki * sum[1]; torque[2] = -P * z - Ki * sum[2];
    this.model.addTo(torque, input, rate, acceleration);
  }

  /** Follows a rate relative to the moving reference. */
  updateOnReference(input: TrackingInput, relative: RateCommand): void {
    const { rate, acceleration } = this.total;
    referenceRateChange(input, acceleration);
    sumInto(acceleration, relative.acceleration, acceleration);
    sumInto(relative.rate, input.error.referenceRate, rate);
    this.update(input, this.total);
  }
}
