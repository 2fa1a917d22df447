import { Matrix, solve } from 'ml-matrix';
import { expect, test } from 'vitest';
import { Random } from '../../../src-core/math/Random.ts';
import { Workspace } from '../../../src-core/planner/solver/Kernel.ts';
import { jacobianIndex, Riccati, solverArrayLengths } from '../../../src-core/planner/solver/Riccati.ts';

/** One knot with a random convex model, dynamics and cost-to-go, and what they add up to by plain matrix algebra. */
function randomKnot(n, m, random) {
  const dimensions = { intervals: 1, errorSize: n, commandSize: m, constraintCount: 0 };
  const workspace = new Workspace(solverArrayLengths(dimensions));
  const riccati = new Riccati(dimensions, workspace);
  const { arrays, width, errorWidth } = riccati;
  const matrix = (rows, columns) => Matrix.rand(rows, columns, { random: () => random.uniform(-1, 1) });
  const convex = (size) => matrix(size, size).gram().add(Matrix.eye(size).mul(1e-3));
  const [S, V, v, H, g] = [matrix(n, n + m), convex(n), matrix(n, 1), convex(n + m), matrix(n + m, 1).mul(10)];
  arrays.gradient.set(g.to1DArray());
  arrays.valueGradient.set(v.to1DArray());
  H.to2DArray().forEach((row, i) => arrays.hessian.set(row.slice(0, i + 1), i * width));
  V.to2DArray().forEach((row, i) => arrays.valueHessian.set(row, i * errorWidth));
  S.apply((i, j) => (arrays.jacobian[jacobianIndex(n, i, j)] = S.get(i, j)));
  const Q = S.transpose().mmul(V).mmul(S).add(H);
  return { workspace, riccati, arrays, Q, q: S.transpose().mmul(v).add(g) };
}

test.each([
  [6, 3],
  [7, 4],
  [7, 1],
  [10, 7],
])('with %i states and %i free commands, a step is that of the Riccati equation', (n, m) => {
  const { riccati, arrays, Q, q } = randomKnot(n, m, new Random('riccati', n, m));
  arrays.bounds.fill(Infinity);
  expect(riccati.stepBack(0, 0)).toBe(true);
  const [Quu, Qux] = [Q.subMatrix(n, n + m - 1, n, n + m - 1), Q.subMatrix(n, n + m - 1, 0, n - 1)];
  const K = solve(Quu, Qux).neg();
  const d = solve(Quu, q.subMatrix(n, n + m - 1, 0, 0)).neg();
  const expectRows = (actual, stride, expected) =>
    expected.apply((i, j) => expect(actual[i * stride + j]).toBeCloseTo(expected.get(i, j), 8));
  expectRows(arrays.steps, 1, d);
  expectRows(arrays.gains, riccati.errorWidth, K);
  expectRows(arrays.valueGradient, 1, q.subMatrix(0, n - 1, 0, 0).add(Qux.transpose().mmul(d)));
  expectRows(arrays.valueHessian, riccati.errorWidth, Q.subMatrix(0, n - 1, 0, n - 1).add(Qux.transpose().mmul(K)));
});

test('a step within bounds meets the Karush–Kuhn–Tucker conditions', () => {
  for (let seed = 0; seed < 300; seed++) {
    const random = new Random('box', seed);
    const m = 1 + (seed % 7);
    const { workspace, riccati, arrays, Q, q } = randomKnot(6, m, random);
    const { bounds, nominalCommands, steps } = arrays;
    for (let i = 0; i < m; i++) {
      bounds[i] = Math.max(0, random.uniform(-0.1, 1));
      nominalCommands[i] = bounds[i] * Math.max(-1, Math.min(1, random.uniform(-1.5, 1.5)));
    }
    expect(riccati.stepBack(0, 0)).toBe(true);
    steps.forEach((x, i) => {
      const slope = steps.reduce((sum, step, j) => sum + Q.get(6 + i, 6 + j) * step, q.get(6 + i, 0));
      const projected = Math.min(bounds[i], Math.max(-bounds[i], nominalCommands[i] + x - slope));
      expect(Math.abs(projected - nominalCommands[i] - x)).toBeLessThan(1e-8);
    });
    workspace.release();
  }
});

test('a saddle is refused until ρ makes it convex', () => {
  const stepsWith = (rho) => {
    const { riccati, arrays } = randomKnot(6, 2, new Random('saddle'));
    arrays.bounds.fill(1);
    arrays.hessian[7 * riccati.width + 6] = 1e3;
    return riccati.stepBack(0, rho);
  };
  expect([0, 2e3].map(stepsWith)).toEqual([false, true]);
});
