import type { Mission } from '../guidance/Mission.ts';
import { sliceProbe, vectorProbe, type Probe } from '../history/Probe.ts';
import type { Probes } from '../history/signals.ts';
import { TimeShares } from '../history/TimeShares.ts';
import { addCross, copyInto, rotateBackInto } from '../math/inPlace.ts';
import { clamp } from '../math/units.ts';
import { ActuatorLayout } from '../spacecraft/ActuatorLayout.ts';
import { WHEEL_OFFSET, type Spacecraft, type Wheel } from '../spacecraft/Spacecraft.ts';

/** Of a limit: a command or a momentum this near to it counts as there. */
const AT_LIMIT = 0.995;

/** From what the controller asks for to what the hardware gives: delay, limits, voltage drives and failures. */
export class Actuators {
  /** What acts during this step, in command order. */
  readonly applied: Float64Array;
  /** The same as flight software knows it. Only `applyDuty` keeps it current. */
  readonly sent: Float64Array;
  /** Of each wheel; 0 for one with no voltage drive. */
  readonly voltages: Float64Array;
  readonly layout: ActuatorLayout;
  /** When each actuator was asked for all that it has, and when each wheel was full. */
  readonly saturated: TimeShares;
  readonly full: TimeShares;
  private readonly firstWheel: number;
  private readonly channels: readonly Channel[];
  /** Commands on their way, as a ring. */
  private readonly queue: readonly Float64Array[];
  private newest = 0;

  constructor({ spacecraft: truth, duration }: Mission, nominal: Spacecraft, step: number, delaySteps: number) {
    this.layout = new ActuatorLayout(truth);
    this.firstWheel = this.layout.wheels.offset;
    const nominalLimits = new ActuatorLayout(nominal).maxCommands;
    const wheels = truth.wheels.map((wheel, i) => new DrivenWheel(i, wheel, nominal.wheels[i]));
    this.channels = Array.from(
      this.layout.maxCommands,
      (limit, i) => new Channel(limit, nominalLimits[i], wheels[i - this.firstWheel]),
    );
    const { count } = this.layout;
    this.saturated = new TimeShares(count, duration, step);
    this.full = new TimeShares(truth.wheels.length, duration, step);
    this.applied = new Float64Array(count);
    this.sent = new Float64Array(count);
    this.voltages = new Float64Array(truth.wheels.length);
    this.queue = Array.from({ length: delaySteps + 1 }, () => new Float64Array(count));
  }

  /** A zeroed place for the controller's next commands. */
  nextCommands(): Float64Array {
    this.newest = this.following();
    const commands = this.queue[this.newest];
    for (let i = 0; i < commands.length; i++) commands[i] = 0;
    return commands;
  }

  /** Puts the commands that are now due into effect. */
  apply(now: { readonly t: number; readonly state: Float64Array }): void {
    const { channels, applied } = this;
    const due = this.queue[this.following()];
    for (let i = 0; i < channels.length; i++) {
      const { limit, saturationLevel, wheel } = channels[i];
      let command = due[i];
      if (Math.abs(command) >= saturationLevel) this.saturated.mark(i, now);
      if (wheel !== undefined) {
        const { index, drive } = wheel;
        if (now.t >= wheel.failsAt) command = 0;
        if (drive !== undefined) {
          const volts = clamp(command * drive.perTorque + Math.sign(command) * drive.min, -drive.max, drive.max);
          this.voltages[index] = volts;
          command = volts * drive.gain;
        }
        const momentum = now.state[WHEEL_OFFSET + index];
        if (Math.abs(momentum) >= AT_LIMIT * wheel.maxMomentum) {
          this.full.mark(index, now);
          // The rotor gets the opposite of the torque on the body.
          if (Math.abs(momentum) >= wheel.maxMomentum && command * momentum < 0) command = 0;
        }
      }
      applied[i] = clamp(command, -limit, limit);
    }
  }

  /** For a flight with sensors: cuts the rods to a share of the step, and notes what flight software believes to act. */
  applyDuty({ rodDuty }: { readonly rodDuty: number }): void {
    const { applied, sent, channels } = this;
    const { offset, count } = this.layout.rods;
    const due = this.queue[this.following()];
    for (let i = 0; i < sent.length; i++) sent[i] = clamp(due[i], -channels[i].nominalLimit, channels[i].nominalLimit);
    for (let i = offset; i < offset + count; i++) {
      applied[i] *= rodDuty;
      sent[i] *= rodDuty;
    }
  }

  probes({ spacecraft, orbit }: Mission, state: Float64Array): Probes {
    const { applied, firstWheel } = this;
    const { wheels } = spacecraft;
    const probes: Probes = {
      commandedWheelTorque: {
        width: wheels.length,
        read: (_t, out, at) => copyInto(this.queue[this.newest], firstWheel, wheels.length, out, at),
      },
    };
    for (const { signal, offset, count } of this.layout.groups) probes[signal] = sliceProbe(applied, offset, count);
    if (applied.length > 0) probes.appliedTorque = this.torqueProbe(orbit, state);
    if (wheels.some(({ voltage }) => voltage)) probes.wheelVoltage = sliceProbe(this.voltages);
    return probes;
  }

  private torqueProbe(orbit: Mission['orbit'], state: Float64Array): Probe {
    const { applied } = this;
    const axes = this.layout.actuators.map(({ axis }) => Float64Array.from(axis));
    const rodCount = this.layout.rods.count;
    const field = new Float64Array(3);
    return vectorProbe((t, out) => {
      if (rodCount > 0) orbit.field(t, field);
      rotateBackInto(state, field, field);
      out[0] = out[1] = out[2] = 0;
      for (let i = 0; i < axes.length; i++) {
        if (i < rodCount) addCross(axes[i], field, applied[i], out);
        else for (let k = 0; k < 3; k++) out[k] += applied[i] * axes[i][k];
      }
    });
  }

  private following(): number {
    return this.newest + 1 < this.queue.length ? this.newest + 1 : 0;
  }
}

/** The limits of one command. Object literals would share their shape with others, and V8 would box their numbers. */
class Channel {
  readonly limit: number;
  readonly nominalLimit: number;
  readonly saturationLevel: number;
  readonly wheel: DrivenWheel | undefined;

  constructor(limit: number, nominalLimit: number, wheel: DrivenWheel | undefined) {
    this.limit = limit;
    this.nominalLimit = nominalLimit;
    this.saturationLevel = AT_LIMIT * Math.min(limit, nominalLimit);
    this.wheel = wheel;
  }
}

class DrivenWheel {
  readonly index: number;
  readonly maxMomentum: number;
  readonly failsAt: number;
  readonly drive: VoltageDrive | undefined;

  constructor(index: number, truth: Wheel, nominal: Wheel) {
    this.index = index;
    this.maxMomentum = truth.maxMomentum;
    this.failsAt = truth.failsAt;
    // Flight software turns torque into volts with the numbers that it knows; the true drive has the last word.
    const { voltage } = truth;
    const { maxCommand, voltage: known = voltage } = nominal;
    this.drive = voltage &&
      known && {
        perTorque: (known.max - known.min) / maxCommand,
        min: known.min,
        max: voltage.max,
        gain: voltage.gain,
      };
  }
}

interface VoltageDrive {
  readonly perTorque: number;
  readonly min: number;
  readonly max: number;
  readonly gain: number;
}
