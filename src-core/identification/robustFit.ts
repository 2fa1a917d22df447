import { EigenvalueDecomposition, inverse, Matrix } from 'ml-matrix';

/** Residuals that come three to a point, in windows whose errors are independent of one another. */
export interface FitProblem {
  /** The index of each window's first point, and then the count of points. */
  readonly edges: readonly number[];
  /** The parameters are scaled so that 1 is a large change, and 0 is the first guess. */
  residuals(parameters: readonly number[], weights: Float64Array): Float64Array;
  isValid(parameters: readonly number[]): boolean;
}

export interface Fit {
  readonly parameters: readonly number[];
  /** Of the free parameters, in their order. */
  readonly covariance: Matrix;
  /** The usual size of a point's residual, which spikes do not raise. */
  readonly spread: number;
}

/** In units of each axis's spread, a point counts less from the first distance on, and next to nothing past the second. */
const FULL_WEIGHT = 3;
const NO_WEIGHT = 12;
/** A median would be that of the quiet rows, and make a spike of every manoeuvre. */
const SPREAD_QUANTILE = 0.9;
const NORMAL_AT_QUANTILE = 1.645;
/** rad/s. Data that are exact are not trusted beyond this. */
const LEAST_SPREAD = 1e-7;
const MOST_ITERATIONS = 25;
const CONVERGED = 1e-5;
const LONGEST_STEP = 0.5;
const NUDGE = 1e-6;
/** The variance from a quantile of n residuals is uncertain by about this over √n. */
const SPREAD_DOUBT = 3;
/** Keeps the scatter finite where one window holds all that is known of a parameter. */
const MOST_LEVERAGE = 0.8;

const dotOf = (a: Float64Array, b: Float64Array, from = 0, to = a.length): number => {
  let sum = 0;
  for (let i = from; i < to; i++) sum += a[i] * b[i];
  return sum;
};

function spreadsOf(residuals: Float64Array): number[] {
  return [0, 1, 2].map((axis) => {
    const sizes = residuals
      .filter((_, i) => i % 3 === axis)
      .map(Math.abs)
      .sort();
    return Math.max(LEAST_SPREAD, sizes[Math.floor(SPREAD_QUANTILE * (sizes.length - 1))] / NORMAL_AT_QUANTILE);
  });
}

/** The residuals and their derivatives, weighted so that each has unit variance. It updates the weights. */
function linearise(
  problem: FitProblem,
  parameters: readonly number[],
  free: readonly number[],
  weights: Float64Array,
): { residuals: Float64Array; slopes: Float64Array[]; spread: number } {
  const first = problem.residuals(parameters, weights);
  const spreads = spreadsOf(first);
  weights.forEach((_, i) => {
    const distance = Math.hypot(...spreads.map((spread, axis) => first[3 * i + axis] / spread));
    weights[i] = Math.min(1, FULL_WEIGHT / distance) / (1 + (distance / NO_WEIGHT) ** 4);
  });
  const factors = first.map((_, i) => Math.sqrt(weights[Math.floor(i / 3)]) / spreads[i % 3]);
  const raw = problem.residuals(parameters, weights);
  const slopes = free.map((index) =>
    problem
      .residuals(parameters.with(index, parameters[index] + NUDGE), weights)
      .map((value, i) => ((value - raw[i]) / NUDGE) * factors[i]),
  );
  return { residuals: raw.map((value, i) => value * factors[i]), slopes, spread: Math.hypot(...spreads) };
}

/**
 * Each point's slope as its two neighbours give it. The slopes are made of the same noisy readings as the residuals,
 * which biases least squares and passes noise off as information. The neighbours have the signal but not the noise.
 */
function instrumentOf(slope: Float64Array, edges: readonly number[]): Float64Array {
  const out = new Float64Array(slope.length);
  for (let window = 0; window + 1 < edges.length; window++) {
    const [from, to] = [3 * edges[window], 3 * edges[window + 1]];
    for (let i = from; i < to; i++)
      out[i] = (slope[i - 3 >= from ? i - 3 : i + 3] + slope[i + 3 < to ? i + 3 : i - 3]) / 2;
  }
  return out;
}

/** The inverse of the information, to which the first guess adds 1. Noise can make a direction's negative: it has none. */
function inverseInformation(instruments: readonly Float64Array[], slopes: readonly Float64Array[]): Matrix {
  const products = new Matrix(instruments.map((a) => slopes.map((b) => dotOf(a, b))));
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(
    products.add(products.transpose()).div(2),
    { assumeSymmetric: true },
  );
  const variances = Matrix.diag(realEigenvalues.map((value) => 1 / (1 + Math.max(0, value))));
  return eigenvectorMatrix.mmul(variances).mmul(eigenvectorMatrix.transpose());
}

/**
 * The errors of neighbouring points go together, so the scatter is taken from window to window, each left out in turn.
 * Where that happens to give less than independent errors would, the larger is kept.
 */
function covarianceOf(
  edges: readonly number[],
  residuals: Float64Array,
  slopes: Float64Array[],
  instruments: Float64Array[],
): Matrix {
  const spread = inverseInformation(instruments, slopes);
  const size = slopes.length;
  const white = spread
    .mmul(new Matrix(instruments.map((a) => instruments.map((b) => dotOf(a, b)))).add(Matrix.eye(size)))
    .mmul(spread);
  const byWindow = Matrix.zeros(size, size);
  for (let window = 0; window + 1 < edges.length; window++) {
    const [from, to] = [3 * edges[window], 3 * edges[window + 1]];
    const pull = spread.mmul(Matrix.columnVector(instruments.map((a) => dotOf(a, residuals, from, to))));
    const share = spread
      .mmul(new Matrix(slopes.map((a) => slopes.map((b) => dotOf(a, b, from, to)))))
      .mul(MOST_LEVERAGE);
    const change = inverse(Matrix.eye(size).sub(share), true).mmul(pull);
    byWindow.add(change.mmul(change.transpose()));
  }
  const widening = Matrix.diag(
    white.diag().map((variance, i) => Math.sqrt(Math.max(1, byWindow.get(i, i) / variance))),
  );
  // Each window's momentum and each parameter take up some of the noise, and the spread is itself uncertain.
  const freedom = Math.max(1, residuals.length - 3 * (edges.length - 1) - size);
  return widening
    .mmul(white)
    .mmul(widening)
    .mul((residuals.length / freedom) * (1 + SPREAD_DOUBT / Math.sqrt(freedom)));
}

/** Gauss–Newton with reweighting: by least squares until it is near, and then by instrumental variables. */
export function robustFit(problem: FitProblem, start: readonly number[], free: readonly number[]): Fit {
  const { edges } = problem;
  const weights = new Float64Array(edges[edges.length - 1]).fill(1);
  let parameters = start;
  let linear = linearise(problem, parameters, free, weights);
  const instruments = (): Float64Array[] => linear.slopes.map((slope) => instrumentOf(slope, edges));
  for (const isNear of [false, true]) {
    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      const against = isNear ? instruments() : linear.slopes;
      const gradient = against.map((column, k) => dotOf(column, linear.residuals) + parameters[free[k]]);
      const spread = inverseInformation(against, linear.slopes);
      const step = spread.mmul(Matrix.columnVector(gradient)).to1DArray();
      const size = Math.max(...step.map(Math.abs));
      const from = parameters;
      const moved = (share: number): number[] =>
        from.map((value, i) => (free.includes(i) ? value - share * step[free.indexOf(i)] : value));
      let share = Math.min(1, LONGEST_STEP / size);
      while (share > CONVERGED && !problem.isValid(moved(share))) share /= 2;
      if (!(share > CONVERGED)) break;
      parameters = moved(share);
      linear = linearise(problem, parameters, free, weights);
      if (step.every((value, k) => Math.abs(share * value) < Math.max(CONVERGED, 0.05 * Math.sqrt(spread.get(k, k)))))
        break;
    }
  }
  return {
    parameters,
    covariance: covarianceOf(edges, linear.residuals, linear.slopes, instruments()),
    spread: linear.spread,
  };
}
