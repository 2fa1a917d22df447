import { intervalAt } from '../math/intervalAt.ts';
import type { Vec3 } from '../math/vec3.ts';

/**
 * A costly vector function of time, replaced on each piece by the polynomial through its values at Chebyshev points.
 * A piece is fitted when it is first read, and the result does not depend on the order of reading.
 */
export class PiecewisePolynomial {
  private readonly edges: Float64Array;
  private readonly terms: number;
  private readonly sample: (t: number, piece: number) => Vec3;
  /** For each piece, x, y and z of each power of the share of the piece that has passed. */
  private readonly coefficients: Float64Array;
  private readonly fitted: Uint8Array;
  private latestPiece = 0;

  constructor(edges: Float64Array, degree: number, sample: (t: number, piece: number) => Vec3) {
    this.edges = edges;
    this.terms = degree + 1;
    this.sample = sample;
    this.fitted = new Uint8Array(edges.length - 1);
    this.coefficients = new Float64Array(3 * this.terms * this.fitted.length);
  }

  /** Equal pieces from 0 to `duration`, none longer than `longest`. */
  static evenEdges(duration: number, longest: number): Float64Array {
    const count = Math.ceil(duration / longest);
    return new Float64Array(count + 1).map((_, i) => (duration * i) / count);
  }

  value(t: number, out: Float64Array, offset = 0, piece = this.pieceAt(t)): void {
    if (this.fitted[piece] === 0) this.fit(piece);
    const c = this.coefficients;
    const u = (t - this.edges[piece]) / (this.edges[piece + 1] - this.edges[piece]);
    const first = 3 * this.terms * piece;
    let x = 0;
    let y = 0;
    let z = 0;
    for (let i = first + 3 * this.terms - 3; i >= first; i -= 3) {
      x = x * u + c[i];
      y = y * u + c[i + 1];
      z = z * u + c[i + 2];
    }
    out[offset] = x;
    out[offset + 1] = y;
    out[offset + 2] = z;
  }

  derivative(t: number, out: Float64Array, offset = 0): void {
    const piece = this.pieceAt(t);
    if (this.fitted[piece] === 0) this.fit(piece);
    const c = this.coefficients;
    const length = this.edges[piece + 1] - this.edges[piece];
    const u = (t - this.edges[piece]) / length;
    let x = 0;
    let y = 0;
    let z = 0;
    for (let power = this.terms - 1; power > 0; power--) {
      const i = 3 * (this.terms * piece + power);
      x = x * u + power * c[i];
      y = y * u + power * c[i + 1];
      z = z * u + power * c[i + 2];
    }
    out[offset] = x / length;
    out[offset + 1] = y / length;
    out[offset + 2] = z / length;
  }

  private pieceAt(t: number): number {
    const piece = this.latestPiece;
    if (t >= this.edges[piece] && t < this.edges[piece + 1]) return piece;
    return (this.latestPiece = intervalAt(this.edges, t));
  }

  private fit(piece: number): void {
    const degree = this.terms - 1;
    const [from, to] = [this.edges[piece], this.edges[piece + 1]];
    const c = this.coefficients.subarray(3 * this.terms * piece, 3 * this.terms * (piece + 1));
    // The points include both ends, so neighbouring pieces meet.
    const points = new Float64Array(this.terms).map((_, k) => (1 - Math.cos((Math.PI * k) / degree)) / 2);
    points.forEach((u, k) => c.set(this.sample(k === degree ? to : from + u * (to - from), piece), 3 * k));
    // Newton's divided differences, then their nested form multiplied out into powers.
    for (let order = 1; order <= degree; order++) {
      for (let k = degree; k >= order; k--) {
        const spread = points[k] - points[k - order];
        for (let i = 3 * k; i < 3 * k + 3; i++) c[i] = (c[i] - c[i - 3]) / spread;
      }
    }
    for (let k = degree - 1; k > 0; k--) {
      for (let i = 3 * k; i < 3 * degree; i++) c[i] -= points[k] * c[i + 3];
    }
    this.fitted[piece] = 1;
  }
}
