import { turnInto } from '../../math/inPlace.ts';
import type { Observation } from '../../sensors/Sensor.ts';
import type { Covariance } from './Covariance.ts';
import type { KnownScene, LinearReading, Method, Transition } from './Method.ts';
import { MOTION } from './StateLayout.ts';

/** Sigma points lie this many standard deviations out, which matches a Gaussian's fourth moment… */
const REACH = Math.sqrt(3);
/** …but no further than this many radians, beyond which an attitude folds back on itself. */
const FARTHEST_TURN = 1;

/**
 * The unscented filter, with its sums taken as central differences about the middle point. No weight is then
 * negative, so the covariance stays positive however many states there are.
 */
export class Unscented implements Method {
  private readonly root: Float64Array;
  private readonly point: Float64Array;
  private readonly sums: Float64Array;
  private readonly plus = new Float64Array(MOTION);
  private readonly minus = new Float64Array(MOTION);
  private readonly shift = new Float64Array(MOTION);
  private readonly middle = new Float64Array(3);
  private readonly attitude = new Float64Array(4);

  constructor(size: number) {
    this.root = new Float64Array(size * size);
    this.point = new Float64Array(size);
    this.sums = new Float64Array(MOTION * size);
  }

  propagate({ values: p, stride: s, size }: Covariance, transition: Transition): Float64Array {
    const { root, point, sums, plus, minus, shift } = this;
    choleskyInto(p, s, size, root);
    sums.fill(0);
    shift.fill(0);
    for (let column = 0; column < size; column++) {
      const at = column * s;
      if (root[at + column] === 0) continue;
      const reach = reachOf(root, at);
      for (let i = 0; i < size; i++) point[i] = reach * root[at + i];
      transition.carry(point, plus);
      for (let i = 0; i < size; i++) point[i] = -point[i];
      transition.carry(point, minus);
      for (let i = 0; i < MOTION; i++) {
        const bend = (plus[i] + minus[i]) / (reach * reach);
        plus[i] = (plus[i] - minus[i]) / (2 * reach);
        minus[i] = bend;
        shift[i] += bend / 2;
      }
      for (let i = 0; i < MOTION; i++) {
        for (let j = i; j < MOTION; j++) sums[i * s + j] += plus[i] * plus[j] + (minus[i] * minus[j]) / 2;
        for (let j = Math.max(MOTION, column); j < size; j++) sums[i * s + j] += plus[i] * root[at + j];
      }
    }
    for (let i = 0; i < MOTION; i++) for (let j = i; j < size; j++) p[i * s + j] = p[j * s + i] = sums[i * s + j];
    return shift;
  }

  /** A reading is linear in every state but the attitude, so seven points give what the full set would. */
  linearise(observation: Observation, scene: KnownScene, reading: Float64Array, out: LinearReading): void {
    const { root, point, plus, minus, middle, attitude } = this;
    const { values, slopes, variances } = out;
    observation.predict(out.attitude, scene.sky, reading, middle);
    observation.variances(scene, out.spread, variances);
    choleskyInto(out.spread, 3, 3, root);
    for (let row = 0; row < 3; row++) values[row] = middle[row];
    // From the last column back, each slope follows from those after it.
    for (let column = 2; column >= 0; column--) {
      const at = 3 * column;
      const reach = reachOf(root, at);
      for (let sign = 1; sign >= -1; sign -= 2) {
        for (let k = 0; k < 3; k++) point[k] = sign * reach * root[at + k];
        turnInto(out.attitude, point, 0, attitude);
        observation.predict(attitude, scene.sky, reading, sign > 0 ? plus : minus);
      }
      for (let row = 0; row < observation.rows; row++) {
        const bend = (plus[row] + minus[row] - 2 * middle[row]) / (reach * reach);
        values[row] += bend / 2;
        variances[row] += (bend * bend) / 2;
        let change = (plus[row] - minus[row]) / (2 * reach);
        for (let k = column + 1; k < 3; k++) change -= slopes[3 * row + k] * root[at + k];
        slopes[3 * row + column] = root[at + column] > 0 ? change / root[at + column] : 0;
      }
    }
  }
}

function reachOf(root: Float64Array, at: number): number {
  return Math.min(REACH, FARTHEST_TURN / Math.sqrt(root[at] ** 2 + root[at + 1] ** 2 + root[at + 2] ** 2));
}

/** Each row of `out` is a column of the lower factor. A state that the others fix exactly gets a column of zeros. */
function choleskyInto(p: Float64Array, stride: number, size: number, out: Float64Array): void {
  for (let column = 0; column < size; column++) {
    const at = column * stride;
    for (let i = 0; i < size; i++) out[at + i] = i < column ? 0 : p[at + i];
    for (let k = 0; k < column; k++) {
      const factor = out[k * stride + column];
      if (factor !== 0) for (let i = column; i < size; i++) out[at + i] -= factor * out[k * stride + i];
    }
    const pivot = out[at + column];
    const scale = pivot > 1e-14 * p[at + column] ? 1 / Math.sqrt(pivot) : 0;
    for (let i = column; i < size; i++) out[at + i] *= scale;
  }
}
