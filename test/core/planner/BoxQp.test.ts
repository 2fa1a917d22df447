import { expect, test } from 'vitest';
import { Random } from '../../../src-core/math/Random.ts';
import { BoxQp } from '../../../src-core/planner/solver/BoxQp.ts';

test('solutions meet the Karush–Kuhn–Tucker conditions', () => {
  for (let seed = 0; seed < 500; seed++) {
    const random = new Random('box', seed);
    const size = 1 + (seed % 7);
    const indices = [...Array(size).keys()];
    const root = indices.map(() => indices.map(() => random.uniform(-1, 1)));
    const qp = new BoxQp(size);
    for (const i of indices) {
      for (const j of indices)
        qp.hessian[i * size + j] = indices.reduce((sum, k) => sum + root[i][k] * root[j][k], i === j ? 1e-3 : 0);
      qp.gradient[i] = random.uniform(-2, 2);
      qp.lower[i] = Math.min(0, random.uniform(-2, 0.5));
      qp.upper[i] = Math.max(0, random.uniform(-0.5, 2));
    }
    expect(qp.solve()).toBe(true);
    for (const i of indices) {
      const x = qp.solution[i];
      const slope = indices.reduce((sum, j) => sum + qp.hessian[i * size + j] * qp.solution[j], qp.gradient[i]);
      expect(Math.abs(Math.min(qp.upper[i], Math.max(qp.lower[i], x - slope)) - x)).toBeLessThan(1e-8);
    }
  }
});

test('a saddle is refused', () => {
  const qp = new BoxQp(2);
  qp.hessian.set([1, 2, 2, 1]);
  qp.lower.fill(-1);
  qp.upper.fill(1);
  expect(qp.solve()).toBe(false);
});
