import type { Mission } from '../guidance/Mission.ts';
import type { History } from '../history/History.ts';
import { motionRows } from '../history/motionRows.ts';
import { copyInto } from '../math/inPlace.ts';
import { intervalAt } from '../math/intervalAt.ts';
import { clamp } from '../math/units.ts';
import { ActuatorLayout } from '../spacecraft/ActuatorLayout.ts';
import { Dynamics } from '../spacecraft/Dynamics.ts';
import { WHEEL_OFFSET } from '../spacecraft/Spacecraft.ts';

/** An interval between knots is cut into at most this many parts. */
const MOST_PARTS = 64;

/** A plan at any time: its knots are too far apart for a line between them, so each interval is flown again. */
export class PlannedMotion {
  private readonly t: Float64Array;
  private readonly knots: Float64Array;
  private readonly commands: Float64Array;
  private readonly dynamics: Dynamics;
  private readonly step: number;
  private readonly state: Float64Array;
  private readonly command: Float64Array;
  /** The states at the even parts of the interval that was flown last. */
  private readonly path: Float64Array;
  private interval = -1;
  private parts = 1;

  /** @param history With times from the start of the mission. */
  constructor(history: History, { spacecraft, orbit }: Pick<Mission, 'spacecraft' | 'orbit'>, step: number) {
    this.t = history.t;
    const { states, commands } = motionRows(history);
    this.knots = Float64Array.from(states.flat());
    this.commands = Float64Array.from(commands.flat());
    this.dynamics = new Dynamics(spacecraft, orbit);
    this.step = step;
    this.state = new Float64Array(WHEEL_OFFSET + spacecraft.wheels.length);
    this.command = new Float64Array(new ActuatorLayout(spacecraft).count);
    this.path = new Float64Array((MOST_PARTS + 1) * this.state.length);
  }

  stateAt(t: number, out: Float64Array): void {
    const interval = intervalAt(this.t, t);
    if (interval !== this.interval) this.fly(interval);
    const { path, parts } = this;
    const size = out.length;
    const place = parts * clamp((t - this.t[interval]) / (this.t[interval + 1] - this.t[interval]), 0, 1);
    const part = Math.min(Math.floor(place), parts - 1);
    for (let i = 0, at = part * size; i < size; i++, at++)
      out[i] = path[at] + (place - part) * (path[at + size] - path[at]);
    const length = Math.sqrt(out[0] * out[0] + out[1] * out[1] + out[2] * out[2] + out[3] * out[3]);
    for (let i = 0; i < 4; i++) out[i] /= length;
  }

  /** Adds the commands averaged over one step from `from`, which gives the planned impulse wherever the knots fall. */
  addCommandsFrom(from: number, out: Float64Array): void {
    const { t, commands } = this;
    const last = t.length - 2;
    const until = from + this.step;
    for (let i = intervalAt(t, from), begin = from; begin < until; i++) {
      const end = i === last ? until : Math.min(until, t[i + 1]);
      for (let j = 0; j < out.length; j++) out[j] += (commands[i * out.length + j] * (end - begin)) / this.step;
      begin = end;
    }
  }

  private fly(interval: number): void {
    const { state, command, path, knots } = this;
    const size = state.length;
    const length = this.t[interval + 1] - this.t[interval];
    const parts = clamp(Math.ceil(length / this.step - 1e-9), 1, MOST_PARTS);
    copyInto(knots, interval * size, size, state, 0);
    copyInto(this.commands, interval * command.length, command.length, command, 0);
    copyInto(state, 0, size, path, 0);
    this.dynamics.hold(command);
    for (let part = 0; part < parts; part++) {
      this.dynamics.advance(state, this.t[interval] + (part * length) / parts, length / parts);
      copyInto(state, 0, size, path, (part + 1) * size);
    }
    // Whatever else the planner allowed for, a disturbance say, shows as a miss at the next knot: spread it evenly.
    const next = (interval + 1) * size;
    let agreement = 0;
    for (let i = 0; i < 4; i++) agreement += state[i] * knots[next + i];
    for (let i = 0; i < size; i++) {
      const miss = (i < 4 && agreement < 0 ? -knots[next + i] : knots[next + i]) - state[i];
      for (let part = 1; part <= parts; part++) path[part * size + i] += (miss * part) / parts;
    }
    this.interval = interval;
    this.parts = parts;
  }
}
