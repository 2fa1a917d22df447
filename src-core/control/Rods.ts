import { completeBasis, crossInto, dot3 } from '../math/inPlace.ts';
import type { Actuator } from '../spacecraft/Spacecraft.ts';
import { MinimumNorm } from './MinimumNorm.ts';
import { WEAKEST_FIELD } from './tuning.ts';

/** Rods do not fail, so any time will do. */
const ALWAYS = { t: 0 };

/** Turns a wanted dipole or torque into commands for the magnetorquers, which come first in command order. */
export class Rods {
  readonly count: number;
  /** The torque of each rod at a unit command in the field of the latest `setField`, three numbers each. */
  readonly torques: Float64Array;
  private readonly axes: readonly Float64Array[];
  private readonly limits: Float64Array;
  private readonly dipoles: MinimumNorm;
  private readonly field = new Float64Array(3);
  private readonly first = new Float64Array(3);
  private readonly second = new Float64Array(3);

  constructor(rods: readonly Actuator[]) {
    this.count = rods.length;
    this.torques = new Float64Array(3 * rods.length);
    this.axes = rods.map(({ axis }) => Float64Array.from(axis));
    this.limits = Float64Array.from(rods, ({ maxCommand }) => maxCommand);
    this.dipoles = new MinimumNorm(rods);
  }

  /** Returns whether the rods can act at all. */
  setField(field: Float64Array): boolean {
    const { torques, first } = this;
    for (let k = 0; k < 3; k++) this.field[k] = field[k];
    for (let i = 0; i < this.count; i++) {
      crossInto(this.axes[i], field, first);
      for (let k = 0; k < 3; k++) torques[3 * i + k] = first[k];
    }
    return this.count > 0 && dot3(field, field) >= WEAKEST_FIELD * WEAKEST_FIELD;
  }

  /** The part of `vector` that lies across the field. */
  across(vector: Float64Array, out: Float64Array): void {
    const along = dot3(vector, this.field) / dot3(this.field, this.field);
    for (let k = 0; k < 3; k++) out[k] = vector[k] - along * this.field[k];
  }

  dipoleOf(commands: Float64Array, out: Float64Array): void {
    out[0] = out[1] = out[2] = 0;
    for (let i = 0; i < this.count; i++) for (let k = 0; k < 3; k++) out[k] += commands[i] * this.axes[i][k];
  }

  forDipole(dipole: Float64Array, out: Float64Array): void {
    this.dipoles.share(ALWAYS, dipole, out, 0);
  }

  /** The pseudo-inverse of `torques`. They all lie across the field, so it is a 2×2 problem in that plane. */
  forTorque(torque: Float64Array, out: Float64Array): void {
    const { torques: m, first: e, second: f } = this;
    completeBasis(this.field, e, f);
    let ee = 0;
    let ef = 0;
    let ff = 0;
    for (let i = 0; i < m.length; i += 3) {
      const alongE = m[i] * e[0] + m[i + 1] * e[1] + m[i + 2] * e[2];
      const alongF = m[i] * f[0] + m[i + 1] * f[1] + m[i + 2] * f[2];
      ee += alongE * alongE;
      ef += alongE * alongF;
      ff += alongF * alongF;
    }
    const wantE = dot3(torque, e);
    const wantF = dot3(torque, f);
    const determinant = ee * ff - ef * ef;
    const traceSquared = (ee + ff) ** 2;
    let x = 0;
    let y = 0;
    if (determinant > 1e-12 * traceSquared) {
      x = (ff * wantE - ef * wantF) / determinant;
      y = (ee * wantF - ef * wantE) / determinant;
    } else if (ee + ff > 1e-12 * dot3(this.field, this.field)) {
      // The torques lie on one line, and a matrix S of rank one has the pseudo-inverse S / trace².
      x = (ee * wantE + ef * wantF) / traceSquared;
      y = (ef * wantE + ff * wantF) / traceSquared;
    }
    for (let k = 0; k < 3; k++) e[k] = x * e[k] + y * f[k];
    for (let i = 0; i < this.count; i++) out[i] = m[3 * i] * e[0] + m[3 * i + 1] * e[1] + m[3 * i + 2] * e[2];
  }

  /** Scales the commands as a whole into the limits, which keeps the torque's direction. Returns the factor. */
  scaleIntoLimits(commands: Float64Array): number {
    let excess = 1;
    for (let i = 0; i < this.count; i++) excess = Math.max(excess, Math.abs(commands[i]) / this.limits[i]);
    for (let i = 0; i < this.count; i++) commands[i] /= excess;
    return 1 / excess;
  }
}
