import type { Mission } from '../../guidance/Mission.ts';
import { crossInto, dot3, rotateBackInto } from '../../math/inPlace.ts';
import { RATE_OFFSET, WHEEL_OFFSET } from '../../spacecraft/Spacecraft.ts';
import { buildCones, type Cone } from '../cones.ts';
import type { ConstraintKind } from '../Plan.ts';
import type { ConstraintSettings } from '../plannerSchema.ts';

/** A dimensionless constraint c(t, state) ≤ 0. */
export interface Limit {
  readonly kind: ConstraintKind;
  /** Reads after "the": "rate limit". */
  readonly label: string;
  /** For a limit that is convex in the rate, ∂²c/∂ω² as a multiple of the identity. */
  readonly rateCurvature: number;
  value(t: number, state: Float64Array): number;
  /** Writes ∂c/∂δx over zeros. */
  gradient(t: number, state: Float64Array, out: Float64Array): void;
  applies(t: number): boolean;
}

export function buildLimits(mission: Mission, settings: ConstraintSettings): Limit[] {
  const { wheels } = mission.spacecraft;
  return [
    new RateLimit(settings.wmax),
    ...wheels.map((wheel, i) => new MomentumLimit(i, wheel.maxMomentum * settings.rw_momentum_limit_scale)),
    ...buildCones(mission, settings).map((cone) => new ConeLimit(cone)),
  ];
}

/** ‖ω‖²/wmax² − 1 */
class RateLimit implements Limit {
  readonly kind = 'rate';
  readonly label = 'rate limit';
  readonly rateCurvature: number;
  private readonly scale: number;

  constructor(maxRate: number) {
    this.scale = 1 / (maxRate * maxRate);
    this.rateCurvature = 2 * this.scale;
  }

  value(_t: number, state: Float64Array): number {
    return (state[RATE_OFFSET] ** 2 + state[RATE_OFFSET + 1] ** 2 + state[RATE_OFFSET + 2] ** 2) * this.scale - 1;
  }

  gradient(_t: number, state: Float64Array, out: Float64Array): void {
    for (let i = 0; i < 3; i++) out[i] = 2 * this.scale * state[RATE_OFFSET + i];
  }

  applies(): boolean {
    return true;
  }
}

/** |h|/limit − 1 */
class MomentumLimit implements Limit {
  readonly kind = 'momentum';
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

  applies(): boolean {
    return true;
  }
}

/** cos(angle) − cos(half-angle), or its negative for a keep-in cone. */
class ConeLimit implements Limit {
  readonly kind = 'cone';
  readonly rateCurvature = 0;
  readonly label: string;
  private readonly cone: Cone;
  private readonly sign: number;
  private readonly axis: Float64Array;
  private readonly centre = new Float64Array(3);
  private halfAngle = 0;
  private edge = 1;

  constructor(cone: Cone) {
    this.cone = cone;
    this.label = cone.label;
    this.sign = cone.keepOut ? 1 : -1;
    this.axis = Float64Array.from(cone.axis);
  }

  value(t: number, state: Float64Array): number {
    const halfAngle = this.cone.halfAngle(t);
    if (halfAngle !== this.halfAngle) this.edge = Math.cos((this.halfAngle = halfAngle));
    return this.sign * (dot3(this.axis, this.centreInBody(t, state)) - this.edge);
  }

  gradient(t: number, state: Float64Array, out: Float64Array): void {
    crossInto(this.axis, this.centreInBody(t, state), this.centre);
    for (let i = 0; i < 3; i++) out[3 + i] = this.sign * this.centre[i];
  }

  applies(t: number): boolean {
    return this.cone.applies(t);
  }

  private centreInBody(t: number, state: Float64Array): Float64Array {
    this.cone.direction(t, this.centre);
    rotateBackInto(state, this.centre, this.centre);
    return this.centre;
  }
}
