import { z } from 'zod';
import { field, share } from '../../input/fields.ts';
import { addCross, crossInto, dot3 } from '../../math/inPlace.ts';
import { DEGREE } from '../../math/units.ts';
import { vec3At, type Vec3 } from '../../math/vec3.ts';
import type { Observation, Scene, SensorType, Sighting } from '../Sensor.ts';
import { readingVariance } from '../SensorErrors.ts';
import {
  boresight,
  errorField,
  misalignment_deg,
  name,
  resolutionField,
  scale_error,
  timingFields,
} from '../sensorFields.ts';
import type { Sky } from '../Sky.ts';
import { varianceAlong } from '../varianceAlong.ts';

/** As a share of full sunlight. A filter that took a reading as exact would trust its own rounding. */
const LEAST_NOISE = 1e-4;
/** In the penumbra the light changes so quickly that a small error in the orbit or the clock is a large one here. */
const PENUMBRA_NOISE = 0.1;
/** A cell that reads less than this may be seeing only the Earth. */
const SURELY_SUNLIT = 0.4;
/** The light may be on the other side of a cell if its cosine is within this many variances of zero. */
const CORNER = 4;
/** As a share of the noise's variance. */
const NEGLIGIBLE = 1e-3;

const schema = field(
  z.strictObject({
    type: z.literal('sun_cell'),
    name,
    axis: boresight,
    noise: errorField('Noise', '1σ of each reading, where 1 is the full Sun on its axis.'),
    albedo: field(
      share.default(0),
      'Earth’s albedo',
      'The share of sunlight that the Earth reflects on to it. The Earth’s mean is 0.3.',
    ),
    scale_error,
    misalignment_deg,
    resolution: resolutionField(),
    ...timingFields,
  }),
  'Sun cell',
  'A photodiode or a solar panel. It reads the cosine of the angle to the Sun, plus the light from the Earth.',
);

class CellObservation implements Observation {
  readonly rows = 1;
  private readonly axis: Float64Array;
  private readonly albedo: number;
  private readonly variance: number;
  private readonly slope = new Float64Array(3);
  /** At the latest prediction: the sky, and the cosines of the angles to the Sun and to the nadir. */
  private sky!: Sky;
  private toSun = NaN;
  private toNadir = NaN;

  constructor(axis: Vec3, albedo: number, variance: number) {
    this.axis = Float64Array.from(axis);
    this.albedo = albedo;
    this.variance = variance + LEAST_NOISE ** 2;
  }

  predict(attitude: Float64Array, sky: Sky, _reading: Float64Array, out: Float64Array): void {
    this.sky = sky.lookFrom(attitude);
    const toSun = (this.toSun = dot3(this.axis, sky.sunInBody));
    const toNadir = (this.toNadir = dot3(this.axis, sky.nadirInBody));
    out[0] = (toSun > 0 ? sky.illumination * toSun : 0) + (toNadir > 0 ? this.albedo * sky.earthshine * toNadir : 0);
  }

  slopes(out: Float64Array): void {
    const { axis, sky } = this;
    out[0] = out[1] = out[2] = 0;
    if (this.toSun > 0) addCross(axis, sky.sunInBody, sky.illumination, out);
    if (this.toNadir > 0) addCross(axis, sky.nadirInBody, this.albedo * sky.earthshine, out);
  }

  variances(_scene: Pick<Scene, 'sky' | 'dipole'>, spread: Float64Array, out: Float64Array): void {
    const { illumination, earthshine } = this.sky;
    out[0] = this.variance + (illumination > 0 && illumination < 1 ? PENUMBRA_NOISE ** 2 : 0);
    const all = spread[0] + spread[4] + spread[8];
    const curves = all * all > NEGLIGIBLE * this.variance;
    if (illumination > 0 && (curves || this.toSun ** 2 < CORNER * all)) this.addBend(true, spread, out);
    if (earthshine > 0 && (curves || this.toNadir ** 2 < CORNER * all)) this.addBend(false, spread, out);
  }

  /**
   * The cosine curves, and it has a corner where the light crosses the cell's plane. A turn about the light must not
   * count here, or an estimate that is honestly vague about that turn would lose to one that is not.
   */
  private addBend(isSun: boolean, spread: Float64Array, out: Float64Array): void {
    const { axis, slope, sky } = this;
    const light = isSun ? sky.sunInBody : sky.nadirInBody;
    const brightness = isSun ? sky.illumination : this.albedo * sky.earthshine;
    const cosine = dot3(axis, light);
    const across = spread[0] + spread[4] + spread[8] - varianceAlong(light, spread);
    crossInto(axis, light, slope);
    const own = varianceAlong(slope, spread);
    const curve = cosine > 0 ? (across * across) / 4 : 0;
    out[0] += brightness * brightness * (curve + (cosine * cosine < CORNER * own ? own / 2 : 0));
  }

  direction(sky: Sky): Float64Array | undefined {
    return sky.look().illumination === 1 ? sky.sun : undefined;
  }

  sighting(reading: Float64Array, sky: Sky): Sighting | undefined {
    if (sky.look().illumination < 1 || reading[0] < SURELY_SUNLIT) return undefined;
    return { body: vec3At(this.axis), inertial: vec3At(sky.sun), sigma: 0.1 + Math.acos(Math.min(1, reading[0])) / 2 };
  }
}

export const sunCell: SensorType<typeof schema> = {
  schema,
  signal: 'sunCellReading',
  presets: { 'Coarse Sun cell': { type: 'sun_cell', axis: [0, 0, 1], noise: 0.01, albedo: 0.3 } },
  build(settings, resolve) {
    const axis = resolve(settings.axis);
    const { noise, scale_error: scale, resolution } = settings;
    const errors = { noise, scale, resolution, misalignment: settings.misalignment_deg * DEGREE };
    const observation = new CellObservation(axis, settings.albedo, readingVariance(errors));
    return {
      errors,
      observation,
      view: { axis, halfAngle: Math.PI / 2 },
      read({ attitude, sky }, drawn, out) {
        observation.predict(attitude, sky, out, out);
        drawn.corrupt(out);
      },
    };
  },
};
