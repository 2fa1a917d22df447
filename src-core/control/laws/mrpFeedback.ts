import { z } from 'zod';
import { field } from '../../input/fields.ts';
import type { Problem } from '../../input/InputError.ts';
import { transformInto } from '../../math/inPlace.ts';
import type { ControlContext, ControlInput, ControlLaw, Controller } from '../Controller.ts';
import { Feedforward, referenceRateChange } from '../Feedforward.ts';
import { gainField } from '../gainField.ts';
import { Integral, integralFields, integralWarnings, withIntegralLimit } from '../Integral.ts';
import { driveFields, torqueDrive, type TorqueDrive } from '../torqueDrive.ts';
import { bandwidthOf, bearableLatency, completeGains, rounded, stabilityWarnings } from '../tuning.ts';

const schema = field(
  z.strictObject({
    type: z.literal('mrp_feedback'),
    K: gainField('Attitude gain K', 'Torque per unit of the MRP error, whose length is tan(θ/4).', 'N·m'),
    P: gainField('Rate gain P', 'Torque per unit of rate error.', 'N·m·s'),
    ...integralFields('Kσ', '1/(N·m·s²)', 'N·m·s'),
    ...driveFields,
  }),
  'MRP feedback',
  'Nonlinear PD on the attitude error, with an optional integral, for wheels or ideal torquers.',
);
type Settings = z.output<typeof schema>;

export const mrpFeedback: ControlLaw<typeof schema> = {
  schema,
  create: (settings, context) => new MrpFeedback(settings, context),
};

/** τ = −Kσ − P δω − P K_i z + (ω_r + K_i z) × H + J(α_r − ω × ω_r) − τ_known, with z = ∫Kσ dt + J δω. */
class MrpFeedback implements Controller<Settings> {
  readonly settings: Settings;
  readonly warnings: readonly Problem[];
  readonly bearableLatency: number;
  readonly usesField = false;
  readonly requestedTorque = new Float64Array(3);
  private readonly K: number;
  private readonly P: number;
  private readonly Ki: number;
  private readonly integral: Integral;
  private readonly model: Feedforward;
  private readonly drive: TorqueDrive;
  private readonly rate = new Float64Array(3);
  private readonly acceleration = new Float64Array(3);

  constructor(given: Settings, context: ControlContext) {
    this.drive = torqueDrive(given.control_axes, context);
    const { plant } = this.drive;
    const tuned = completeGains(plant, { stiffness: given.K && given.K / 4, damping: given.P }, bandwidthOf(plant));
    this.K = given.K ?? rounded(4 * tuned.stiffness);
    this.P = given.P ?? rounded(tuned.damping);
    this.Ki = given.Ki ?? 0;
    this.settings = withIntegralLimit({ ...given, K: this.K, P: this.P }, plant, this.P);
    this.bearableLatency = bearableLatency(plant, this.P);
    this.warnings = [...this.drive.warnings, ...integralWarnings(given), ...stabilityWarnings(plant, this.P, 'P')];
    this.integral = new Integral(context.step, this.settings.integral_limit, this.K);
    this.model = new Feedforward(context.mission.spacecraft, given.known_torque_N_m);
  }

  command(input: ControlInput, out: Float64Array): void {
    const { K, P, Ki, rate, acceleration, integral, requestedTorque: torque } = this;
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
    this.drive.sharing.share(input, torque, out, this.drive.offset);
  }
}
