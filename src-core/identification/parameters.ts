import type { Mat3 } from '../math/mat3.ts';
import { DEGREE } from '../math/units.ts';
import { add, anyPerpendicular, cross, scale, unit, vec3At } from '../math/vec3.ts';
import type { Spacecraft } from '../spacecraft/Spacecraft.ts';
import type { BodyModel } from './MomentumBalance.ts';
import { matrixOf } from './physicalInertia.ts';

/** The row and column of each of the inertia's six parameters. */
export const ELEMENTS = [
  [0, 0],
  [1, 1],
  [2, 2],
  [0, 1],
  [0, 2],
  [1, 2],
] as const;

export type Group = 'inertia' | 'timeOffset' | 'residualDipole' | 'steadyTorque' | 'gyroBias' | 'wheelAxes';

/** Lays a model out as numbers that are 0 at the first guess, and 1 at a change as large as is thinkable. */
export class Parameters {
  readonly count: number;
  /** The indices of each group. */
  readonly of: Readonly<Record<Group, readonly number[]>>;
  /** What 1 stands for in each group but the inertia's, in SI units. */
  readonly sizes: Readonly<Record<Exclude<Group, 'inertia'>, number>>;
  private readonly spacecraft: Spacecraft;

  constructor(spacecraft: Spacecraft, step: number) {
    let count = 0;
    const next = (length: number): number[] => Array.from({ length }, () => count++);
    this.of = {
      inertia: next(6),
      timeOffset: next(1),
      residualDipole: next(3),
      steadyTorque: next(3),
      gyroBias: next(3),
      wheelAxes: next(2 * spacecraft.wheels.length),
    };
    this.count = count;
    this.spacecraft = spacecraft;
    const moment = Math.max(...spacecraft.inertia.flat());
    this.sizes = {
      timeOffset: step,
      residualDipole: 10 * Math.sqrt(moment),
      steadyTorque: 1e-3 * moment,
      gyroBias: DEGREE,
      wheelAxes: 30 * DEGREE,
    };
  }

  /** The moments are scaled by exponentials, so that they stay positive and a guess may be far off. */
  inertia(values: readonly number[]): Mat3 {
    const guess = this.spacecraft.inertia;
    const moments = [0, 1, 2].map((i) => guess[i][i] * Math.exp(values[i]));
    const at = (i: number, j: number): number =>
      i === j ? moments[i] : guess[i][j] + 0.5 * Math.sqrt(moments[i] * moments[j]) * values[2 + i + j];
    return matrixOf(at);
  }

  model(values: readonly number[]): BodyModel {
    const inSi = (group: keyof Parameters['sizes']): number[] =>
      this.of[group].map((i) => values[i] * this.sizes[group]);
    const tilts = inSi('wheelAxes');
    return {
      inertia: this.inertia(values),
      wheelAxes: this.spacecraft.wheels.map(({ axis }, i) => {
        const side = anyPerpendicular(axis);
        return unit(add(axis, add(scale(side, tilts[2 * i]), scale(cross(axis, side), tilts[2 * i + 1]))));
      }),
      residualDipole: add(this.spacecraft.residualDipole, vec3At(inSi('residualDipole'))),
      timeOffset: inSi('timeOffset')[0],
      steadyTorque: vec3At(inSi('steadyTorque')),
      gyroBias: vec3At(inSi('gyroBias')),
    };
  }
}
