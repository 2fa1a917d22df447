import { z } from 'zod';
import { bodyAxis, field, nonNegative, positive } from '../input/fields.ts';

export const name = field(z.string().max(200).optional(), 'Name', 'A label for plots and messages.', {
  descriptive: true,
});

export const timingFields = {
  every_s: field(
    positive.optional(),
    'Reads every',
    'The time between readings. A simulation rounds it to whole steps.',
    { unit: 's', ifLeftOut: 'each step' },
  ),
  delay_s: field(
    nonNegative.max(60).default(0),
    'Delay',
    'The time from a reading until flight software has it. A simulation rounds it to whole steps.',
    { unit: 's' },
  ),
  fails_at_s: field(nonNegative.optional(), 'Fails at', 'From this time on it gives no readings.', {
    unit: 's',
    ifLeftOut: 'never',
    usedBy: ['simulator'],
  }),
  sticks_at_s: field(nonNegative.optional(), 'Sticks at', 'From this time on it repeats its last reading.', {
    unit: 's',
    ifLeftOut: 'never',
    usedBy: ['simulator'],
  }),
};

/** A size of error, which is zero if it is left out. */
export function errorField(title: string, help: string, unit?: string): z.ZodDefault<z.ZodNumber> {
  return field(nonNegative.default(0), title, help, { unit, decades: true });
}

export const BIAS_HELP = '1σ on each axis. The bias is drawn once for each run.';
export const WALK_HELP = '1σ of the change in the bias after one second. It grows with the root of time.';

export const misalignment_deg = field(
  nonNegative.max(10).default(0),
  'Misalignment',
  '1σ of the error in its mounting, about each axis. It is drawn once for each run.',
  { unit: '°' },
);

export const scale_error = field(
  nonNegative.max(0.2, 'is a share, so 1 % is 0.01; the most is 0.2').default(0),
  'Scale error',
  '1σ of the error in its gain, as a share: 0.01 is 1 %. It is drawn once for each run.',
);

export const boresight = field(bodyAxis, 'Axis', 'The direction in which it looks: a named axis or a body vector.', {
  typical: [0, 0, 1],
});

export function rangeField(unit: string): z.ZodOptional<z.ZodNumber> {
  return field(positive.optional(), 'Range', 'Each axis reads at most this, in either direction.', {
    unit,
    ifLeftOut: 'unlimited',
  });
}

export function resolutionField(unit?: string): z.ZodDefault<z.ZodNumber> {
  return errorField('Resolution', 'Readings are rounded to multiples of this. Zero means no rounding.', unit);
}

/** The fields of a sensor that gives one direction while it is in view. */
export const directionFields = {
  axis: boresight,
  half_angle_deg: field(
    positive.max(180).default(60),
    'Half-angle of view',
    'It reads only within this angle of its axis.',
    { unit: '°' },
  ),
  noise_deg: errorField('Noise', '1σ of each reading, about each axis across the direction.', '°'),
  misalignment_deg,
  ...timingFields,
};
