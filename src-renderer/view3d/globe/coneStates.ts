import { transform, type Mat3 } from '../../../src-core/math/mat3.ts';
import { DEGREE } from '../../../src-core/math/units.ts';
import { angleBetween, type Vec3 } from '../../../src-core/math/vec3.ts';
import type { Cone } from '../../../src-core/requirements/cones.ts';
import type { Moment } from './Moment.ts';

/** A good plan grazes its cones: the planner's usual tolerance lets it this far into one of 30°. */
const GRAZE = 0.25 * DEGREE;

export interface ConeState {
  readonly cone: Cone;
  readonly direction: Vec3;
  readonly halfAngle: number;
  /** The angle from the body axis to the cone's edge; negative on the wrong side. */
  readonly margin: number;
  /** A Sun cone lapses in the umbra. */
  readonly status: 'kept' | 'broken' | 'lapsed';
}

export function coneStates(moment: Moment, bodyToFixed: Mat3): ConeState[] {
  return moment.world.cones.map((cone) => {
    const direction = moment.read((t, out) => cone.direction(t, out));
    const halfAngle = cone.halfAngle(moment.time);
    const outside = angleBetween(transform(bodyToFixed, cone.axis), direction) - halfAngle;
    const margin = cone.keepOut ? outside : -outside;
    const status = !cone.applies(moment.time) ? 'lapsed' : margin < -GRAZE ? 'broken' : 'kept';
    return { cone, direction, halfAngle, margin, status };
  });
}
