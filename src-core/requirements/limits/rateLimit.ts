import { field, positive, share } from '../../input/fields.ts';
import { formatRate } from '../../math/formatQuantity.ts';
import { DEGREE, IN_DEGREES_PER_SECOND } from '../../math/units.ts';
import { RATE_OFFSET, squaredRateOf } from '../../spacecraft/Spacecraft.ts';
import { CONSTRAINTS_PATH, limitKind, type Limit, type StateNorm } from './Limit.ts';

const DEFAULT_MAX_RATE = 20 * DEGREE;

export const rateLimits = limitKind(
  {
    wmax: field(positive.default(DEFAULT_MAX_RATE), 'Rate limit', 'The largest size that the body rate may have.', {
      unit: 'rad/s',
    }),
    rate_limit_scale: field(
      share.positive().default(0.99),
      'Share of the rate limit',
      'The share of the rate limit that a plan aims to stay under. The rest is left for the tracker’s corrections, so that the flight keeps the limit too.',
      { usedBy: ['planner'] },
    ),
  },
  // The default is there for the planner. The user of a feedback law never chose it.
  (_mission, { wmax, rate_limit_scale }, subject) =>
    subject === 'flight' && wmax === DEFAULT_MAX_RATE ? [] : [new RateLimit(wmax, rate_limit_scale)],
);

/** ‖ω‖²/wmax² − 1 */
class RateLimit implements Limit {
  readonly label = 'rate limit';
  readonly field = [...CONSTRAINTS_PATH, 'wmax'];
  readonly remedy = 'Raise the rate limit.';
  readonly unit = IN_DEGREES_PER_SECOND;
  readonly bound: number;
  readonly watchesAttitude = false;
  readonly rateCurvature: number;
  readonly clearance: number;
  readonly norm: StateNorm;

  constructor(maxRate: number, plannedShare: number) {
    this.clearance = 1 - plannedShare ** 2;
    this.bound = maxRate;
    this.norm = { offset: RATE_OFFSET, count: 3, power: 2, scale: 1 / (maxRate * maxRate) };
    this.rateCurvature = 2 * this.norm.scale;
  }

  margin(_t: number, state: Float64Array): number {
    return this.bound - Math.sqrt(squaredRateOf(state));
  }

  value(_t: number, state: Float64Array): number {
    return squaredRateOf(state) * this.norm.scale - 1;
  }

  gradient(_t: number, state: Float64Array, out: Float64Array): void {
    for (let i = 0; i < 3; i++) out[i] = 2 * this.norm.scale * state[RATE_OFFSET + i];
  }

  explainStart(state: Float64Array): string {
    const rate = formatRate(Math.sqrt(squaredRateOf(state)));
    return `The start, at ${rate}, is over the rate limit of ${formatRate(this.bound)}. Raise the limit, or detumble first.`;
  }

  applies(): boolean {
    return true;
  }
}
