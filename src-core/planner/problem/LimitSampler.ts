import type { Limit } from '../../requirements/limits/Limit.ts';
import { LIMIT_SAMPLING } from './tuning.ts';

/** The value of a constraint that has lapsed. */
const SLACK = -1;
/** Seconds: a window that only touches an interval does not apply within it. */
const EDGE = 1e-6;
const [NEVER, AT_END, THROUGHOUT] = [0, 1, 2];

/**
 * Turns each limit into two constraints per interval: its value at the end, and its peak in between. The peak is that
 * of a parabola through the highest sub-step and its neighbours, so a path cannot slip through by its timing.
 */
export class LimitSampler {
  readonly constraintCount: number;
  private readonly limits: readonly Limit[];
  private readonly margin: number;
  private readonly watchesAttitude: boolean;
  /** For each interval and limit. */
  private readonly applies: Uint8Array;
  private readonly errorSize: number;
  private readonly columns: number;
  private readonly stateGradient: Float64Array;
  /** For each sample and limit: its value, and its gradient in z. */
  private values = new Float64Array(0);
  private gradients = new Float64Array(0);
  private readonly weights = new Float64Array(3);
  private peakSample = 0;

  /** Every limit is drawn in by `margin`, which leaves room for what the parabolas miss. */
  constructor(limits: readonly Limit[], times: Float64Array, errorSize: number, commandSize: number, margin: number) {
    this.limits = limits;
    this.margin = margin;
    this.constraintCount = 2 * limits.length;
    this.watchesAttitude = limits.some((limit) => limit.watchesAttitude);
    this.errorSize = errorSize;
    this.columns = errorSize + commandSize;
    this.stateGradient = new Float64Array(errorSize);
    this.applies = new Uint8Array((times.length - 1) * limits.length);
    limits.forEach((limit, i) => {
      for (let k = 0; k < times.length - 1; k++) {
        const [from, to] = [times[k], times[k + 1]];
        const within = limit.applies(from + EDGE) || limit.applies((from + to) / 2) || limit.applies(to - EDGE);
        this.applies[k * limits.length + i] = within ? THROUGHOUT : limit.applies(to) ? AT_END : NEVER;
      }
    });
    this.reserve(8);
  }

  /** Takes the first sample of an interval, and returns how many sub-steps the limits need, at least `substeps`. */
  begin(t: number, state: Float64Array, substeps: number, turn: number): number {
    this.sample(0, t, state);
    let needed = substeps;
    for (let i = 0; i < this.limits.length; i++) {
      if (
        this.values[i] > -LIMIT_SAMPLING.near - turn &&
        (this.watchesAttitude || this.values[i] > -LIMIT_SAMPLING.near)
      )
        needed = Math.max(needed, 2);
    }
    if (this.watchesAttitude && turn < 100) needed = Math.max(needed, Math.ceil(turn / LIMIT_SAMPLING.turnPerSample));
    this.reserve(needed);
    return needed;
  }

  sample(index: number, t: number, state: Float64Array): void {
    const { limits, values } = this;
    for (let i = 0; i < limits.length; i++) values[index * limits.length + i] = limits[i].value(t, state);
  }

  /** Adds the gradients of the limits that bear a force, given the sensitivity of the state at this sample. */
  sampleGradients(index: number, t: number, state: Float64Array, jacobian: Float64Array, forces: Float64Array): void {
    const { limits, errorSize, columns, stateGradient, gradients } = this;
    for (let i = 0; i < limits.length; i++) {
      if (!(forces[2 * i] > 0 || forces[2 * i + 1] > 0)) continue;
      for (let r = 0; r < errorSize; r++) stateGradient[r] = 0;
      limits[i].gradient(t, state, stateGradient);
      for (let j = 0, at = (index * limits.length + i) * columns; j < columns; j++, at++) {
        let sum = 0;
        for (let r = 0; r < errorSize; r++) sum += stateGradient[r] * jacobian[j * errorSize + r];
        gradients[at] = sum;
      }
    }
  }

  writeValues(k: number, substeps: number, constraints: Float64Array): void {
    const { limits, values } = this;
    for (let i = 0, at = k * this.constraintCount; i < limits.length; i++, at += 2) {
      const applies = this.applies[k * limits.length + i];
      const margin = this.margin + (limits[i].clearance ?? 0);
      constraints[at] = applies !== NEVER ? values[substeps * limits.length + i] + margin : SLACK;
      constraints[at + 1] = applies === THROUGHOUT && substeps > 1 ? this.peak(i, substeps) + margin : SLACK;
    }
  }

  writeGradients(k: number, substeps: number, forces: Float64Array, out: Float64Array): void {
    const { limits, gradients, columns, weights } = this;
    const stride = limits.length * columns;
    for (let i = 0; i < limits.length; i++) {
      if (!(forces[2 * i] > 0 || forces[2 * i + 1] > 0)) continue;
      const row = 2 * i * columns;
      out.fill(0, row, row + 2 * columns);
      if (this.applies[k * limits.length + i] === NEVER) continue;
      for (let j = 0; j < columns; j++) out[row + j] = gradients[substeps * stride + i * columns + j];
      if (substeps === 1 || this.applies[k * limits.length + i] === AT_END) continue;
      this.peak(i, substeps);
      for (let s = 0, at = (this.peakSample - 1) * stride + i * columns; s < 3; s++, at += stride) {
        for (let j = 0; j < columns; j++) out[row + columns + j] += weights[s] * gradients[at + j];
      }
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
    this.gradients = new Float64Array(2 * count * this.columns);
  }
}
