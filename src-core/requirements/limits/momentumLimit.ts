import { field, share } from '../../input/fields.ts';
import type { FieldPath } from '../../input/InputError.ts';
import { WHEEL_OFFSET } from '../../spacecraft/Spacecraft.ts';
import { limitKind, type Limit, type StateNorm } from './Limit.ts';

export const momentumLimits = limitKind(
  {
    rw_momentum_limit_scale: field(
      share.positive().default(1),
      'Share of wheel momentum',
      'The share of each wheel’s momentum limit that a plan may use. A flight may use all of it.',
      { usedBy: ['planner'] },
    ),
  },
  ({ spacecraft }, { rw_momentum_limit_scale: planned }, subject) =>
    spacecraft.wheels.map((wheel, i) => new MomentumLimit(i, wheel.maxMomentum * (subject === 'plan' ? planned : 1))),
);

/** |h|/limit − 1 */
class MomentumLimit implements Limit {
  readonly label: string;
  readonly field: FieldPath;
  readonly remedy = 'Use a larger wheel, start it slower, or let the plan use a larger share of its momentum.';
  readonly unit = { unit: 'mN·m·s', size: 1e-3 };
  readonly bound: number;
  readonly watchesAttitude = false;
  readonly rateCurvature = 0;
  readonly norm: StateNorm;
  private readonly wheel: number;

  constructor(wheel: number, limit: number) {
    this.label = `momentum limit of wheel ${wheel + 1}`;
    this.field = ['spacecraft', 'wheels', wheel, 'max_momentum_N_m_s'];
    this.bound = limit;
    this.wheel = wheel;
    this.norm = { offset: WHEEL_OFFSET + wheel, count: 1, power: 1, scale: 1 / limit };
  }

  margin(_t: number, state: Float64Array): number {
    return this.bound - Math.abs(state[WHEEL_OFFSET + this.wheel]);
  }

  value(_t: number, state: Float64Array): number {
    return Math.abs(state[WHEEL_OFFSET + this.wheel]) * this.norm.scale - 1;
  }

  gradient(_t: number, state: Float64Array, out: Float64Array): void {
    out[6 + this.wheel] = Math.sign(state[WHEEL_OFFSET + this.wheel]) * this.norm.scale;
  }

  explainStart(): string {
    return `The start is over the ${this.label}. Start the wheel slower, or let the plan use a larger share of its momentum.`;
  }

  applies(): boolean {
    return true;
  }
}
