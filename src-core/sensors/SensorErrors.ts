import type { Random } from '../math/Random.ts';
import { clamp } from '../math/units.ts';
import type { ErrorSizes } from './Sensor.ts';

const BATCH = 64;

/** The errors of one sensor in one run. */
export class SensorErrors {
  readonly bias: Float64Array;
  /** A rotation vector in body axes. */
  readonly misalignment: Float64Array;
  /** 1σ of the white noise that `corrupt` adds. */
  noise = NaN;
  private readonly scale: Float64Array;
  private readonly sizes: ErrorSizes;
  private readonly random: Random;
  /** Drawn ahead in batches, which is quicker and boxes no number on the heap. */
  private readonly normals = new Float64Array(BATCH);
  private used = BATCH;

  constructor(sizes: ErrorSizes, random: Random) {
    this.random = random;
    // Every error draws, used or not, so that changing the size of one leaves the others' numbers as they were.
    const draw = (sigma: number): Float64Array => Float64Array.from({ length: 3 }, () => sigma * this.normal());
    this.bias = draw(sizes.bias);
    this.scale = draw(sizes.scale);
    this.misalignment = draw(sizes.misalignment);
    this.sizes = sizes;
    this.noise = sizes.noise;
  }

  /** The next standard normal number of this sensor's stream. */
  normal(): number {
    if (this.used === BATCH) this.refill();
    return this.normals[this.used++];
  }

  walk({ elapsed }: { readonly elapsed: number }): void {
    const sigma = this.sizes.biasWalk * Math.sqrt(elapsed);
    for (let k = 0; k < 3; k++) this.bias[k] += sigma * this.normal();
  }

  /** Turns faultless values into readings: scale, bias and noise, then rounding and range. */
  corrupt(values: Float64Array): void {
    const { range, resolution } = this.sizes;
    for (let k = 0; k < values.length; k++) {
      const value = (1 + this.scale[k]) * values[k] + this.bias[k] + this.noise * this.normal();
      const rounded = resolution > 0 ? resolution * Math.round(value / resolution) : value;
      values[k] = clamp(rounded, -range, range);
    }
  }

  private refill(): void {
    this.random.normalsInto(this.normals);
    this.used = 0;
  }
}

/** The variance of a reading's white noise and of its rounding. */
export function readingVariance({ noise = 0, resolution = 0 }: Partial<ErrorSizes>): number {
  return noise * noise + (resolution * resolution) / 12;
}
