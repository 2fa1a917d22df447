import { Matrix, pseudoInverse } from 'ml-matrix';
import { dot3 } from '../math/inPlace.ts';
import { Random } from '../math/Random.ts';
import { unit } from '../math/vec3.ts';
import type { MagnetometerSettings } from './navigationSchema.ts';

/** They read the field as it is: x, y and z, with no noise or bias. */
export function arePerfect(settings: readonly MagnetometerSettings[]): boolean {
  return (
    settings.length === 3 &&
    settings.every(({ axis, noise_T, bias_T }, i) => unit(axis)[i] === 1 && !noise_T && !bias_T)
  );
}

/** Single-axis field sensors along any body axes, and the least-squares field that their readings give. */
export class Magnetometers {
  readonly perfect: boolean;
  private readonly sensors: readonly { axis: Float64Array; noise: number; bias: number; random: Random }[];
  private readonly readings: Float64Array;
  /** By the bit mask of the readings that are numbers: three weights for each sensor. */
  private readonly fits = new Map<number, Float64Array>();

  constructor(settings: readonly MagnetometerSettings[], seed: number) {
    this.sensors = settings.map(({ axis, noise_T, bias_T }, i) => ({
      axis: Float64Array.from(unit(axis)),
      noise: noise_T,
      bias: bias_T,
      random: new Random(seed, 'magnetometer', i),
    }));
    this.readings = new Float64Array(settings.length);
    this.perfect = arePerfect(settings);
  }

  /** Replaces the true body field by the measured one. */
  measure(field: Float64Array): void {
    if (this.perfect) return;
    for (let i = 0; i < this.sensors.length; i++) {
      const { axis, noise, bias, random } = this.sensors[i];
      this.readings[i] = dot3(axis, field) + bias + noise * random.normal();
    }
    this.fit(this.readings, field);
  }

  /** Leaves out any reading that is not a number. Along a direction that no sensor sees, the field is taken as zero. */
  fit(readings: Float64Array, out: Float64Array): void {
    let mask = 0;
    for (let i = 0; i < readings.length; i++) if (Number.isFinite(readings[i])) mask |= 1 << i;
    const weights = this.fits.get(mask) ?? this.prepareFit(mask);
    out[0] = out[1] = out[2] = 0;
    for (let i = 0; i < readings.length; i++) {
      if (mask & (1 << i)) for (let k = 0; k < 3; k++) out[k] += weights[3 * i + k] * readings[i];
    }
  }

  private prepareFit(mask: number): Float64Array {
    const axes = new Matrix(this.sensors.map(({ axis }, i) => (mask & (1 << i) ? [...axis] : [0, 0, 0])));
    const weights = Float64Array.from(pseudoInverse(axes, 1e-6).transpose().to1DArray());
    this.fits.set(mask, weights);
    return weights;
  }
}
