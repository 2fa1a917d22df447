import { z } from 'zod';
import { field, nonNegative, share } from '../input/fields.ts';
import { LIMIT_FIELDS } from './limits/buildLimits.ts';

export const constraintsSchema = z.strictObject({
  control_limit_scale: field(
    share.positive().default(0.75),
    'Share of actuator limits',
    'The share of each actuator’s limit that a plan may use. The rest is left for the tracker’s corrections.',
    { usedBy: ['planner'] },
  ),
  u_max: field(
    z.array(nonNegative).optional(),
    'Command limits',
    'One limit for each actuator, in A·m² or N·m, before the share is taken: magnetorquers first, then wheels, then torquers. If it is left out, the hardware’s limits are used.',
    { usedBy: ['planner'], ifLeftOut: 'the hardware’s' },
  ),
  ...LIMIT_FIELDS,
});

export type ConstraintSettings = z.output<typeof constraintsSchema>;
