import { copyInto, dot3 } from '../../math/inPlace.ts';
import { clamp } from '../../math/units.ts';
import type { Vec3 } from '../../math/vec3.ts';
import { RATE_OFFSET, WHEEL_OFFSET, type Wheel } from '../../spacecraft/Spacecraft.ts';
import type { ControlInput } from '../Controller.ts';
import { MinimumNorm } from '../MinimumNorm.ts';
import type { Allocator } from './Allocator.ts';

export interface UnloadingGains {
  readonly c_gain: number;
  readonly d_gain: number;
  readonly h_target_N_m_s: Vec3;
  readonly free_momentum_cap_N_m_s: number;
}

/** Passes the wheels' momentum to the field. The allocator must have observed the step, and its rods be able to act. */
export class Unloader {
  private readonly gains: UnloadingGains;
  private readonly wheels: readonly Wheel[];
  private readonly allocator: Allocator;
  private readonly sharing: MinimumNorm;
  /** The momentum to unload to, in body axes. */
  readonly target: Float64Array;
  private readonly extra: Float64Array;
  private readonly dump = new Float64Array(3);
  private readonly across = new Float64Array(3);
  private readonly rate = new Float64Array(3);

  constructor(gains: UnloadingGains, wheels: readonly Wheel[], allocator: Allocator) {
    this.gains = gains;
    this.wheels = wheels;
    this.allocator = allocator;
    this.sharing = new MinimumNorm(wheels);
    this.target = Float64Array.from(gains.h_target_N_m_s);
    this.extra = new Float64Array(allocator.lower.length);
  }

  /** Adds a rod torque against the momentum and its opposite from the wheels, as far as the limits leave room. */
  addWhilePointing(input: ControlInput, commands: Float64Array): void {
    const { across, extra } = this;
    const { rods, firstWheel, lower, upper } = this.allocator;
    this.measureDump(input);
    rods.across(this.dump, across);
    this.sharing.share(input, across, extra, firstWheel);
    for (let k = 0; k < 3; k++) across[k] = -across[k];
    rods.forTorque(across, extra);

    let beta = 1;
    for (let j = 0; j < extra.length; j++) {
      // A rod along the wheel is asked for nothing but rounding, which must not let it block the others.
      if (Math.abs(extra[j]) <= 1e-12 * (upper[j] - lower[j])) extra[j] = 0;
      else beta = Math.min(beta, ((extra[j] > 0 ? upper[j] : lower[j]) - commands[j]) / extra[j]);
    }
    if (beta > 0) for (let j = 0; j < extra.length; j++) commands[j] += beta * extra[j];
  }

  /** With no goal: rods get s(−d ω⊥ − D⊥), wheels s(γD − d ω⊥). Writes their net torque before s into `request`; returns s. */
  commandWhileFree(input: ControlInput, commands: Float64Array, request: Float64Array): number {
    const { dump, across, rate } = this;
    const { c_gain, d_gain, free_momentum_cap_N_m_s: cap } = this.gains;
    const { rods, firstWheel, lower, upper } = this.allocator;
    this.measureDump(input);
    const size = Math.sqrt(dot3(dump, dump));
    if (size > c_gain * cap) for (let k = 0; k < 3; k++) dump[k] *= (c_gain * cap) / size;
    rods.across(dump, across);
    const gamma = size > 0 ? Math.sqrt(dot3(across, across) / dot3(dump, dump)) : 0;
    copyInto(input.state, RATE_OFFSET, 3, rate, 0);
    rods.across(rate, rate);

    for (let k = 0; k < 3; k++) request[k] = -d_gain * rate[k] - across[k];
    rods.forTorque(request, commands);
    const s = rods.scaleIntoLimits(commands);
    for (let k = 0; k < 3; k++) dump[k] = gamma * dump[k] - d_gain * rate[k];
    this.sharing.share(input, dump, commands, firstWheel);
    for (let i = 0, j = firstWheel; i < this.wheels.length; i++, j++) {
      const { axis } = this.wheels[i];
      for (let k = 0; k < 3; k++) request[k] += commands[j] * axis[k];
      commands[j] = clamp(s * commands[j], lower[j], upper[j]);
    }
    return s;
  }

  /** D = c (Σ h a − h_target) over the wheels that work, with the target projected into their span. */
  private measureDump(input: ControlInput): void {
    const { t, state } = input;
    const { dump, extra, wheels } = this;
    this.sharing.share(input, this.target, extra, 0);
    dump[0] = dump[1] = dump[2] = 0;
    for (let i = 0; i < wheels.length; i++) {
      const { axis, failsAt } = wheels[i];
      if (t >= failsAt) continue;
      for (let k = 0; k < 3; k++) dump[k] += this.gains.c_gain * (state[WHEEL_OFFSET + i] - extra[i]) * axis[k];
    }
  }
}
