import type { Span } from '../../events/Span.ts';
import type { FieldPath } from '../../input/InputError.ts';
import { crossInto, dot3, rotateBackInto } from '../../math/inPlace.ts';
import { clamp, IN_DEGREES } from '../../math/units.ts';
import { buildCones, CONE_FIELDS, describeConeDepth, type Cone } from '../cones.ts';
import { limitKind, type Limit } from './Limit.ts';

export const coneLimits = limitKind(CONE_FIELDS, (mission, settings) =>
  buildCones(mission, settings).map((cone) => new ConeLimit(cone)),
);

/** cos(angle) − cos(half-angle), or its negative for a keep-in cone. It reads only the quaternion of a state. */
export class ConeLimit implements Limit {
  readonly label: string;
  readonly field: FieldPath;
  readonly remedy = 'Change its half-angle, or the start time.';
  readonly unit = IN_DEGREES;
  readonly bound: number;
  readonly watchesAttitude = true;
  readonly rateCurvature = 0;
  readonly span: Span;
  readonly cone: Cone;
  private readonly sign: number;
  private readonly axis: Float64Array;
  private readonly centre = new Float64Array(3);
  private halfAngle = 0;
  private edge = 1;

  constructor(cone: Cone) {
    this.cone = cone;
    this.label = cone.label;
    this.field = cone.field;
    this.bound = cone.statedAngle;
    this.span = { from: cone.from, to: cone.until };
    this.sign = cone.keepOut ? 1 : -1;
    this.axis = Float64Array.from(cone.axis);
  }

  margin(t: number, state: Float64Array): number {
    const angle = Math.acos(clamp(dot3(this.axis, this.centreInBody(t, state)), -1, 1));
    return this.sign * (angle - this.cone.halfAngle(t));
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

  explainStart(state: Float64Array): string {
    const where = describeConeDepth(this.cone, -this.margin(0, state));
    return `The start lies ${where}. Change the initial attitude or the cone’s half-angle.`;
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
