import type { Mission } from '../guidance/Mission.ts';
import { sliceProbe, vectorProbe, type Probe } from '../history/Probe.ts';
import type { Probes } from '../history/signals.ts';
import { TimeShares } from '../history/TimeShares.ts';
import { addCross, copyInto, rotateBackInto } from '../math/inPlace.ts';
import { clamp } from '../math/units.ts';
import { ActuatorLayout } from '../spacecraft/ActuatorLayout.ts';
import { WHEEL_OFFSET, type Spacecraft } from '../spacecraft/Spacecraft.ts';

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
  private readonly limits: Float64Array;
  private readonly nominalLimits: Float64Array;
  private readonly saturationLevels: Float64Array;
  private readonly fullLevels: Float64Array;
  /** Until then no wheel has failed; 0 if any has a voltage drive. */
  private readonly plainUntil: number;
  private readonly maxMomenta: Float64Array;
  private readonly failsAt: Float64Array;
  private readonly drives: readonly (VoltageDrive | undefined)[];
  /** Commands on their way, as a ring. */
  private readonly queue: readonly Float64Array[];
  private newest = 0;

  constructor({ spacecraft: truth, duration }: Mission, nominal: Spacecraft, step: number, delaySteps: number) {
    this.layout = new ActuatorLayout(truth);
    this.firstWheel = this.layout.wheels.offset;
    this.limits = this.layout.maxCommands;
    this.nominalLimits = new ActuatorLayout(nominal).maxCommands;
    this.sent = new Float64Array(this.layout.count);
    this.saturationLevels = this.nominalLimits.map((limit, i) => AT_LIMIT * Math.min(limit, this.limits[i]));
    this.saturated = new TimeShares(this.layout.count, duration, step);
    this.full = new TimeShares(truth.wheels.length, duration, step);
    this.maxMomenta = Float64Array.from(truth.wheels, ({ maxMomentum }) => maxMomentum);
    this.failsAt = Float64Array.from(truth.wheels, ({ failsAt }) => failsAt);
    this.drives = truth.wheels.map(({ voltage }, i) => {
      // Flight software turns torque into volts with the numbers that it knows; the true drive has the last word.
      const { maxCommand, voltage: known = voltage } = nominal.wheels[i];
      return voltage && known && { perTorque: (known.max - known.min) / maxCommand, ...voltage, min: known.min };
    });
    this.fullLevels = this.maxMomenta.map((limit) => AT_LIMIT * limit);
    this.plainUntil = this.drives.some(Boolean) ? 0 : Math.min(...this.failsAt);
    this.applied = new Float64Array(this.limits.length);
    this.voltages = new Float64Array(truth.wheels.length);
    this.queue = Array.from({ length: delaySteps + 1 }, () => new Float64Array(this.limits.length));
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
    const { t, state } = now;
    const { applied, limits, saturationLevels, fullLevels } = this;
    const due = this.queue[this.following()];
    // At most steps nothing is near a limit, and the commands act as they are.
    let isPlain = t < this.plainUntil;
    for (let i = 0; i < limits.length; i++) {
      if (!(Math.abs((applied[i] = due[i])) < saturationLevels[i])) isPlain = false;
    }
    for (let i = 0; i < fullLevels.length; i++)
      if (!(Math.abs(state[WHEEL_OFFSET + i]) < fullLevels[i])) isPlain = false;
    if (!isPlain) this.constrain(now, due);
  }

  private constrain(now: { readonly t: number; readonly state: Float64Array }, due: Float64Array): void {
    const { t, state } = now;
    const { applied, limits, firstWheel } = this;
    for (let i = 0; i < limits.length; i++) {
      applied[i] = clamp(due[i], -limits[i], limits[i]);
      if (Math.abs(due[i]) >= this.saturationLevels[i]) this.saturated.mark(i, now);
    }
    for (let i = 0, j = firstWheel; i < this.failsAt.length; i++, j++) {
      const works = t < this.failsAt[i];
      const drive = this.drives[i];
      if (drive) {
        const volts = works
          ? clamp(due[j] * drive.perTorque + Math.sign(due[j]) * drive.min, -drive.max, drive.max)
          : 0;
        this.voltages[i] = volts;
        applied[j] = clamp(volts * drive.gain, -limits[j], limits[j]);
      }
      // The rotor gets the opposite of the torque on the body.
      const momentum = state[WHEEL_OFFSET + i];
      if (Math.abs(momentum) >= this.fullLevels[i]) this.full.mark(i, now);
      if (!works || (Math.abs(momentum) >= this.maxMomenta[i] && applied[j] * momentum < 0)) applied[j] = 0;
    }
  }

  /** For a flight with sensors: cuts the rods to a share of the step, and notes what flight software believes to act. */
  applyDuty({ rodDuty }: { readonly rodDuty: number }): void {
    const { applied, sent, nominalLimits } = this;
    const { offset, count } = this.layout.rods;
    const due = this.queue[this.following()];
    for (let i = 0; i < sent.length; i++) sent[i] = clamp(due[i], -nominalLimits[i], nominalLimits[i]);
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

interface VoltageDrive {
  readonly perTorque: number;
  readonly min: number;
  readonly max: number;
  readonly gain: number;
}
