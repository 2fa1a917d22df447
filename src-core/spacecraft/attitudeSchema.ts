import { z } from 'zod';
import { direction, field, vector } from '../input/fields.ts';
import { fromAxisAngle, fromEuler321, fromMrp, IDENTITY, normalise, type Quaternion } from '../math/quaternion.ts';
import { DEGREE } from '../math/units.ts';
import { scale } from '../math/vec3.ts';

const quaternion = z
  .tuple([z.number(), z.number(), z.number(), z.number()])
  .refine((q) => Math.hypot(...q) > 1e-12, 'is zero, which is no attitude; no rotation is [1, 0, 0, 0]');

export const attitudeSchema = z
  .strictObject({
    quaternion_wxyz: field(quaternion.optional(), 'Quaternion', 'Scalar first, body to frame. It is normalised.'),
    mrp: field(vector.optional(), 'MRP', 'Modified Rodrigues parameters: the axis times tan(angle/4).'),
    euler_321_deg: field(vector.optional(), 'Euler angles', 'Yaw, pitch and roll, in that order.', { unit: '°' }),
    axis: field(direction.optional(), 'Axis', 'The axis of the rotation. It goes with the angle.', {
      seeAlso: ['angle_deg'],
    }),
    angle_deg: field(z.number().optional(), 'Angle', 'The right-handed turn about the axis.', { unit: '°' }),
  })
  .superRefine(({ quaternion_wxyz, mrp, euler_321_deg, axis, angle_deg }, context) => {
    if ([quaternion_wxyz, mrp, euler_321_deg, axis ?? angle_deg].filter((form) => form !== undefined).length !== 1) {
      context.addIssue('give exactly one of quaternion_wxyz, mrp, euler_321_deg, or axis with angle_deg');
    } else if ((axis === undefined) !== (angle_deg === undefined)) {
      const path = [axis ? 'angle_deg' : 'axis'];
      context.addIssue({ code: 'custom', path, message: 'is missing: axis and angle_deg go together' });
    }
  })
  .meta({ editor: 'attitude' });

export type AttitudeSettings = z.output<typeof attitudeSchema>;

export function toQuaternion(attitude: AttitudeSettings | undefined): Quaternion {
  if (attitude?.quaternion_wxyz) return normalise(attitude.quaternion_wxyz);
  if (attitude?.mrp) return fromMrp(attitude.mrp);
  if (attitude?.euler_321_deg) return fromEuler321(scale(attitude.euler_321_deg, DEGREE));
  if (attitude?.axis) return fromAxisAngle(attitude.axis, (attitude.angle_deg ?? 0) * DEGREE);
  return IDENTITY;
}
