import type { Reference } from '../../guidance/Goal.ts';
import type { Agility } from '../problem/Agility.ts';
import type { Manoeuvre } from '../problem/Manoeuvre.ts';
import type { Riccati } from '../solver/Riccati.ts';
import {
  CHECKPOINT,
  FINAL_RATE_TIME,
  FREE_ROLL,
  MOMENTUM,
  RATE_TIME,
  TRACKING_WEIGHTS,
  type TrackingWeights,
} from './tuning.ts';

/** The tracker's quadratic cost in z = [δω, δθ, δh, scaled commands]. A radian of deviation costs 1 at each knot. */
export class TrackingCost {
  private readonly weights: TrackingWeights;
  private readonly slewTime: number;
  private readonly knotsPerSlew: number;
  private readonly holdsRoll: boolean;
  /** Of the wheels' momenta, then of the commands. */
  private readonly diagonal: readonly number[];

  constructor({ mission, limits, commandScale }: Manoeuvre, agility: Agility, dt: number) {
    const { wheels } = mission.spacecraft;
    const partly = agility.hasOnlyRods ? TRACKING_WEIGHTS.rodsAlone : TRACKING_WEIGHTS.partlyActuated;
    this.weights = agility.isFullyActuated ? TRACKING_WEIGHTS.fullyActuated : partly;
    this.slewTime = agility.slewTime;
    this.knotsPerSlew = agility.slewTime / dt;
    this.holdsRoll = agility.isFullyActuated || limits.some(({ kind }) => kind === 'cone');
    this.diagonal = [
      ...wheels.map(({ maxMomentum }) => MOMENTUM / maxMomentum ** 2),
      ...agility.usefulCommands.map((useful, i) => ((this.weights.worthFullCommand * commandScale[i]) / useful) ** 2),
    ];
  }

  /** `share` is the knot's interval over the usual one. */
  running(reference: Reference, share: number, isHeld: boolean, out: Riccati): void {
    const angle = isHeld && reference.kind !== 'free' ? share * this.weights.hold : share;
    this.write(reference, angle, share * this.weights.rateTime ** 2, FREE_ROLL, out, share);
  }

  checkpoint(reference: Reference, out: Riccati): void {
    const weight = CHECKPOINT * this.knotsPerSlew;
    this.write(reference, weight, weight * RATE_TIME ** 2, FREE_ROLL, out);
  }

  /** A plan that ends free is judged by its rate alone. */
  final(reference: Reference, out: Riccati): void {
    const weight = this.weights.arrival * this.knotsPerSlew;
    if (reference.kind === 'free') this.write(reference, 1, weight * RATE_TIME ** 2, 0, out);
    else this.write(reference, weight, weight * FINAL_RATE_TIME ** 2, 0, out);
  }

  private write({ kind, axis }: Reference, angle: number, rate: number, roll: number, out: Riccati, share = 1): void {
    const { gradient, hessian } = out.arrays;
    const { width } = out;
    const freed = kind === 'direction' && !this.holdsRoll ? 1 : 0;
    gradient.fill(0);
    hessian.fill(0);
    for (let i = 0; i < 3; i++) {
      for (let j = 0; j <= i; j++) {
        const along = freed * axis[i] * axis[j];
        hessian[i * width + j] = rate * this.slewTime ** 2 * ((i === j ? 1 : 0) - (1 - FREE_ROLL) * along);
        hessian[(3 + i) * width + 3 + j] = angle * ((i === j ? 1 : 0) - (1 - roll) * along);
      }
    }
    for (let i = 6; i < 6 + this.diagonal.length; i++) hessian[i * (width + 1)] = share * this.diagonal[i - 6];
  }
}
