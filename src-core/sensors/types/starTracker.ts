import { z } from 'zod';
import { bodyAxis, field, nonNegative, positive } from '../../input/fields.ts';
import {
  completeBasis,
  copyInto,
  dot3,
  rotateBackInto,
  rotationBetweenInto,
  transformInto,
  turnInto,
} from '../../math/inPlace.ts';
import { DEGREE } from '../../math/units.ts';
import type { Observation, SensorType } from '../Sensor.ts';
import { errorField, misalignment_deg, name, timingFields } from '../sensorFields.ts';

const ARCSECOND = DEGREE / 3600;
/** A filter that took a reading as exact would trust its own rounding. */
const LEAST_NOISE = 0.01 * ARCSECOND;

const forCones = { usedBy: ['simulator', 'estimator', 'planner'] } as const;
const exclusion = (title: string, help: string): z.ZodDefault<z.ZodNumber> =>
  field(nonNegative.max(180).default(0), title, help, { unit: '°', ...forCones });

const schema = field(
  z.strictObject({
    type: z.literal('star_tracker'),
    name,
    axis: field(bodyAxis, 'Axis', 'The direction in which it looks: a named axis or a body vector.', {
      typical: [0, 0, 1],
      ...forCones,
    }),
    cross_noise_arcsec: errorField(
      'Noise across the axis',
      '1σ of each reading, about each of the two axes across its own.',
      '″',
    ),
    roll_noise_arcsec: errorField('Noise about the axis', '1σ of each reading, about its own axis.', '″'),
    sun_exclusion_deg: exclusion('Sun exclusion', 'It is blind while the Sun shines within this angle of its axis.'),
    earth_exclusion_deg: exclusion(
      'Earth exclusion',
      'It is blind while the Earth’s limb is within this angle of its axis.',
    ),
    max_rate_deg_s: field(
      positive.optional(),
      'Largest rate',
      'It loses the stars while the body turns faster than this.',
      { unit: '°/s', ifLeftOut: 'unlimited' },
    ),
    keep_clear: field(
      z.boolean().default(false),
      'Keep clear',
      'Make its two exclusion angles keep-out cones, which the planner keeps and the verdict judges.',
      { usedBy: ['planner', 'verdict'] },
    ),
    misalignment_deg,
    ...timingFields,
  }),
  'Star tracker',
  'Reads the attitude, except while the Sun or the Earth blinds it or the body turns too fast.',
);

/** The turn from the measured attitude to the predicted one, about the rows of `frame`. */
function attitudeObservation(frame: Float64Array, sigmas: readonly number[]): Observation {
  const variances = Float64Array.from(sigmas, (sigma) => sigma * sigma + LEAST_NOISE ** 2);
  return {
    rows: 3,
    relative: true,
    predict(attitude, _sky, reading, out) {
      rotationBetweenInto(reading, attitude, out);
      transformInto(frame, out, out);
    },
    slopes: (out) => copyInto(frame, 0, 9, out, 0),
    variances: (_scene, _spread, out) => copyInto(variances, 0, 3, out, 0),
  };
}

export const starTracker: SensorType<typeof schema> = {
  schema,
  signal: 'starTrackerReading',
  presets: {
    'CubeSat star tracker': {
      type: 'star_tracker',
      axis: [0, 0, 1],
      cross_noise_arcsec: 6,
      roll_noise_arcsec: 40,
      sun_exclusion_deg: 35,
      earth_exclusion_deg: 20,
      max_rate_deg_s: 1.5,
    },
    'Small-satellite star tracker': {
      type: 'star_tracker',
      axis: [0, 0, 1],
      cross_noise_arcsec: 1.5,
      roll_noise_arcsec: 10,
      sun_exclusion_deg: 30,
      earth_exclusion_deg: 20,
      max_rate_deg_s: 3,
    },
  },
  build(settings, resolve) {
    const axis = resolve(settings.axis);
    const boresight = Float64Array.from(axis);
    const [first, second, body, error] = Array.from({ length: 4 }, () => new Float64Array(3));
    completeBasis(boresight, first, second);
    const [roll, cross] = [settings.roll_noise_arcsec * ARCSECOND, settings.cross_noise_arcsec * ARCSECOND];
    const [fromSun, fromLimb] = [settings.sun_exclusion_deg * DEGREE, settings.earth_exclusion_deg * DEGREE];
    const fastest = (settings.max_rate_deg_s ?? Infinity) * DEGREE;
    return {
      errors: { noise: Math.max(roll, cross), misalignment: settings.misalignment_deg * DEGREE },
      view: { axis, halfAngle: fromSun },
      observation: attitudeObservation(Float64Array.of(...boresight, ...first, ...second), [roll, cross, cross]),
      sees(attitude, rate, sky, margin) {
        if (dot3(rate, rate) > (fastest * (1 - margin)) ** 2) return false;
        rotateBackInto(attitude, sky.look().sun, body);
        // Some trackers shut by the Sun's angle alone, even in the umbra, so there it has nothing to spare.
        const mayDazzle = sky.illumination > 0 || margin > 0;
        if (mayDazzle && dot3(body, boresight) > Math.cos(Math.min(Math.PI, fromSun + margin))) return false;
        rotateBackInto(attitude, sky.nadir, body);
        return dot3(body, boresight) <= Math.cos(Math.min(Math.PI, fromLimb + margin + Math.asin(sky.earthSine)));
      },
      read({ attitude }, drawn, out) {
        const about = roll * drawn.normal();
        const alongFirst = cross * drawn.normal();
        const alongSecond = cross * drawn.normal();
        for (let k = 0; k < 3; k++) error[k] = about * boresight[k] + alongFirst * first[k] + alongSecond * second[k];
        turnInto(attitude, error, 0, out);
      },
    };
  },
};
