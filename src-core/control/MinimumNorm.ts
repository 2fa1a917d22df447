import { Matrix, pseudoInverse, SingularValueDecomposition } from 'ml-matrix';
import { addOuter, diagonal, type Mat3 } from '../math/mat3.ts';
import { cross, dot, vec3At, ZERO, type Vec3 } from '../math/vec3.ts';

/** An actuator's axis and, for a wheel, when it stops taking commands. */
export interface Mounting {
  readonly axis: Vec3;
  readonly failsAt?: number;
}

/** Axes that are within this of lying in one plane, or on one line, count as doing so. */
const FLAT = 1e-6;

export function rankOf(vectors: readonly (readonly number[])[]): number {
  if (vectors.length === 0) return 0;
  if (vectors[0].length === 3 && clearlySpan(vectors)) return 3;
  const matrix = new Matrix(vectors.map((vector) => [...vector]));
  return new SingularValueDecomposition(matrix, { autoTranspose: true }).diagonal.filter((size) => size > FLAT).length;
}

/** The usual case, told without the costly decomposition: the least eigenvalue of Σ v vᵀ is at least det / trace². */
function clearlySpan(vectors: readonly (readonly number[])[]): boolean {
  const [a, b, c] = vectors.reduce<Mat3>((sum, v) => addOuter(sum, vec3At(v), 1), diagonal(ZERO));
  return dot(a, cross(b, c)) > FLAT * (a[0] + b[1] + c[2]) ** 2 * Math.max(1, a[0] + b[1] + c[2]);
}

/** Shares a body vector among fixed axes with the least sum of squares, leaving out each wheel from when it fails. */
export class MinimumNorm {
  /** From these times on, in order, these matrices hold: a row of three for each actuator. */
  private readonly times: Float64Array;
  private readonly matrices: readonly Float64Array[];
  private readonly count: number;

  /** @param controlled If given, only the parts along these directions are matched. */
  constructor(mountings: readonly Mounting[], controlled?: readonly Vec3[]) {
    const failures = mountings.map(({ failsAt = Infinity }) => failsAt).filter(Number.isFinite);
    this.times = Float64Array.from(new Set([0, ...failures])).sort();
    this.count = mountings.length;
    this.matrices = Array.from(this.times, (t) => {
      const axes = mountings.map(({ axis, failsAt = Infinity }) => (failsAt > t ? axis : ZERO));
      return sharingMatrix(axes, controlled);
    });
  }

  share({ t }: { readonly t: number }, vector: Float64Array, out: Float64Array, offset: number): void {
    let period = this.times.length - 1;
    while (period > 0 && this.times[period] > t) period--;
    const m = this.matrices[period];
    for (let i = 0; i < this.count; i++) {
      out[offset + i] = m[3 * i] * vector[0] + m[3 * i + 1] * vector[1] + m[3 * i + 2] * vector[2];
    }
  }
}

function sharingMatrix(axes: readonly Vec3[], controlled?: readonly Vec3[]): Float64Array {
  if (axes.length === 0) return new Float64Array(0);
  const parts = controlled ? new Matrix(controlled.map((axis) => [...axis])) : Matrix.eye(3);
  const effect = parts.mmul(new Matrix(axes.map((axis) => [...axis])).transpose());
  const sharing = pseudoInverse(effect, FLAT).mmul(parts);
  // Rounding must not leave a failed wheel a trace of a command.
  axes.forEach((axis, i) => axis === ZERO && sharing.setRow(i, [0, 0, 0]));
  return Float64Array.from(sharing.to1DArray());
}
