import { dot3, multiplyInto } from '../math/inPlace.ts';
import { transpose } from '../math/mat3.ts';
import { fromMatrix, type Quaternion } from '../math/quaternion.ts';
import { cross, unit, type Vec3 } from '../math/vec3.ts';
import type { Reference } from './Goal.ts';
import { MovingVector } from './MovingVector.ts';

/** Two directions at an angle whose sine is under this are parallel: they fix no roll. */
export const PARALLEL = 1e-6;

/** The attitude of the frame with axes `first`, `first × second` and the third that makes it right-handed. */
export function triadOf(first: Vec3, second: Vec3): Quaternion {
  const normal = unit(cross(first, second));
  return fromMatrix(transpose([first, normal, cross(first, normal)]));
}

/** The frame of `triadOf` for two moving unit vectors, with its angular rate and acceleration. */
export class Triad {
  readonly first = new MovingVector();
  readonly second = new MovingVector();
  private readonly normal = new MovingVector();
  private readonly third = new MovingVector();
  private readonly bodyToTriad: Float64Array;

  /** @param bodyToTriad The attitude that the body should have relative to the triad. */
  constructor(bodyToTriad: Quaternion) {
    this.bodyToTriad = Float64Array.from(bodyToTriad);
  }

  /** Call once `first` and `second` are filled. Returns false, and leaves `out` alone, if they are parallel. */
  refer(out: Reference): boolean {
    const { first, normal, third } = this;
    normal.setCross(first, this.second);
    if (dot3(normal.value, normal.value) < PARALLEL * PARALLEL) return false;
    normal.normalise();
    third.setCross(first, normal);

    // ω = ½ Σ e × ė over the three axes of any frame.
    out.kind = 'attitude';
    out.holdStill();
    first.addTurn(out.rate, out.acceleration);
    normal.addTurn(out.rate, out.acceleration);
    third.addTurn(out.rate, out.acceleration);
    for (let i = 0; i < 3; i++) {
      out.rate[i] /= 2;
      out.acceleration[i] /= 2;
    }
    fromColumnsInto(first.value, normal.value, third.value, out.attitude);
    multiplyInto(out.attitude, this.bodyToTriad, out.attitude);
    return true;
  }
}

/** Divides by the largest component of the quaternion, which loses the fewest digits. */
function fromColumnsInto(x: Float64Array, y: Float64Array, z: Float64Array, q: Float64Array): void {
  const trace = x[0] + y[1] + z[2];
  const largest = Math.max(trace, x[0], y[1], z[2]);
  const pivot = largest === trace ? 0 : largest === x[0] ? 1 : largest === y[1] ? 2 : 3;
  q[0] = pivot === 1 ? y[2] - z[1] : pivot === 2 ? z[0] - x[2] : x[1] - y[0];
  q[1] = pivot === 0 ? y[2] - z[1] : pivot === 2 ? x[1] + y[0] : z[0] + x[2];
  q[2] = pivot === 0 ? z[0] - x[2] : pivot === 1 ? x[1] + y[0] : y[2] + z[1];
  q[3] = pivot === 0 ? x[1] - y[0] : pivot === 1 ? z[0] + x[2] : y[2] + z[1];
  q[pivot] = 1 + 2 * largest - trace;
  const factor = 0.5 / Math.sqrt(q[pivot]);
  for (let i = 0; i < 4; i++) q[i] *= factor;
}
