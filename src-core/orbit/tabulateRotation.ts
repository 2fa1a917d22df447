import type { Mat3 } from '../math/mat3.ts';
import { cross, vec3At } from '../math/vec3.ts';
import { DAY } from '../time/timeScales.ts';
import { PiecewisePolynomial } from './PiecewisePolynomial.ts';

/** A quick stand-in, from 0 to `duration`, for a rotation that changes as slowly as precession and nutation. */
export function tabulateRotation(duration: number, rotationAt: (t: number) => Mat3): (t: number) => Mat3 {
  const edges = PiecewisePolynomial.evenEdges(duration, DAY);
  // Both rows are fitted at the same times.
  const known = new Map<number, Mat3>();
  const sample = (t: number): Mat3 => {
    const rotation = known.get(t) ?? rotationAt(t);
    known.set(t, rotation);
    return rotation;
  };
  const [first, second] = [0, 1].map((row) => new PiecewisePolynomial(edges, 2, (t) => sample(t)[row]));
  const rows = new Float64Array(6);
  return (t) => {
    first.value(t, rows, 0);
    second.value(t, rows, 3);
    const [x, y] = [vec3At(rows, 0), vec3At(rows, 3)];
    return [x, y, cross(x, y)];
  };
}
