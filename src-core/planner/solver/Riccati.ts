import { BoxQp } from './BoxQp.ts';
import { Expansion } from './ControlProblem.ts';

/** The products below are unrolled over this many states, which every problem here has at least. */
const UNROLLED = 6;

/** One step of the backward recursion: from the next knot's cost-to-go to this knot's policy and cost-to-go. */
export class Riccati {
  /** The caller writes the knot's own cost here, and the dynamics, column by column, in `jacobian`. */
  readonly model: Expansion;
  readonly jacobian: Float64Array;
  /** The caller sets its bounds; the feed-forward step comes back as its solution. */
  readonly qp: BoxQp;
  readonly valueGradient: Float64Array;
  readonly valueHessian: Float64Array;
  private readonly n: number;
  private readonly m: number;
  private readonly column: Float64Array;

  constructor(errorSize: number, commandSize: number) {
    this.n = errorSize;
    this.m = commandSize;
    this.model = new Expansion(errorSize + commandSize);
    this.jacobian = new Float64Array(errorSize * this.model.size);
    this.qp = new BoxQp(commandSize);
    this.valueGradient = new Float64Array(errorSize);
    this.valueHessian = new Float64Array(errorSize * errorSize);
    this.column = new Float64Array(this.model.size);
  }

  /** Takes the model, a cost of the state alone, as the cost-to-go. */
  terminate(): void {
    const { n, valueGradient, valueHessian } = this;
    const { size, gradient, hessian } = this.model;
    for (let i = 0; i < n; i++) {
      valueGradient[i] = gradient[i];
      for (let j = i; j < n; j++) valueHessian[i * n + j] = valueHessian[j * n + i] = hessian[i * size + j];
    }
  }

  /** Adds the cost-to-go, seen through the dynamics S, to the model: Sᵀv and SᵀVS. */
  // prettier-ignore
  addCostToGo(): void {
    const { n, jacobian: S, valueGradient: v, valueHessian: V, column: w } = this;
    const { size, gradient, hessian } = this.model;
    for (let j = 0, at = 0; j < size; j++, at += n) {
      const s0 = S[at], s1 = S[at + 1], s2 = S[at + 2], s3 = S[at + 3], s4 = S[at + 4], s5 = S[at + 5];
      let slope = gradient[j];
      for (let i = 0, r = 0; i < n; i++, r += n) {
        let sum = V[r] * s0 + V[r + 1] * s1 + V[r + 2] * s2 + (V[r + 3] * s3 + V[r + 4] * s4 + V[r + 5] * s5);
        for (let l = UNROLLED; l < n; l++) sum += V[r + l] * S[at + l];
        w[i] = sum;
        slope += v[i] * S[at + i];
      }
      gradient[j] = slope;
      const w0 = w[0], w1 = w[1], w2 = w[2], w3 = w[3], w4 = w[4], w5 = w[5];
      for (let i = 0, r = 0; i <= j; i++, r += n) {
        let sum = S[r] * w0 + S[r + 1] * w1 + S[r + 2] * w2 + (S[r + 3] * w3 + S[r + 4] * w4 + S[r + 5] * w5);
        for (let l = UNROLLED; l < n; l++) sum += S[r + l] * w[l];
        hessian[i * size + j] += sum;
      }
    }
  }

  /**
   * Minimises the model over the commands, within the bounds of `qp`, and writes the feedback gains by rows at
   * `gains[at]`. A command at its bound gets no gain. False if the model is not convex in the commands.
   */
  minimise(gains: Float64Array, at: number): boolean {
    const { n, m, qp, column, valueGradient, valueHessian } = this;
    const { size, gradient, hessian } = this.model;
    for (let i = 0; i < m; i++) {
      qp.gradient[i] = gradient[n + i];
      for (let j = i; j < m; j++) qp.hessian[i * m + j] = qp.hessian[j * m + i] = hessian[(n + i) * size + n + j];
    }
    if (!qp.solve()) return false;
    const { free, freeCount, solution } = qp;
    if (freeCount < m) for (let i = 0; i < m * n; i++) gains[at + i] = 0;
    for (let j = 0; j < n; j++) {
      const coupling = j * size + n;
      let slope = gradient[j];
      for (let i = 0; i < m; i++) slope += hessian[coupling + i] * solution[i];
      valueGradient[j] = slope;
      for (let f = 0; f < freeCount; f++) column[f] = -hessian[coupling + free[f]];
      qp.solveFree(column);
      for (let f = 0; f < freeCount; f++) gains[at + free[f] * n + j] = column[f];
      for (let i = 0; i <= j; i++) {
        let sum = hessian[i * size + j];
        for (let f = 0; f < freeCount; f++) sum += hessian[i * size + n + free[f]] * column[f];
        valueHessian[i * n + j] = valueHessian[j * n + i] = sum;
      }
    }
    return true;
  }
}
