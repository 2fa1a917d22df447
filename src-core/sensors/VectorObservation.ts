import { crossMatrixInto, dot3, rotateBackInto } from '../math/inPlace.ts';
import { norm, unit, vec3At } from '../math/vec3.ts';
import type { ErrorSizes, Observation, Scene, Sighting } from './Sensor.ts';
import { readingVariance } from './SensorErrors.ts';
import type { Sky } from './Sky.ts';
import { varianceAlong } from './varianceAlong.ts';

/** As a share of the vector's length. A filter that took a reading as exact would trust its own rounding. */
const LEAST_NOISE = 1e-5;

/** A reading of an inertial vector in body axes. */
export class VectorObservation implements Observation {
  readonly rows = 3;
  readonly direction: (sky: Sky) => Float64Array;
  private readonly errors: Partial<ErrorSizes>;
  private readonly variance: number;
  private readonly body = new Float64Array(3);

  constructor(direction: (sky: Sky) => Float64Array, errors: Partial<ErrorSizes>) {
    this.direction = direction;
    this.errors = errors;
    this.variance = readingVariance(errors);
  }

  predict(attitude: Float64Array, sky: Sky, _reading: Float64Array, out: Float64Array): void {
    rotateBackInto(attitude, this.direction(sky), this.body);
    for (let k = 0; k < 3; k++) out[k] = this.body[k];
  }

  slopes(out: Float64Array): void {
    crossMatrixInto(this.body, out);
  }

  variances(_scene: Pick<Scene, 'sky' | 'dipole'>, spread: Float64Array, out: Float64Array): void {
    const { body: v } = this;
    const squared = dot3(v, v);
    // A reading is not linear in a turn across v. A turn about v does not change it at all.
    const across = spread[0] + spread[4] + spread[8] - varianceAlong(v, spread) / squared;
    out[0] = out[1] = out[2] = this.variance + squared * (LEAST_NOISE * LEAST_NOISE + (across * across) / 4);
  }

  sighting(reading: Float64Array, sky: Sky): Sighting | undefined {
    const [body, inertial] = [vec3At(reading), vec3At(this.direction(sky))];
    const { bias = 0, scale = 0, misalignment = 0 } = this.errors;
    const sigma = Math.hypot(Math.hypot(Math.sqrt(this.variance), bias) / norm(inertial), scale, misalignment);
    return norm(body) > 0 ? { body: unit(body), inertial: unit(inertial), sigma } : undefined;
  }
}
