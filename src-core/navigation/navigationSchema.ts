import { z } from 'zod';
import { direction, field, nonNegative, section } from '../input/fields.ts';

/** The groups of three errors, in the order of the noise matrix. */
export const ERROR_GROUPS = ['position', 'velocity', 'attitude', 'rate', 'sun', 'delta_v'] as const;
export const ERROR_COUNT = 3 * ERROR_GROUPS.length;

const perAxis = z.union([nonNegative, z.tuple([nonNegative, nonNegative, nonNegative])]);
export type PerAxis = z.output<typeof perAxis>;

const walk = (unit: string): z.ZodDefault<typeof perAxis> =>
  field(
    perAxis.default(0),
    'Random walk',
    '1σ of the error after one second. It grows with the root of time. Give one number, or one for each axis.',
    {
      unit: `${unit.includes('/') ? `(${unit})` : unit}/√s`,
    },
  );
const bound = (unit: string): z.ZodOptional<typeof perAxis> =>
  field(perAxis.optional(), 'Bound', 'The walk is reflected back when it reaches this size, in either direction.', {
    unit,
    ifLeftOut: 'unbounded',
  });
const noise = (unit: string): z.ZodDefault<typeof perAxis> =>
  field(perAxis.default(0), 'White noise', '1σ of each reading, on top of the walk.', { unit });

const metres = z.strictObject({ walk_m_sqrt_s: walk('m'), bound_m: bound('m'), noise_m: noise('m') });
const speed = z.strictObject({ walk_m_s_sqrt_s: walk('m/s'), bound_m_s: bound('m/s'), noise_m_s: noise('m/s') });
const angle = z.strictObject({ walk_deg_sqrt_s: walk('°'), bound_deg: bound('°'), noise_deg: noise('°') });
const rate = z.strictObject({ walk_deg_s_sqrt_s: walk('°/s'), bound_deg_s: bound('°/s'), noise_deg_s: noise('°/s') });

const magnetometerSchema = z.strictObject({
  axis: field(direction, 'Axis', 'The body axis along which it reads the field.', { editor: 'vector' }),
  noise_T: field(nonNegative.default(0), 'White noise', '1σ of each reading.', { unit: 'T', decades: true }),
  bias_T: field(z.number().default(0), 'Bias', 'Added to each reading.', { unit: 'T' }),
});

const GROUP_ORDER = 'position, velocity, attitude, rate, Sun and Δv';

export const navigationSchema = z
  .strictObject({
    attitude: section(angle, 'Attitude', 'Error of the estimated attitude, as a rotation vector in body axes.'),
    rate: section(rate, 'Body rate', 'Error of the estimated body rate.'),
    position: section(
      metres,
      'Position',
      'Error of the position (GCRF) from which nadir, ground sites and the orbit frame are found.',
    ),
    velocity: section(speed, 'Velocity', 'Error of the velocity (GCRF) that guidance uses.'),
    sun: section(angle, 'Sun direction', 'A rotation (GCRF) of the direction to the Sun that guidance uses.'),
    delta_v: section(
      speed,
      'Accumulated Δv',
      'Error of the accumulated Δv. It is recorded, but no control law reads it.',
    ),
    cross_attitude: field(
      z.boolean().default(false),
      'Rate drives attitude',
      "The attitude error integrates the rate's walk, as with a drifting gyro.",
    ),
    cross_translation: field(
      z.boolean().default(false),
      'Velocity drives position',
      "The position error integrates the velocity's walk.",
    ),
    noise_matrix: field(
      z.array(z.array(z.number()).length(ERROR_COUNT)).length(ERROR_COUNT).optional(),
      'Noise matrix',
      `Replaces the walks, for correlated errors: 18×18, in SI units (radians) per √s, in the order ${GROUP_ORDER}.`,
    ),
    magnetometers: field(
      z
        .array(magnetometerSchema)
        .min(1)
        .max(24)
        .prefault([{ axis: [1, 0, 0] }, { axis: [0, 1, 0] }, { axis: [0, 0, 1] }]),
      'Magnetometers',
      'The measured field is the least-squares fit to their readings.',
    ),
  })
  .superRefine((settings, context) => {
    if (!settings.noise_matrix) return;
    for (const group of ERROR_GROUPS) {
      const [name, value] = Object.entries(settings[group]).find(([key]) => key.startsWith('walk')) ?? [];
      if (!name || ![value].flat().some(Boolean)) continue;
      context.addIssue({
        code: 'custom',
        path: [group, name],
        message: 'noise_matrix replaces the walks; give one or the other',
      });
    }
  });

export type NavigationSettings = z.output<typeof navigationSchema>;
export type MagnetometerSettings = z.output<typeof magnetometerSchema>;
