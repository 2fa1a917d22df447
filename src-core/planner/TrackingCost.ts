import type { Reference } from '../guidance/Goal.ts';
import type { Agility } from './Agility.ts';
import type { Task } from './problem/Task.ts';
import type { Expansion } from './solver/ControlProblem.ts';

interface Temper {
  /** The deviation in attitude, in radians, that is worth an actuator's whole useful command. */
  readonly worthFullCommand: number;
  /** The deviation at the end weighs as much as one that is held for this many slew times. */
  readonly arrival: number;
  /** On the way, a deviation in rate weighs as much as the angle that it builds in this share of a slew. */
  readonly rateTime: number;
}

/**
 * A spacecraft that can turn about any axis keeps close to its plan throughout. One that cannot would only saturate its
 * rods by trying: it gives way along the field, and makes up for that as the field turns, in time for the end.
 */
const TEMPERS = {
  fullyActuated: { worthFullCommand: 0.05, arrival: 0.5, rateTime: 0.1 },
  partlyActuated: { worthFullCommand: 0.4, arrival: 200, rateTime: 0.1 },
  rodsAlone: { worthFullCommand: 0.35, arrival: 280, rateTime: 0.5 },
} satisfies Record<string, Temper>;

/** As `rateTime`: at the end of a chunk or of a plan that ends free, and at the end of one with a goal. */
const RATE_TIME = 0.1;
const FINAL_RATE_TIME = 0.02;
/** The deviation at the end of a chunk weighs as much as one that is held for this share of a slew. */
const CHECKPOINT = 0.1;
/** The weight of a roll that no goal asks for: just enough to stay where the linear model holds. */
const FREE_ROLL = 0.01;
/** Of a wheel's whole momentum, against a radian. */
const MOMENTUM = 0.01;

/** The tracker's quadratic cost in z = [δω, δθ, δh, scaled commands]. A radian of deviation costs 1 at each knot. */
export class TrackingCost {
  private readonly temper: Temper;
  private readonly slewTime: number;
  private readonly knotsPerSlew: number;
  private readonly holdsRoll: boolean;
  /** Of the wheels' momenta, then of the commands. */
  private readonly diagonal: readonly number[];

  constructor({ mission, limits, commandScale }: Task, agility: Agility, dt: number) {
    const { wheels, torquers } = mission.spacecraft;
    const partly = wheels.length + torquers.length > 0 ? TEMPERS.partlyActuated : TEMPERS.rodsAlone;
    this.temper = agility.isFullyActuated ? TEMPERS.fullyActuated : partly;
    this.slewTime = agility.slewTime;
    this.knotsPerSlew = agility.slewTime / dt;
    this.holdsRoll = agility.isFullyActuated || limits.some(({ kind }) => kind === 'cone');
    this.diagonal = [
      ...wheels.map(({ maxMomentum }) => MOMENTUM / maxMomentum ** 2),
      ...agility.usefulCommands.map((useful, i) => ((this.temper.worthFullCommand * commandScale[i]) / useful) ** 2),
    ];
  }

  running(reference: Reference, out: Expansion): void {
    this.write(reference, 1, this.temper.rateTime ** 2, FREE_ROLL, out);
  }

  checkpoint(reference: Reference, out: Expansion): void {
    const weight = CHECKPOINT * this.knotsPerSlew;
    this.write(reference, weight, weight * RATE_TIME ** 2, FREE_ROLL, out);
  }

  /** A plan that ends free is judged by its rate alone. */
  final(reference: Reference, out: Expansion): void {
    const weight = this.temper.arrival * this.knotsPerSlew;
    if (reference.kind === 'free') this.write(reference, 1, weight * RATE_TIME ** 2, 0, out);
    else this.write(reference, weight, weight * FINAL_RATE_TIME ** 2, 0, out);
  }

  private write({ kind, axis }: Reference, angle: number, rate: number, roll: number, out: Expansion): void {
    const { hessian, size } = out;
    const freed = kind === 'direction' && !this.holdsRoll ? 1 : 0;
    out.clear();
    for (let i = 0; i < 3; i++) {
      for (let j = i; j < 3; j++) {
        const along = freed * axis[i] * axis[j];
        hessian[i * size + j] = rate * this.slewTime ** 2 * (Number(i === j) - (1 - FREE_ROLL) * along);
        hessian[(3 + i) * size + 3 + j] = angle * (Number(i === j) - (1 - roll) * along);
      }
    }
    for (let i = 6; i < size; i++) hessian[i * (size + 1)] = this.diagonal[i - 6];
  }
}
