import { z } from 'zod';
import { field } from '../input/fields.ts';
import { instantSchema } from '../time/instantSchema.ts';
import { segmentsSchema } from '../time/Segments.ts';

/** Files round their quaternions, but one further from unit length than this is not an attitude. */
export const QUATERNION_SLACK = 0.02;

export const attitudeHistorySchema = z
  .strictObject({
    epoch: field(instantSchema, 'Epoch', "The time from which the rows' seconds count.", { editor: 'time' }),
    segments: segmentsSchema(
      [5, 8],
      'seconds from the epoch, the quaternion w, x, y, z from body to GCRF, and optionally the body rate in rad/s',
    ),
  })
  .superRefine(({ segments }, context) => {
    segments.forEach(({ rows }, segment) => {
      const row = rows.findIndex(([, w, x, y, z]) => Math.abs(Math.hypot(w, x, y, z) - 1) > QUATERNION_SLACK);
      const message = 'has a quaternion whose length is not 1';
      if (row >= 0) context.addIssue({ code: 'custom', path: ['segments', segment, 'rows', row], message });
    });
  });

export type AttitudeHistorySettings = z.output<typeof attitudeHistorySchema>;
