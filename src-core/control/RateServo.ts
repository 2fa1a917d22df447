import { z } from 'zod';
import type { Problem } from '../input/InputError.ts';
import { RATE_OFFSET } from '../spacecraft/Spacecraft.ts';
import type { ControlContext, ControlInput } from './Controller.ts';
import { Feedforward } from './Feedforward.ts';
import { gainField } from './gainField.ts';
import { Integral, integralFields, integralWarnings, withIntegralLimit } from './Integral.ts';
import { driveFields, torqueDrive, type TorqueDrive } from './torqueDrive.ts';
import { bandwidthOf, bearableLatency, rounded, stabilityWarnings, type Plant } from './tuning.ts';

export const servoSchema = z.strictObject({
  P: gainField('Servo gain P', 'Torque per unit of rate error.', 'N·m·s'),
  ...integralFields('the rate error', 'N·m', 'rad'),
  ...driveFields,
});
type ServoSettings = z.output<typeof servoSchema>;

/** The nonlinear rate servo: τ = −P(ω − ω_c) − K_i z + ω_c × H + J·α_c − τ_known, with z = ∫(ω − ω_c) dt. */
export class RateServo {
  readonly settings: ServoSettings & { readonly P: number };
  readonly warnings: readonly Problem[];
  readonly bearableLatency: number;
  readonly plant: Plant;
  readonly torque = new Float64Array(3);
  private readonly P: number;
  private readonly Ki: number;
  private readonly integral: Integral;
  private readonly model: Feedforward;
  private readonly drive: TorqueDrive;

  constructor(given: ServoSettings, context: ControlContext) {
    this.drive = torqueDrive(given.control_axes, context);
    const plant = (this.plant = this.drive.plant);
    this.P = given.P ?? rounded(Math.min(6 * bandwidthOf(plant) * plant.greatestInertia, plant.stiffestDamping));
    this.Ki = given.Ki ?? 0;
    this.settings = withIntegralLimit({ ...given, P: this.P }, plant, 1);
    this.bearableLatency = bearableLatency(plant, this.P);
    this.warnings = [...this.drive.warnings, ...integralWarnings(given), ...stabilityWarnings(plant, this.P, 'P')];
    this.integral = new Integral(context.step, this.settings.integral_limit);
    this.model = new Feedforward(context.mission.spacecraft, given.known_torque_N_m);
  }

  /** Commands that follow the body rate `rate`, which changes at `acceleration` as seen from the body. */
  command(input: ControlInput, rate: Float64Array, acceleration: Float64Array, out: Float64Array): void {
    const { torque, integral } = this;
    for (let k = 0; k < 3; k++) torque[k] = input.state[RATE_OFFSET + k] - rate[k];
    integral.add(torque);
    for (let k = 0; k < 3; k++) torque[k] = -this.P * torque[k] - this.Ki * integral.sum[k];
    this.model.addTo(torque, input, rate, acceleration);
    this.drive.sharing.share(input, torque, out, this.drive.offset);
  }

  /** Forgets the integral; the next call counts as the first. */
  reset(): void {
    this.integral.reset();
  }
}
