import { z } from 'zod';
import { bodyAxis, field, nonNegative, positive, share } from '../input/fields.ts';

const panel = z.strictObject({
  normal: field(bodyAxis, 'Normal', 'The direction that its cells face: a named axis, or a vector in body axes.'),
  area_m2: field(positive, 'Area', 'The area of its cells.', { unit: 'm²', typical: 0.03 }),
  efficiency: field(
    share.positive(),
    'Efficiency',
    'The share of the sunlight that reaches the battery, such as 0.27.',
    { typical: 0.27 },
  ),
});

export const powerSchema = z.strictObject({
  panels: field(z.array(panel).max(64).default([]), 'Solar panels', 'Flat and fixed to the body. None shades another.'),
  base_load_W: field(nonNegative.default(0), 'Base load', 'The power that is always drawn.', { unit: 'W' }),
  battery_Wh: field(positive, 'Battery capacity', 'The charge of a full battery.', { unit: 'Wh', typical: 40 }),
  initial_share: field(share.default(1), 'Initial charge', 'The share of the capacity that is there at the start.'),
  min_share: field(
    share.default(0),
    'Least charge',
    'The share of the capacity that must always remain. The scheduler keeps it by leaving activities out. The planner does not, but the verdict judges it.',
  ),
});
