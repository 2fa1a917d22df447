import { intervalAt } from '../../math/intervalAt.ts';
import { conjugate, multiply, normalise, quaternionAt, type Quaternion } from '../../math/quaternion.ts';
import { scale, vec3At, type Vec3 } from '../../math/vec3.ts';

/** A Chebyshev series whose coefficients are these whole numbers times 2 to the exponent. */
export interface Series {
  readonly exponent: number;
  readonly integers: readonly number[];
}

/** Several components as piecewise polynomials, on the same whole seconds from the epoch. */
export interface Track {
  /** The start of each segment, and then the end of the last. */
  readonly edges: readonly number[];
  /** For each segment, a series for each component. */
  readonly segments: readonly (readonly Series[])[];
}

/** Of the series' derivative by its argument. */
export function differentiated(coefficients: readonly number[]): number[] {
  const slopes = Array<number>(coefficients.length + 1).fill(0);
  for (let k = coefficients.length - 1; k > 0; k--) slopes[k - 1] = slopes[k + 1] + 2 * k * coefficients[k];
  slopes[0] /= 2;
  return slopes.slice(0, Math.max(0, coefficients.length - 1));
}

/** By Clenshaw's recurrence. */
function sumAt(coefficients: readonly number[], x: number): number {
  let next = 0;
  let after = 0;
  for (let k = coefficients.length - 1; k > 0; k--) {
    const term = coefficients[k] + 2 * x * next - after;
    after = next;
    next = term;
  }
  return (coefficients[0] ?? 0) + x * next - after;
}

export function trackAt({ edges, segments }: Track, t: number, of: 'value' | 'slope' = 'value'): number[] {
  const i = intervalAt(edges, t);
  const length = edges[i + 1] - edges[i];
  const x = (2 * (t - edges[i])) / length - 1;
  return segments[i].map(
    ({ exponent, integers }) =>
      2 ** exponent * (of === 'value' ? sumAt(integers, x) : (2 / length) * sumAt(differentiated(integers), x)),
  );
}

/** Of a track of four components. The body rate follows from its slope. */
export function attitudeOnTrack(track: Track, t: number): { attitude: Quaternion; rate: Vec3 } {
  const [value, slope] = [quaternionAt(trackAt(track, t)), quaternionAt(trackAt(track, t, 'slope'))];
  return {
    attitude: normalise(value),
    rate: scale(vec3At(multiply(conjugate(value), slope), 1), 2 / Math.hypot(...value) ** 2),
  };
}
