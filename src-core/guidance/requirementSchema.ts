import { z } from 'zod';
import { field, nonNegative, positive } from '../input/fields.ts';
import { BUDGET_FIELDS } from './budgetSchema.ts';

export const requirementSchema = z.strictObject({
  error_deg: field(
    positive.max(180).optional(),
    'Largest error',
    'The pointing error stays at or under this throughout the window, between the knots too.',
    { unit: '°' },
  ),
  rate_error_deg_s: field(
    positive.optional(),
    'Largest rate error',
    'The rate relative to the goal, which is what smears an image, stays at or under this. A free roll does not count.',
    { unit: '°/s' },
  ),
  rate_deg_s: field(
    positive.optional(),
    'Largest body rate',
    'The size of the body rate stays at or under this. On a free goal it means “detumbled by then”.',
    { unit: '°/s' },
  ),
  after_s: field(
    nonNegative.default(0),
    'Window opens after',
    'The window runs from this long after the goal begins until the goal ends.',
    { unit: 's' },
  ),
  ...BUDGET_FIELDS,
});
