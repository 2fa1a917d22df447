import { copyInto } from '../../math/inPlace.ts';
import type { Limit } from '../../requirements/limits/Limit.ts';
import { jacobianIndex, widthsOf, type Dimensions } from '../solver/Riccati.ts';
import type { SlewArrays, SlewKernel } from './SlewKernel.ts';

/** Seconds: a window that only touches an interval does not apply within it. */
const EDGE = 1e-6;
/** Where a limit applies in an interval, as the kernel numbers it. */
const [NEVER, AT_END, THROUGHOUT] = [0, 1, 2];

/** The host's side of src-kernel/slew/limits.ts: it asks the limits for the values and the gradients that the kernel cannot work out. */
export class LimitSampler {
  private readonly limits: readonly Limit[];
  private readonly arrays: SlewArrays;
  private readonly errorSize: number;
  private readonly errorWidth: number;
  private readonly width: number;
  private readonly state: Float64Array;
  private readonly stateGradient: Float64Array;
  /** For each sample and limit, its gradient in z. */
  private gradients = new Float64Array(0);

  /** Every limit is drawn in by `margin`, which leaves room for what the parabolas miss. */
  constructor(limits: readonly Limit[], dimensions: Dimensions, arrays: SlewArrays, margin: number) {
    const { times, applies, limitMargins, limitNorms, watchesAttitude } = arrays;
    this.limits = limits;
    this.arrays = arrays;
    this.errorSize = dimensions.errorSize;
    ({ errorWidth: this.errorWidth, width: this.width } = widthsOf(dimensions));
    this.state = new Float64Array(arrays.state.length);
    this.stateGradient = new Float64Array(this.errorSize);
    limits.forEach((limit, i) => {
      const { norm, clearance = 0 } = limit;
      limitMargins[i] = margin + clearance;
      watchesAttitude[i] = Number(limit.watchesAttitude);
      if (norm) limitNorms.set([norm.offset, norm.count, norm.power, norm.scale], 4 * i);
      for (let k = 0; k + 1 < times.length; k++) {
        const from = times[k];
        const to = times[k + 1];
        const within = limit.applies((from + to) / 2) || limit.applies(from + EDGE) || limit.applies(to - EDGE);
        applies[k * limits.length + i] = within ? THROUGHOUT : limit.applies(to) ? AT_END : NEVER;
      }
    });
  }

  /** Takes the first sample of interval k from a path's states. */
  begin(k: number, states: Float64Array, kernel: SlewKernel): void {
    const { limits, state } = this;
    const { applies, limitValues, times } = this.arrays;
    copyInto(states, k * state.length, state.length, state, 0);
    for (let i = 0; i < limits.length; i++) {
      if (applies[k * limits.length + i] === THROUGHOUT) limitValues[i] = limits[i].value(times[k], state);
    }
    kernel.measureClearance(k);
  }

  /** Samples the limits that have no `norm`, over the interval that the kernel has just flown. */
  answer(k: number, substeps: number): void {
    const { limits, state } = this;
    const { times, samples, applies, limitValues } = this.arrays;
    const count = limits.length;
    for (let s = 1; s <= substeps; s++) {
      copyInto(samples, (s - 1) * state.length, state.length, state, 0);
      const t = s === substeps ? times[k + 1] : times[k] + ((times[k + 1] - times[k]) * s) / substeps;
      for (let i = 0, at = k * count; i < count; i++, at++) {
        const isNeeded =
          applies[at] === THROUGHOUT ||
          (s === substeps && (applies[at] === AT_END || applies[at + count] === THROUGHOUT));
        if (isNeeded && !limits[i].norm) limitValues[s * count + i] = limits[i].value(t, state);
      }
    }
  }

  /** Has the kernel differentiate interval k of the nominal path, and writes the gradients of the constraints that bear a force. */
  linearise(k: number, kernel: SlewKernel): void {
    this.begin(k, this.arrays.nominalStates, kernel);
    const substeps = kernel.beginInterval(k, true);
    this.reserve(substeps);
    for (let s = 0; s <= substeps; s++) {
      if (s > 0) kernel.lineariseSubstep(k, s - 1, substeps);
      if (s > 0 || substeps > 1) this.sampleGradients(k, s, substeps);
    }
    for (let i = 0; i < this.limits.length; i++) this.writeGradients(k, i, substeps, kernel);
  }

  private sampleGradients(k: number, sample: number, substeps: number): void {
    const { limits, errorSize, width, stateGradient, gradients } = this;
    const { forces, jacobian, state, times, applies, limitValues } = this.arrays;
    const t = sample === substeps ? times[k + 1] : times[k] + ((times[k + 1] - times[k]) * sample) / substeps;
    for (let i = 0; i < limits.length; i++) {
      const isNeeded = forces[2 * i + 1] > 0 || (forces[2 * i] > 0 && sample === substeps);
      if (!isNeeded || applies[k * limits.length + i] === NEVER) continue;
      const at = (sample * limits.length + i) * width;
      limitValues[sample * limits.length + i] = limits[i].value(t, state);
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

  private writeGradients(k: number, limit: number, substeps: number, kernel: SlewKernel): void {
    const { limits, gradients, width } = this;
    const { forces, constraintGradients: out, valueHessian, peakWeights: weights } = this.arrays;
    if (!(forces[2 * limit] > 0 || forces[2 * limit + 1] > 0)) return;
    const applies = this.arrays.applies[k * limits.length + limit];
    const stride = limits.length * width;
    const row = 2 * limit * width;
    for (let j = 0; j < 2 * width; j++) out[row + j] = 0;
    if (applies === NEVER) return;
    copyInto(gradients, substeps * stride + limit * width, width, out, row);
    // Without its curvature a step along the rate limit looks free, and the line search has to cut every step short.
    const curvature = (forces[2 * limit] + forces[2 * limit + 1]) * limits[limit].rateCurvature;
    for (let axis = 0; axis < 3; axis++) valueHessian[axis * (this.errorWidth + 1)] += curvature;
    if (substeps === 1 || applies === AT_END || !(forces[2 * limit + 1] > 0)) return;
    kernel.findPeak(limit, substeps);
    for (let s = 0, at = (weights[3] - 1) * stride + limit * width; s < 3; s++, at += stride) {
      for (let j = 0; j < width; j++) out[row + width + j] += weights[s] * gradients[at + j];
    }
  }

  private reserve(substeps: number): void {
    const count = (substeps + 1) * this.limits.length * this.width;
    if (count > this.gradients.length) this.gradients = new Float64Array(2 * count);
  }
}
