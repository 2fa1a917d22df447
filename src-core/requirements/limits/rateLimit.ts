import type { Mission } from '../../guidance/Mission.ts';
import { formatRate } from '../../math/formatQuantity.ts';
import { norm, vec3At } from '../../math/vec3.ts';
import { RATE_OFFSET } from '../../spacecraft/Spacecraft.ts';
import type { ConstraintSettings } from '../../planner/plannerSchema.ts';
import type { Limit } from './Limit.ts';

export function rateLimits(_mission: Mission, { wmax }: ConstraintSettings): Limit[] {
  return [new RateLimit(wmax)];
}

/** ‖ω‖²/wmax² − 1 */
class RateLimit implements Limit {
  readonly remedy = 'Raise wmax.';
  readonly watchesAttitude = false;
  readonly label = 'rate limit';
  readonly rateCurvature: number;
  private readonly maxRate: number;
  private readonly scale: number;

  constructor(maxRate: number) {
    this.maxRate = maxRate;
    this.scale = 1 / (maxRate * maxRate);
    this.rateCurvature = 2 * this.scale;
  }

  value(_t: number, state: Float64Array): number {
    return (state[RATE_OFFSET] ** 2 + state[RATE_OFFSET + 1] ** 2 + state[RATE_OFFSET + 2] ** 2) * this.scale - 1;
  }

  gradient(_t: number, state: Float64Array, out: Float64Array): void {
    for (let i = 0; i < 3; i++) out[i] = 2 * this.scale * state[RATE_OFFSET + i];
  }

  explainStart(state: Float64Array): string {
    const rate = formatRate(norm(vec3At(state, RATE_OFFSET)));
    return `The start, at ${rate}, is over the rate limit of ${formatRate(this.maxRate)}. Raise wmax, or detumble first.`;
  }

  applies(): boolean {
    return true;
  }
}
