import { z } from 'zod';
import { field } from '../input/fields.ts';
import type { Problem } from '../input/InputError.ts';
import { clamp } from '../math/units.ts';
import { ActuatorLayout } from '../spacecraft/ActuatorLayout.ts';
import { WHEEL_OFFSET, type Spacecraft, type Wheel } from '../spacecraft/Spacecraft.ts';
import { controllerProblem, type ControlContext, type ControlInput } from './Controller.ts';

export const friction_compensation = field(
  z.boolean().optional(),
  'Compensate friction',
  'Add the torque that cancels each wheel’s stated friction, refined by its tachometer. If it is left out, this is on where the gains are left out too, and an integral is then tuned to take up the rest.',
  { ifLeftOut: 'auto' },
);

/** The weight of each step in the learnt Coulomb friction, and how many times the stated one it may become or fall short of. */
const LEARNING = 0.1;
const MOST_DEPARTURE = 2;
/** Under a command of more than this many times the friction, an error in the motor's strength would hide it. */
const GENTLE_COMMAND = 20;

/** The largest friction torque that any wheel is stated to have. */
export function statedFriction({ wheels }: Spacecraft): number {
  return Math.max(
    0,
    ...wheels.map((wheel) => wheel.coulombFriction + (wheel.viscousFriction * wheel.maxMomentum) / wheel.inertia),
  );
}

/** Whether a law compensates friction, given what the user set and whether they left all of its gains out. */
export function compensatesFriction(setting: boolean | undefined, isTuned: boolean, spacecraft: Spacecraft): boolean {
  return (setting ?? isTuned) && statedFriction(spacecraft) > 0;
}

export function frictionWarnings(setting: boolean | undefined, spacecraft: Spacecraft): Problem[] {
  return setting && statedFriction(spacecraft) === 0
    ? [controllerProblem('has no effect, as no wheel has a stated friction', 'friction_compensation')]
    : [];
}

/**
 * Adds to the wheels' commands what their bearings take. The Coulomb friction starts as stated, and is refined from how
 * each wheel answers its commands: near zero speed its sign keeps changing, and an integral alone would hunt.
 */
export class FrictionCompensator {
  private readonly wheels: readonly Wheel[];
  private readonly offset: number;
  private readonly step: number;
  private readonly lookAhead: number;
  private readonly coulomb: Float64Array;
  private readonly momentaBefore: Float64Array;
  /** The wheels' commands since the one that acted in the last step, as a ring. */
  private readonly sent: readonly Float64Array[];
  private oldest = 0;

  constructor({ mission: { spacecraft }, step, delay }: ControlContext) {
    const { wheels } = spacecraft;
    this.wheels = wheels;
    this.offset = new ActuatorLayout(spacecraft).wheels.offset;
    this.step = step;
    this.lookAhead = step + delay;
    this.coulomb = Float64Array.from(wheels, ({ coulombFriction }) => coulombFriction);
    this.momentaBefore = new Float64Array(wheels.length);
    this.sent = Array.from({ length: Math.round(delay / step) + 1 }, () => new Float64Array(wheels.length));
  }

  /** Call once for each step, when the rest of the commands are final. */
  addTo({ t, state }: ControlInput, commands: Float64Array): void {
    const { wheels, coulomb, momentaBefore, step } = this;
    const sent = this.sent[this.oldest];
    for (let i = 0, j = this.offset; i < wheels.length; i++, j++) {
      const { failsAt, coulombFriction: stated, viscousFriction, inertia, maxCommand, maxMomentum } = wheels[i];
      if (t >= failsAt) continue;
      const before = momentaBefore[i];
      const now = state[WHEEL_OFFSET + i];
      const hasSpun =
        before * now > 0 && Math.min(Math.abs(before), Math.abs(now)) > stated * step && Math.abs(before) < maxMomentum;
      if (hasSpun && Math.abs(sent[i]) < Math.min(GENTLE_COMMAND * stated, maxCommand)) {
        const seen =
          Math.sign(now) * ((before - now) / step - sent[i] - (viscousFriction * (before + now)) / (2 * inertia));
        coulomb[i] = clamp(
          coulomb[i] + LEARNING * (seen - coulomb[i]),
          stated / MOST_DEPARTURE,
          stated * MOST_DEPARTURE,
        );
      }
      // Friction opposes the way in which the wheel is about to turn, which also frees one that is at rest.
      const then = now - commands[j] * this.lookAhead;
      commands[j] -= coulomb[i] * Math.sign(then) + (viscousFriction * (now + then)) / (2 * inertia);
      sent[i] = commands[j];
      momentaBefore[i] = now;
    }
    this.oldest = (this.oldest + 1) % this.sent.length;
  }
}
