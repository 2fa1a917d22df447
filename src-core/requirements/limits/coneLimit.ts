import type { Span } from '../../events/Span.ts';
import { field, nonNegative } from '../../input/fields.ts';
import type { FieldPath } from '../../input/InputError.ts';
import { crossInto, dot3, rotateBackInto } from '../../math/inPlace.ts';
import { clamp, DEGREE, IN_DEGREES } from '../../math/units.ts';
import { buildCones, CONE_FIELDS, describeConeDepth, type Cone } from '../cones.ts';
import { limitKind, type Limit } from './Limit.ts';

export const coneLimits = limitKind(
  {
    ...CONE_FIELDS,
    cone_clearance_deg: field(
      nonNegative.max(45).default(0.2),
      'Clearance from cones',
      'A plan aims to stay this far on the allowed side of each cone’s edge, so that the flight keeps the cone too.',
      { unit: '°', usedBy: ['planner'] },
    ),
  },
  (mission, settings) =>
    buildCones(mission, settings).map((cone) => new ConeLimit(cone, settings.cone_clearance_deg * DEGREE)),
);

/** The angle on the wrong side of the edge, in radians. It reads only the quaternion of a state. */
export class ConeLimit implements Limit {
  readonly label: string;
  readonly field: FieldPath;
  readonly remedy = 'Change its half-angle, or the start time.';
  readonly unit = IN_DEGREES;
  readonly bound: number;
  readonly watchesAttitude = true;
  readonly rateCurvature = 0;
  readonly clearance: number;
  readonly span: Span;
  readonly cone: Cone;
  private readonly sign: number;
  private readonly axis: Float64Array;
  private readonly centre = new Float64Array(3);

  constructor(cone: Cone, clearance = 0) {
    // A narrow keep-in cone must leave the plan somewhere to be.
    this.clearance = cone.keepOut ? clearance : Math.min(clearance, cone.halfAngle(0) / 2);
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
    return -this.margin(t, state);
  }

  gradient(t: number, state: Float64Array, out: Float64Array): void {
    crossInto(this.axis, this.centreInBody(t, state), this.centre);
    const sine = Math.sqrt(dot3(this.centre, this.centre));
    if (sine > 0) for (let i = 0; i < 3; i++) out[3 + i] = (this.sign * this.centre[i]) / sine;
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
