import { RATE_OFFSET, WHEEL_OFFSET, type Spacecraft } from '../spacecraft/Spacecraft.ts';
import type { ControlInput } from './Controller.ts';
import { gainField } from './gainField.ts';
import { completeGains, rounded, type Plant } from './tuning.ts';

export const pdFields = {
  p_gain: gainField('Attitude gain p', 'Torque per unit of the error vector, whose length is sin(θ/2).', 'N·m'),
  d_gain: gainField('Rate gain d', 'Torque per unit of rate error.', 'N·m·s'),
};

export interface PdGains {
  readonly p_gain: number;
  readonly d_gain: number;
}

export function isPdTuned({ p_gain, d_gain }: Partial<PdGains>): boolean {
  return p_gain === undefined && d_gain === undefined;
}

export function tunePd(given: Partial<PdGains>, plant: Plant, frequency: number, ratio: number): PdGains {
  const { p_gain, d_gain } = given;
  const tuned = completeGains(plant, { stiffness: p_gain && p_gain / 2, damping: d_gain }, frequency, ratio);
  return { p_gain: p_gain ?? rounded(2 * tuned.stiffness), d_gain: d_gain ?? rounded(tuned.damping) };
}

/** τ = −p e − d δω + ω × (Jω + Σ h a) */
export class PdRequest {
  readonly torque = new Float64Array(3);
  private readonly p: number;
  private readonly d: number;
  private readonly inertia: Float64Array;
  private readonly wheelAxes: Float64Array;

  constructor({ p_gain, d_gain }: PdGains, { inertia, wheels }: Spacecraft) {
    this.p = p_gain;
    this.d = d_gain;
    this.inertia = Float64Array.from(inertia.flat());
    this.wheelAxes = Float64Array.from(wheels.flatMap(({ axis }) => axis));
  }

  update({ state, error }: ControlInput): void {
    const { torque, inertia: j, wheelAxes: a } = this;
    const wx = state[RATE_OFFSET];
    const wy = state[RATE_OFFSET + 1];
    const wz = state[RATE_OFFSET + 2];
    let hx = j[0] * wx + j[1] * wy + j[2] * wz;
    let hy = j[3] * wx + j[4] * wy + j[5] * wz;
    let hz = j[6] * wx + j[7] * wy + j[8] * wz;
    for (let i = 0; 3 * i < a.length; i++) {
      hx += state[WHEEL_OFFSET + i] * a[3 * i];
      hy += state[WHEEL_OFFSET + i] * a[3 * i + 1];
      hz += state[WHEEL_OFFSET + i] * a[3 * i + 2];
    }
    torque[0] = wy * hz - wz * hy;
    torque[1] = wz * hx - wx * hz;
    torque[2] = wx * hy - wy * hx;
    for (let k = 0; k < 3; k++) torque[k] -= this.p * error.vector[k] + this.d * error.rateError[k];
  }
}
