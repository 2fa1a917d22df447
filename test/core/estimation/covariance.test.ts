import { expect, it } from 'vitest';
import { Covariance } from '../../../src-core/estimation/filter/Covariance.ts';
import { MeasurementRow } from '../../../src-core/estimation/filter/MeasurementRow.ts';
import { RowPool } from '../../../src-core/estimation/filter/RowPool.ts';
import { Random } from '../../../src-core/math/Random.ts';
import { largestGap } from '../simulation/flying.ts';

// The filter's sweeps skip zeros and go by blocks. Here they are held to the textbook's plain matrix products.

type Matrix = number[][];
const STRIDE = 16;
const matrixOf = (size: number, entry: (i: number, j: number) => number): Matrix =>
  Array.from({ length: size }, (_, i) => Array.from({ length: size }, (_, j) => entry(i, j)));
const dot = (a: number[], b: ArrayLike<number>) => a.reduce((sum, value, k) => sum + value * b[k], 0);
const sandwich = (f: Matrix, p: Matrix) =>
  matrixOf(p.length, (i, j) =>
    dot(
      f[i],
      p.map((row) => dot(row, f[j])),
    ),
  );
const identity = (i: number, j: number) => Number(i === j);

function setUp(size: number) {
  const random = new Random(size);
  const root = matrixOf(size, () => random.normal() / 3);
  const p = matrixOf(size, (i, j) => dot(root[i], root[j]));
  const covariance = new Covariance(new Float64Array(STRIDE));
  covariance.size = size;
  p.forEach((row, i) => covariance.values.set(row, i * STRIDE));
  const expectToBe = (plain: Matrix) => {
    const ours = matrixOf(size, (i, j) => covariance.values[i * STRIDE + j]);
    expect(largestGap(ours.flat(), plain.flat())).toBeLessThan(1e-11);
    expect(ours).toEqual(matrixOf(size, (i, j) => ours[j][i]));
  };
  const rowOf = (others: number[]) => {
    const row = new MeasurementRow(STRIDE);
    row.count = 3 + others.length;
    row.indices.set(others, 3);
    row.slopes.set(row.slopes.map(() => random.normal()));
    return Object.assign(row, { residual: random.normal(), variance: random.uniform(0.5, 2) });
  };
  return { random, p, covariance, expectToBe, rowOf };
}

function plainUpdate(p: Matrix, rows: readonly MeasurementRow[]) {
  let x = p.map(() => 0);
  for (const { count, indices, slopes, residual, variance } of rows) {
    const h = p.map((_, i) => slopes[indices.subarray(0, count).indexOf(i)] ?? 0);
    const [before, ties] = [p, p.map((row) => dot(row, h))];
    const [innovation, total] = [residual - dot(h, x), dot(h, ties) + variance];
    x = x.map((value, i) => value + (ties[i] * innovation) / total);
    p = matrixOf(p.length, (i, j) => before[i][j] - (ties[i] * ties[j]) / total);
  }
  return { x, p };
}

it.each([6, 10, 12, 14])('carries %d states over a step, a turn and a tie', (size) => {
  const { random, p, covariance, expectToBe } = setUp(size);
  // In the smallest, the rate's rows are all zero, as they are with a faultless gyro.
  const step = matrixOf(size, (i, j) => (i >= 6 ? identity(i, j) : j < (i < 3 ? 3 : 0) || j > 6 ? random.normal() : 0));
  const rows = new Float64Array(6 * STRIDE);
  step.slice(0, 6).forEach((row, i) => rows.set(row, i * STRIDE));
  const m = new Float64Array(9).map(() => random.normal());
  const turn = matrixOf(size, (i, j) => (i < 3 && j < 3 ? m[3 * i + j] : identity(i, j)));
  const tie = matrixOf(size, (i, j) => (i >= 3 && i < 6 && j < 3 ? m[3 * (i - 3) + j] : identity(i, j)));
  covariance.transform(rows);
  covariance.turnAttitude(m);
  covariance.tie(3, m);
  expectToBe(sandwich(tie, sandwich(turn, sandwich(step, p))));
});

it.each([1, 2, 3])('takes %d rows in one sweep', (count) => {
  const { p, covariance, expectToBe, rowOf } = setUp(10 + count);
  const rows = [rowOf([7, 9]), rowOf([]), rowOf([8])].slice(0, count);
  const plain = plainUpdate(p, rows);
  const correction = new Float64Array(p.length);
  for (const row of rows) covariance.weigh(row, correction);
  covariance.update(rows, count, correction);
  expectToBe(plain.p);
  expect(largestGap(correction, plain.x)).toBeLessThan(1e-11);
});

it.each([1, 2, 7])('learns as much from %d pooled rows as from each in turn', (count) => {
  const { p, covariance, expectToBe, rowOf } = setUp(9);
  const rows = Array.from({ length: count }, () => rowOf([]));
  const plain = plainUpdate(p, rows);
  const [pool, pooled, correction] = [new RowPool(), [rowOf([]), rowOf([]), rowOf([])], new Float64Array(9)];
  for (const row of rows) pool.add(row);
  const used = pool.drain(pooled);
  for (const row of pooled) covariance.weigh(row, correction);
  covariance.update(pooled, used, correction);
  expect(used).toBe(Math.min(count, 3));
  expectToBe(plain.p);
  expect(largestGap(correction, plain.x)).toBeLessThan(1e-11);
});
