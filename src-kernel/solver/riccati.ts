// One step of iLQR's backward recursion: from the next knot's cost-to-go to this knot's policy and cost-to-go.
import { clear, Doubles } from '../arrays';
import { add, addProduct, combine, mul } from '../pairs';
import { solveBoxQp, solveFree } from './boxQp';
import {
  boundDampingPole,
  bounds,
  commandSize,
  constraintGradients,
  errorSize,
  errorWidth,
  forces,
  free,
  gains,
  gradient,
  hessian,
  jacobian,
  jitter,
  lower,
  nominalCommands,
  pairs,
  prediction,
  steps,
  stiffness,
  upper,
  valueGradient,
  valueHessian,
  width,
} from './host';

export * from './host';

/** Products are written out over this many states, which a problem must have at least. */
const UNROLLED = 6;

/** Adds the penalty of each of the first `count` constraints that bears a force to the model. */
export function addPenalties(count: i32): void {
  for (let c = 0; c < count; c++) {
    if (!(forces[c] > 0)) continue;
    const row = constraintGradients.from(c * width);
    for (let j = 0; j < width; j += 2) {
      gradient.setPair(j, addProduct(gradient.pair(j), forces.twice(c), row.pair(j)));
      const scaled = mul(stiffness.twice(c), row.pair(j));
      for (let i = j; i < errorSize + commandSize; i++) {
        hessian.setPair(i * width + j, addProduct(hessian.pair(i * width + j), row.twice(i), scaled));
      }
    }
  }
}

/** Writes the step and the gains of interval k. False if the model, damped by ρ, is not convex in the commands. */
export function stepBack(k: i32, rho: f64): bool {
  addCostToGo();
  const n = errorSize;
  const Quu = hessian.from(n * width + n);
  const Qu = gradient.from(n);
  for (let i = 0, at = k * commandSize; i < commandSize; i++, at++) {
    const command = nominalCommands[at];
    for (let j = 0; j < i; j++) Quu[j * width + i] = Quu[i * width + j];
    Quu[i * width + i] += rho * (1 + jitter[i] + dampingNearBound(command));
    lower[i] = -bounds[at] - command;
    upper[i] = bounds[at] - command;
  }
  const step = steps.from(k * commandSize);
  const freeCount = solveBoxQp(Quu, Qu, step);
  if (freeCount < 0) return false;
  addToPrediction(Quu, Qu, step);
  takeCostToGo(step, gains.from(k * commandSize * errorWidth), freeCount);
  return true;
}

/** The forward pass clips feedback that the model counted on, so commands near their limits are trusted less. */
function dampingNearBound(command: f64): f64 {
  const squared = command * command;
  return 1 / (boundDampingPole - (squared < 1 ? squared : 1)) - 1 / boundDampingPole;
}

/** Adds the cost-to-go, seen through the dynamics S, to the model: Sᵀv and SᵀVS, two columns at a time. */
// prettier-ignore
function addCostToGo(): void {
  const n = errorSize, size = n + commandSize, w = pairs;
  for (let j = 0; j < size; j += 2) {
    const s = jacobian.from(j * n);
    const s0 = s.pair(0), s1 = s.pair(2), s2 = s.pair(4), s3 = s.pair(6), s4 = s.pair(8), s5 = s.pair(10);
    let slope = gradient.pair(j);
    for (let i = 0, V = valueHessian; i < n; i++, V = V.from(errorWidth)) {
      let sum = add(combine(V, 1, s0, s1, s2), combine(V.from(3), 1, s3, s4, s5));
      for (let l = UNROLLED; l < n; l++) sum = addProduct(sum, V.twice(l), s.pair(2 * l));
      w.setPair(2 * i, sum);
      slope = addProduct(slope, valueGradient.twice(i), s.pair(2 * i));
    }
    gradient.setPair(j, slope);
    const w0 = w.pair(0), w1 = w.pair(2), w2 = w.pair(4), w3 = w.pair(6), w4 = w.pair(8), w5 = w.pair(10);
    for (let i = j, out = hessian.from(j * width + j); i < size; i++, out = out.from(width)) {
      const column = jacobian.from((i & ~1) * n + (i & 1));
      let sum = add(combine(column, 2, w0, w1, w2), combine(column.from(6), 2, w3, w4, w5));
      for (let l = UNROLLED; l < n; l++) sum = addProduct(sum, column.twice(2 * l), w.pair(2 * l));
      out.setPair(0, add(out.pair(0), sum));
    }
  }
}

function addToPrediction(Quu: Doubles, Qu: Doubles, step: Doubles): void {
  let slope = prediction[0];
  let curvature = prediction[1];
  let largest = prediction[2];
  for (let i = 0; i < commandSize; i++) {
    let bend = 0.0;
    for (let j = 0; j < commandSize; j++) bend += Quu[i * width + j] * step[j];
    slope += step[i] * Qu[i];
    curvature += 0.5 * step[i] * bend;
    largest = max(largest, abs(step[i]));
  }
  prediction[0] = slope;
  prediction[1] = curvature;
  prediction[2] = largest;
}

/** K = −Q_uu⁻¹ Q_ux over the free commands; v = Q_x + Q_xu d; V = Q_xx + Q_xu K. A held command gets no gain. */
function takeCostToGo(step: Doubles, K: Doubles, freeCount: i32): void {
  const n = errorSize;
  const Qux = hessian.from(n * width);
  if (freeCount < commandSize) clear(K, commandSize * errorWidth);
  for (let j = 0; j < n; j += 2) {
    let slope = gradient.pair(j);
    for (let i = 0; i < commandSize; i++) slope = addProduct(slope, Qux.pair(i * width + j), step.twice(i));
    valueGradient.setPair(j, slope);
    for (let f = 0; f < freeCount; f++) pairs.setPair(2 * f, f64x2.neg(Qux.pair(free[f] * width + j)));
    solveFree(pairs, freeCount);
    for (let f = 0; f < freeCount; f++) K.setPair(free[f] * errorWidth + j, pairs.pair(2 * f));
    // Two rows at a time, and their mirror image. With an odd size, the spare row and column are never read.
    for (let i = j; i < n; i += 2) {
      let first = hessian.pair(i * width + j);
      let second = hessian.pair((i + 1) * width + j);
      for (let f = 0; f < freeCount; f++) {
        const coupling = Qux.from(free[f] * width + i);
        first = addProduct(first, coupling.twice(0), pairs.pair(2 * f));
        second = addProduct(second, coupling.twice(1), pairs.pair(2 * f));
      }
      const left = v128.shuffle<f64>(first, second, 0, 2);
      valueHessian.setPair(i * errorWidth + j, first);
      valueHessian.setPair((i + 1) * errorWidth + j, second);
      valueHessian.setPair(j * errorWidth + i, left);
      if (i > j) valueHessian.setPair((j + 1) * errorWidth + i, v128.shuffle<f64>(first, second, 1, 3));
    }
  }
}
