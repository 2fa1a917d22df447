import { copyInto } from '../math/inPlace.ts';
import { clamp } from '../math/units.ts';
import { ActuatorLayout } from '../spacecraft/ActuatorLayout.ts';
import { Dynamics } from '../spacecraft/Dynamics.ts';
import { WHEEL_OFFSET } from '../spacecraft/Spacecraft.ts';
import type { ControlContext, ControlInput } from './Controller.ts';

/** The state in which a command will find the spacecraft: the nominal model flown through the commands on their way. */
export class DelayPredictor {
  readonly state: Float64Array;
  private readonly dynamics: Dynamics;
  private readonly limits: Float64Array;
  private readonly step: number;
  private readonly duration: number;
  /** A ring, with a place for each step of the delay. */
  private readonly pending: readonly Float64Array[];
  private oldest = 0;

  constructor({ mission: { spacecraft, orbit, duration }, step, delay }: ControlContext) {
    this.state = new Float64Array(WHEEL_OFFSET + spacecraft.wheels.length);
    this.dynamics = new Dynamics(spacecraft, orbit);
    this.limits = new ActuatorLayout(spacecraft).maxCommands;
    this.step = step;
    this.duration = duration;
    this.pending = Array.from({ length: Math.round(delay / step) }, () => new Float64Array(this.limits.length));
  }

  predict({ t, state }: ControlInput): void {
    const { pending, step, duration } = this;
    copyInto(state, 0, state.length, this.state, 0);
    for (let i = 0, from = t; i < pending.length && from < duration; i++, from += step) {
      this.dynamics.step(
        this.state,
        pending[(this.oldest + i) % pending.length],
        from,
        Math.min(step, duration - from),
      );
    }
  }

  /** Call once for each step, after `predict`. */
  send(commands: Float64Array): void {
    const { pending, limits } = this;
    if (pending.length === 0) return;
    for (let i = 0; i < limits.length; i++) pending[this.oldest][i] = clamp(commands[i], -limits[i], limits[i]);
    this.oldest = (this.oldest + 1) % pending.length;
  }
}
