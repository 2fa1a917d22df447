import type { Quaternion } from '../../../src-core/math/quaternion.ts';
import type { Vec3 } from '../../../src-core/math/vec3.ts';
import type { Cone } from '../../../src-core/requirements/cones.ts';
import { ConeLimit } from '../../../src-core/requirements/limits/coneLimit.ts';
import { isKept } from '../../../src-core/requirements/limits/Limit.ts';
import type { Moment } from './Moment.ts';

export interface ConeState {
  readonly cone: Cone;
  readonly direction: Vec3;
  readonly halfAngle: number;
  /** The angle from the body axis to the cone's edge; negative on the wrong side. */
  readonly margin: number;
  /** A Sun cone lapses in the umbra. */
  readonly status: 'kept' | 'broken' | 'lapsed';
}

/** Judged as the verdict judges them. A goal's own cones are left out while another goal holds. */
export function coneStates(moment: Moment, attitude: Quaternion): ConeState[] {
  const { time, world } = moment;
  const state = Float64Array.from(attitude);
  return world.cones
    .filter(({ from, until }) => from <= time && time <= until)
    .map((cone) => {
      const limit = new ConeLimit(cone);
      return {
        cone,
        direction: moment.read((t, out) => cone.direction(t, out)),
        halfAngle: cone.halfAngle(time),
        margin: limit.margin(time, state),
        status: !limit.applies(time) ? 'lapsed' : isKept(limit.value(time, state)) ? 'kept' : 'broken',
      };
    });
}
