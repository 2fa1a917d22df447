import { copyInto } from '../../math/inPlace.ts';
import type { Limit } from '../../requirements/limits/Limit.ts';
import { jacobianIndex, widthsOf, type Dimensions } from '../solver/Riccati.ts';
import type { SlewArrays, SlewKernel } from './SlewKernel.ts';
import { LIMIT_SAMPLING } from './tuning.ts';

/** The value of a constraint that does not apply. */
const SLACK = -1;
/** Seconds: a window that only touches an interval does not apply within it. */
const EDGE = 1e-6;
const [NEVER, AT_END, THROUGHOUT] = [0, 1, 2];

/**
 * Turns each limit into two constraints per interval: its value at the end, and its peak in between. The peak is that
 * of a parabola through the highest sub-step and its neighbours, so a path cannot slip through by its timing.
 */
export class LimitSampler {
  private readonly limits: readonly Limit[];
  private readonly arrays: SlewArrays;
  private readonly errorSize: number;
  private readonly errorWidth: number;
  private readonly width: number;
  /** For each limit. */
  private readonly margins: Float64Array;
  private readonly watchesAttitude: Uint8Array;
  /** For each knot and limit, where it applies in the interval that begins there. */
  private readonly applies: Uint8Array;
  private readonly state: Float64Array;
  private readonly stateGradient: Float64Array;
  /** For each sample and limit: its value, and its gradient in z. */
  private values = new Float64Array(0);
  private gradients = new Float64Array(0);
  private readonly weights = new Float64Array(3);
  private peakSample = 0;

  /** Every limit is drawn in by `margin`, which leaves room for what the parabolas miss. */
  constructor(limits: readonly Limit[], dimensions: Dimensions, arrays: SlewArrays, margin: number) {
    const { times } = arrays;
    this.limits = limits;
    this.arrays = arrays;
    this.errorSize = dimensions.errorSize;
    ({ errorWidth: this.errorWidth, width: this.width } = widthsOf(dimensions));
    this.margins = Float64Array.from(limits, ({ clearance = 0 }) => margin + clearance);
    this.watchesAttitude = Uint8Array.from(limits, (limit) => Number(limit.watchesAttitude));
    this.state = new Float64Array(arrays.state.length);
    this.stateGradient = new Float64Array(this.errorSize);
    this.applies = new Uint8Array(times.length * limits.length);
    limits.forEach((limit, i) => {
      for (let k = 0; k + 1 < times.length; k++) {
        const from = times[k];
        const to = times[k + 1];
        const within = limit.applies((from + to) / 2) || limit.applies(from + EDGE) || limit.applies(to - EDGE);
        this.applies[k * limits.length + i] = within ? THROUGHOUT : limit.applies(to) ? AT_END : NEVER;
      }
    });
    this.reserve(8);
  }

  /** Takes the first sample of interval k from a path's states. */
  begin(k: number, states: Float64Array): void {
    const { limits, applies, values, state } = this;
    copyInto(states, k * state.length, state.length, state, 0);
    for (let i = 0; i < limits.length; i++) {
      if (applies[k * limits.length + i] === THROUGHOUT) values[i] = limits[i].value(this.arrays.times[k], state);
    }
    this.tellClearance(k);
  }

  /** Samples the interval that the kernel has just flown, and begins the next. */
  writeValues(k: number, substeps: number, constraints: Float64Array): void {
    const { limits, applies, margins, state } = this;
    const { times, samples } = this.arrays;
    const count = limits.length;
    this.reserve(substeps);
    const { values } = this;
    for (let s = 1; s <= substeps; s++) {
      copyInto(samples, (s - 1) * state.length, state.length, state, 0);
      const t = s === substeps ? times[k + 1] : times[k] + ((times[k + 1] - times[k]) * s) / substeps;
      for (let i = 0, at = k * count; i < count; i++, at++) {
        const isNeeded =
          applies[at] === THROUGHOUT ||
          (s === substeps && (applies[at] === AT_END || applies[at + count] === THROUGHOUT));
        if (isNeeded) values[s * count + i] = limits[i].value(t, state);
      }
    }
    for (let i = 0, at = k * count; i < count; i++, at++) {
      const atEnd = values[substeps * count + i];
      constraints[2 * at] = applies[at] === NEVER ? SLACK : atEnd + margins[i];
      constraints[2 * at + 1] =
        applies[at] === THROUGHOUT && substeps > 1 ? this.peak(i, substeps) + margins[i] : SLACK;
      values[i] = atEnd;
    }
    this.tellClearance(k + 1);
  }

  /** Has the kernel differentiate interval k of the nominal path, and writes the gradients of the constraints that bear a force. */
  linearise(k: number, kernel: SlewKernel): void {
    this.begin(k, this.arrays.nominalStates);
    const substeps = kernel.beginInterval(k, true);
    this.reserve(substeps);
    for (let s = 0; s <= substeps; s++) {
      if (s > 0) kernel.lineariseSubstep(k, s - 1, substeps);
      if (s > 0 || substeps > 1) this.sampleGradients(k, s, substeps);
    }
    for (let i = 0; i < this.limits.length; i++) this.writeGradients(k, i, substeps);
  }

  /** The kernel takes more sub-steps near a limit. Those on the attitude come nearer as the body turns, so they are told apart. */
  private tellClearance(k: number): void {
    const { applies, values, watchesAttitude } = this;
    const { clearance } = this.arrays;
    clearance[0] = clearance[1] = Infinity;
    for (let i = 0; i < watchesAttitude.length; i++) {
      if (applies[k * watchesAttitude.length + i] !== THROUGHOUT) continue;
      const room = -LIMIT_SAMPLING.near - values[i];
      if (room < clearance[1 - watchesAttitude[i]]) clearance[1 - watchesAttitude[i]] = room;
    }
  }

  private sampleGradients(k: number, sample: number, substeps: number): void {
    const { limits, errorSize, width, stateGradient, values, gradients } = this;
    const { forces, jacobian, state, times } = this.arrays;
    const t = sample === substeps ? times[k + 1] : times[k] + ((times[k + 1] - times[k]) * sample) / substeps;
    for (let i = 0; i < limits.length; i++) {
      const isNeeded = forces[2 * i + 1] > 0 || (forces[2 * i] > 0 && sample === substeps);
      if (!isNeeded || this.applies[k * limits.length + i] === NEVER) continue;
      const at = (sample * limits.length + i) * width;
      values[sample * limits.length + i] = limits[i].value(t, state);
      for (let r = 0; r < errorSize; r++) stateGradient[r] = 0;
      limits[i].gradient(t, state, stateGradient);
      for (let j = 0; j < width; j++) gradients[at + j] = 0;
      for (let r = 0; r < errorSize; r++) {
        const slope = stateGradient[r];
        if (slope !== 0)
          for (let j = 0; j < width; j++) gradients[at + j] += slope * jacobian[jacobianIndex(errorSize, r, j)];
      }
    }
  }

  private writeGradients(k: number, limit: number, substeps: number): void {
    const { limits, gradients, width, weights } = this;
    const { forces, constraintGradients: out, valueHessian } = this.arrays;
    if (!(forces[2 * limit] > 0 || forces[2 * limit + 1] > 0)) return;
    const applies = this.applies[k * limits.length + limit];
    const stride = limits.length * width;
    const row = 2 * limit * width;
    for (let j = 0; j < 2 * width; j++) out[row + j] = 0;
    if (applies === NEVER) return;
    copyInto(gradients, substeps * stride + limit * width, width, out, row);
    // Without its curvature a step along the rate limit looks free, and the line search has to cut every step short.
    const curvature = (forces[2 * limit] + forces[2 * limit + 1]) * limits[limit].rateCurvature;
    for (let axis = 0; axis < 3; axis++) valueHessian[axis * (this.errorWidth + 1)] += curvature;
    if (substeps === 1 || applies === AT_END || !(forces[2 * limit + 1] > 0)) return;
    this.peak(limit, substeps);
    for (let s = 0, at = (this.peakSample - 1) * stride + limit * width; s < 3; s++, at += stride) {
      for (let j = 0; j < width; j++) out[row + width + j] += weights[s] * gradients[at + j];
    }
  }

  /**
   * Also leaves the peak as a weighted sum of three samples. Where the vertex lies beyond them, the knots hold the true
   * peak; the value then falls back to the middle sample and its bulge, which keeps it continuous.
   */
  private peak(limit: number, substeps: number): number {
    const { values, weights } = this;
    const stride = this.limits.length;
    let best = 1;
    for (let s = 2; s < substeps; s++) if (values[s * stride + limit] > values[best * stride + limit]) best = s;
    this.peakSample = best;
    const before = values[(best - 1) * stride + limit];
    const middle = values[best * stride + limit];
    const after = values[(best + 1) * stride + limit];
    const bulge = middle - (before + after) / 2;
    const slope = (after - before) / 2;
    if (bulge <= 0) {
      weights[0] = weights[2] = 0;
    } else if (Math.abs(slope) >= 2 * bulge) {
      weights[0] = weights[2] = -0.5;
    } else {
      const vertex = slope / (2 * bulge);
      weights[0] = (vertex * (vertex - 1)) / 2;
      weights[2] = (vertex * (vertex + 1)) / 2;
    }
    weights[1] = 1 - weights[0] - weights[2];
    return weights[0] * before + weights[1] * middle + weights[2] * after;
  }

  private reserve(substeps: number): void {
    const count = (substeps + 1) * this.limits.length;
    if (count <= this.values.length) return;
    const values = new Float64Array(2 * count);
    values.set(this.values);
    this.values = values;
    this.gradients = new Float64Array(2 * count * this.width);
  }
}
