import { z } from 'zod';
import { field, nonNegative } from '../input/fields.ts';

/** One number for every component, or one each. */
const each = (number: z.ZodNumber): z.ZodUnion<[z.ZodNumber, z.ZodArray<z.ZodNumber>]> =>
  z.union([number, z.array(number).min(1).max(64)]);

const path = field(z.string().max(200), 'Field', 'The path of the field, such as spacecraft.wheels[0].axis.');

const known = field(
  z.boolean().default(false),
  'Known on board',
  'If this is on, the controller and the planner know the drawn value. If it is off, they use the nominal value. ' +
    'This matters only for fields under spacecraft, because they always know the others.',
);

const mode = field(
  z.enum(['absolute', 'offset', 'relative']).default('absolute'),
  'Mode',
  'An absolute draw replaces the nominal value, and an offset is added to it. A relative draw adds a fraction of the nominal value, so 0.05 adds 5 %.',
  { choices: { absolute: 'Absolute', offset: 'Offset from nominal', relative: 'Relative to nominal' } },
);

const degrees = { unit: '°' };
const inclination = z.number().min(0).max(180);
const altitude = z.number().min(120).max(1e6);
const shift = z.number().min(-1e9).max(1e9);

const uniform = z.strictObject({
  type: z.literal('uniform'),
  path,
  min: field(
    each(z.number()),
    'From',
    "The lowest value, in the field's unit. Give one number, or one for each component.",
  ),
  max: field(
    each(z.number()),
    'To',
    "The highest value, in the field's unit. Give one number, or one for each component.",
  ),
  mode,
  known,
});

const normal = z.strictObject({
  type: z.literal('normal'),
  path,
  mean: field(each(z.number()).optional(), 'Mean', 'By default the draws centre on the nominal value.'),
  sigma: field(each(nonNegative), 'Sigma', 'The standard deviation. Give one number, or one for each component.'),
  min: field(each(z.number()).optional(), 'At least', 'The distribution is truncated below this value.'),
  max: field(each(z.number()).optional(), 'At most', 'The distribution is truncated above this value.'),
  mode,
  known,
});

const uniformDirection = z.strictObject({
  type: z.literal('uniform_direction'),
  path,
  min: field(
    nonNegative.optional(),
    'Length from',
    "The shortest length, in the field's unit. By default the nominal length is kept.",
  ),
  max: field(nonNegative.optional(), 'Length to', 'The longest length. Lengths are drawn uniformly up to it.'),
  known,
});

const uniformAttitude = z.strictObject({ type: z.literal('uniform_attitude'), path, known });

const uniformEuler = z.strictObject({
  type: z.literal('uniform_euler'),
  path,
  min_deg: field(each(z.number()).default(0), 'From', 'One angle, or one each for yaw, pitch and roll.', degrees),
  max_deg: field(each(z.number()).default(360), 'To', 'One angle, or one each for yaw, pitch and roll.', degrees),
  known,
});

const axisTilt = z.strictObject({
  type: z.literal('axis_tilt'),
  path,
  sigma_deg: field(nonNegative.max(180), 'Sigma', 'The standard deviation of the turn about each axis.', degrees),
  known,
});

const inertia = z.strictObject({
  type: z.literal('inertia'),
  path: field(path.default('spacecraft.inertia_kg_m2'), 'Field', 'The inertia tensor.'),
  sigma_percent: field(each(nonNegative).default(0), 'Diagonal, relative', 'The sigma of each diagonal element.', {
    unit: '%',
  }),
  sigma_kg_m2: field(each(nonNegative).default(0), 'Diagonal, absolute', 'The sigma of each diagonal element.', {
    unit: 'kg·m²',
  }),
  sigma_deg: field(each(nonNegative).default(0), 'Rotation', 'The sigma of the turn about each body axis.', degrees),
  known,
});

const circularOrbit = z.strictObject({
  type: z.literal('circular_orbit'),
  path: field(path.default('orbit'), 'Field', 'The orbit, which is replaced as a whole.'),
  min_altitude_km: field(altitude, 'Altitude from', 'The lowest altitude, measured from the equatorial radius.', {
    unit: 'km',
  }),
  max_altitude_km: field(
    altitude.optional(),
    'Altitude to',
    'The highest altitude. By default every run has the lowest.',
    { unit: 'km' },
  ),
  min_inclination_deg: field(inclination.default(0), 'Inclination from', 'The least inclination.', degrees),
  max_inclination_deg: field(inclination.default(180), 'Inclination to', 'The greatest inclination.', degrees),
  known,
});

const startTime = z.strictObject({
  type: z.literal('start_time'),
  path: field(path.default('start'), 'Field', 'The start of the scenario.'),
  min_s: field(shift.default(0), 'From', 'The earliest start, after the nominal one.', { unit: 's' }),
  max_s: field(shift, 'To', 'The latest start, after the nominal one.', { unit: 's' }),
  known,
});

export const dispersionSchema = z.discriminatedUnion('type', [
  field(uniform, 'Uniform', 'Each component is uniform between two ends.'),
  field(normal, 'Normal', 'Each component is normal, optionally between bounds.'),
  field(
    uniformDirection,
    'Any direction',
    'A vector points anywhere on the sphere, and every direction is equally likely.',
  ),
  field(uniformAttitude, 'Any attitude', 'Every attitude is equally likely.'),
  field(uniformEuler, 'Uniform Euler angles', 'Yaw, pitch and roll are each uniform, which favours some attitudes.'),
  field(axisTilt, 'Tilt', 'A vector or an attitude is turned from the nominal one by small normal angles.'),
  field(
    inertia,
    'Inertia tensor',
    'The diagonal is drawn from a normal distribution, and the tensor is then turned by small angles.',
  ),
  field(circularOrbit, 'Random circular orbit', "The orbit's pole is uniform on the sphere, and so is the position."),
  field(startTime, 'Start time', 'The start is uniform over a span, which moves the Sun, the field and the ground.'),
]);

export type DispersionSettings = z.output<typeof dispersionSchema>;
export type DispersionType = DispersionSettings['type'];
