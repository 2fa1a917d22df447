import type { Mission } from '../../guidance/Mission.ts';
import { crossInto, dot3, rotateBackInto } from '../../math/inPlace.ts';
import { quaternionAt } from '../../math/quaternion.ts';
import { buildCones, describeTrespass, trespass, type Cone } from '../cones.ts';
import type { ConstraintSettings } from '../../planner/plannerSchema.ts';
import type { Limit } from './Limit.ts';

export function coneLimits(mission: Mission, settings: ConstraintSettings): Limit[] {
  return buildCones(mission, settings).map((cone) => new ConeLimit(cone));
}

/** cos(angle) − cos(half-angle), or its negative for a keep-in cone. */
class ConeLimit implements Limit {
  readonly remedy = 'Change its half-angle, or the start time.';
  readonly watchesAttitude = true;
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

  explainStart(state: Float64Array): string {
    const where = describeTrespass(this.cone, trespass(this.cone, 0, quaternionAt(state)));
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
