import type { Mission } from '../../guidance/Mission.ts';
import { WHEEL_OFFSET } from '../../spacecraft/Spacecraft.ts';
import type { ConstraintSettings } from '../../planner/plannerSchema.ts';
import type { Limit } from './Limit.ts';

export function momentumLimits({ spacecraft }: Mission, settings: ConstraintSettings): Limit[] {
  return spacecraft.wheels.map(
    (wheel, i) => new MomentumLimit(i, wheel.maxMomentum * settings.rw_momentum_limit_scale),
  );
}

/** |h|/limit − 1 */
class MomentumLimit implements Limit {
  readonly remedy = 'Use a larger wheel, start it slower, or raise rw_momentum_limit_scale if that is under 1.';
  readonly watchesAttitude = false;
  readonly rateCurvature = 0;
  readonly label: string;
  private readonly wheel: number;
  private readonly scale: number;

  constructor(wheel: number, limit: number) {
    this.label = `momentum limit of wheel ${wheel + 1}`;
    this.wheel = wheel;
    this.scale = 1 / limit;
  }

  value(_t: number, state: Float64Array): number {
    return Math.abs(state[WHEEL_OFFSET + this.wheel]) * this.scale - 1;
  }

  gradient(_t: number, state: Float64Array, out: Float64Array): void {
    out[6 + this.wheel] = Math.sign(state[WHEEL_OFFSET + this.wheel]) * this.scale;
  }

  explainStart(): string {
    return `The start is over the ${this.label}. Raise rw_momentum_limit_scale, or start the wheel slower.`;
  }

  applies(): boolean {
    return true;
  }
}
