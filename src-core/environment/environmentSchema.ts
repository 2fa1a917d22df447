import { z } from 'zod';
import { field, positive } from '../input/fields.ts';

export const environmentSchema = z.strictObject({
  magnetic_field: field(
    z.enum(['igrf', 'dipole']).default('igrf'),
    'Magnetic field',
    'IGRF-14 to degree 13, or its tilted dipole alone.',
    { choices: { igrf: 'IGRF-14', dipole: 'Dipole' } },
  ),
  air_density_scale: field(
    positive.max(1000).default(1),
    'Air density scale',
    'Multiplies the density that drag uses, which is that of moderate solar activity.',
  ),
});

export type EnvironmentSettings = z.output<typeof environmentSchema>;
