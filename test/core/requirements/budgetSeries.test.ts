import { expect, it } from 'vitest';
import { Random } from '../../../src-core/math/Random.ts';
import { levelAt } from '../../../src-core/requirements/budget/series.ts';

it('finds the same level as a search through every value, ties and uneven weights included', () => {
  const random = new Random('levels');
  for (let trial = 0; trial < 200; trial++) {
    const values = new Float64Array(1 + (trial % 40)).map(() => Math.round(random.uniform(0, 1 + (trial % 30))));
    const weights = values.map(() => random.uniform());
    const share = trial % 10 === 0 ? 1 : random.uniform(0.01, 1);
    const over = (level: number) => weights.reduce((sum, weight, i) => (values[i] > level ? sum + weight : sum), 0);
    const least = Math.min(...values.filter((level) => over(level) <= (1 - share) * over(-1)));
    expect(levelAt(share, values, weights)).toBe(least);
  }
});

it('lets no NaN pass for a small error', () => {
  expect(levelAt(0.5, Float64Array.of(0, NaN, 0), Float64Array.of(1, 1, 1))).toBeNaN();
});
