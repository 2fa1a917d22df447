import type { Sample } from '../history/FigureTally.ts';
import type { Problem } from '../input/InputError.ts';
import { formatAngle, formatRate, formatSeconds } from '../math/formatQuantity.ts';
import { dot3, rotateBackInto } from '../math/inPlace.ts';
import { clamp, DEGREE } from '../math/units.ts';
import type { Cone } from './cones.ts';
import { RATE_OFFSET } from '../spacecraft/Spacecraft.ts';

/** A plan runs along its limits, and a flight of it is about this far to either side with nothing amiss. */
const CONE_SLACK = 0.2 * DEGREE;
const RATE_SLACK = 1.02;

export interface Breach {
  /** Reads after "the": "rate limit". */
  readonly label: string;
  /** When it was at its worst. */
  readonly time: number;
  /** With its unit. */
  readonly excess: string;
}

/** Finds, over every step, how far a flight strays past the planner's cones and its rate limit. */
export class LimitWatch {
  private readonly cones: readonly { cone: Cone; axis: Float64Array; depth: number; time: number }[];
  private readonly maxRate: number;
  private readonly centre = new Float64Array(3);
  private peakSquaredRate = 0;
  private peakTime = NaN;

  constructor(cones: readonly Cone[], maxRate: number) {
    this.cones = cones.map((cone) => ({ cone, axis: Float64Array.from(cone.axis), depth: -Infinity, time: NaN }));
    this.maxRate = maxRate;
  }

  add({ t, state }: Sample): void {
    const { cones, centre } = this;
    const squaredRate = state[RATE_OFFSET] ** 2 + state[RATE_OFFSET + 1] ** 2 + state[RATE_OFFSET + 2] ** 2;
    if (squaredRate > this.peakSquaredRate) {
      this.peakSquaredRate = squaredRate;
      this.peakTime = t;
    }
    for (let i = 0; i < cones.length; i++) {
      const { cone, axis } = cones[i];
      cone.direction(t, centre);
      rotateBackInto(state, centre, centre);
      const inside = cone.halfAngle(t) - Math.acos(clamp(dot3(axis, centre), -1, 1));
      const depth = cone.keepOut ? inside : -inside;
      if (depth <= cones[i].depth || !cone.applies(t)) continue;
      cones[i].depth = depth;
      cones[i].time = t;
    }
  }

  /** The cones, deepest first, then the rate limit. */
  breaches(): Breach[] {
    const breaches = this.cones
      .filter(({ depth }) => depth > CONE_SLACK)
      .sort((a, b) => b.depth - a.depth)
      .map(({ cone, depth, time }) => ({ label: cone.label, time, excess: formatAngle(depth) }));
    const peakRate = Math.sqrt(this.peakSquaredRate);
    if (peakRate <= RATE_SLACK * this.maxRate) return breaches;
    return [...breaches, { label: 'rate limit', time: this.peakTime, excess: formatRate(peakRate - this.maxRate) }];
  }
}

export function breachWarning({ label, time, excess }: Breach, followedPlan: boolean): Problem {
  const cure = followedPlan ? 'give the plan a limit with that much to spare' : 'only the plan controller heeds cones';
  return {
    path: ['planner', 'constraints'],
    message: `the flight breaks the ${label} by ${excess} at ${formatSeconds(time)}; ${cure}`,
  };
}
