import { z } from 'zod';
import type { Problem } from '../input/InputError.ts';
import type { ControlContext, Controller } from './Controller.ts';
import { gainField } from './gainField.ts';
import { integralFields, integralWarnings, withFrictionIntegral, withIntegralLimit } from './Integral.ts';
import { ServoTorque } from './ServoTorque.ts';
import { driveFields, torqueDrive, type TorqueDrive } from './torqueDrive.ts';
import { bandwidthOf, bearableLatency, rounded, stabilityWarnings } from './tuning.ts';

export const servoSchema = z.strictObject({
  P: gainField('Servo gain P', 'Torque per unit of rate error.', 'N·m·s'),
  ...integralFields('the rate error', 'N·m', 'rad'),
  ...driveFields,
});
type ServoSettings = z.output<typeof servoSchema>;

/** The rate servo as a part of a controller: its gains tuned, and its torque sent to the wheels. */
export class RateServo {
  readonly settings: ServoSettings & { readonly P: number };
  readonly law: ServoTorque;
  readonly drive: TorqueDrive;
  /** What a controller that is built on it says of itself. */
  readonly traits: Pick<Controller, 'usesField' | 'requestedTorque' | 'bearableLatency'> & {
    warnings: readonly Problem[];
  };

  /** @param isTuned The user has given none of the controller's gains. */
  constructor(given: ServoSettings, context: ControlContext, isTuned: boolean) {
    const { spacecraft } = context.mission;
    this.drive = torqueDrive(given.control_axes, context, { setting: given.friction_compensation, isTuned });
    const { plant, compensates } = this.drive;
    const P = given.P ?? rounded(Math.min(6 * bandwidthOf(plant) * plant.greatestInertia, plant.stiffestDamping));
    const friction = { compensates, isTuned, spacecraft, gain: (P * bandwidthOf(plant)) / 2, leverage: 1 };
    this.settings = withIntegralLimit(withFrictionIntegral({ ...given, P }, friction), plant, 1);
    this.law = new ServoTorque(this.settings, spacecraft, context.step);
    this.traits = {
      warnings: [...this.drive.warnings, ...integralWarnings(this.settings), ...stabilityWarnings(plant, P, 'P')],
      usesField: false,
      requestedTorque: this.law.torque,
      bearableLatency: bearableLatency(plant, P),
    };
  }
}
