import { z } from 'zod';
import { field } from '../input/fields.ts';
import type { Problem } from '../input/InputError.ts';
import { addCross } from '../math/inPlace.ts';
import { norm, ZERO } from '../math/vec3.ts';
import { controllerProblem, type ControlContext } from './Controller.ts';
import { Rods } from './Rods.ts';

export const dipole_compensation = field(
  z.boolean().optional(),
  'Cancel the residual dipole',
  'Drive the magnetorquers against the spacecraft’s stated residual dipole, if that disturbance is switched on. If it is left out, this is on where the gains are left out too.',
  { ifLeftOut: 'auto' },
);

export function dipoleWarnings(setting: boolean | undefined, { knownDipole = ZERO }: ControlContext): Problem[] {
  const message = 'has no effect unless the spacecraft has a residual dipole and that disturbance is switched on';
  return setting && norm(knownDipole) === 0 ? [controllerProblem(message, 'dipole_compensation')] : [];
}

/** Cancels a known residual dipole: by the rods as far as they can, and the rest by asking for the opposite torque. */
export class DipoleCompensator {
  private readonly rodCommands: Float64Array;
  private readonly remainder: Float64Array;

  /** Undefined if it is off, or if there is nothing to cancel. */
  static of(setting: boolean | undefined, isTuned: boolean, context: ControlContext): DipoleCompensator | undefined {
    return (setting ?? isTuned) && norm(context.knownDipole ?? ZERO) > 0 ? new DipoleCompensator(context) : undefined;
  }

  private constructor({ mission, knownDipole = ZERO }: ControlContext) {
    const rods = new Rods(mission.spacecraft.rods);
    const cancelled = new Float64Array(3);
    this.rodCommands = new Float64Array(rods.count);
    rods.forDipole(
      Float64Array.from(knownDipole, (part) => -part),
      this.rodCommands,
    );
    rods.scaleIntoLimits(this.rodCommands);
    rods.dipoleOf(this.rodCommands, cancelled);
    this.remainder = cancelled.map((part, k) => part + knownDipole[k]);
  }

  addToRequest(field: Float64Array, torque: Float64Array): void {
    addCross(this.remainder, field, -1, torque);
  }

  addToRods(commands: Float64Array): void {
    for (let i = 0; i < this.rodCommands.length; i++) commands[i] += this.rodCommands[i];
  }
}
