import { describe, expect, it } from 'vitest';
import { readAt, visiblePoints } from '../../../src-renderer/plots/visiblePoints.ts';

describe('visiblePoints', () => {
  const t = Float64Array.from({ length: 1_000_000 }, (_, i) => i);
  const values = new Float64Array(2 * t.length).map((_, i) => Math.sin(i / 9000));
  [values[2 * 500_003], values[2 * 500_004], values[2 * 500_005 + 1]] = [9, -7, 4];

  it.each([500_000, 100_000, 20_000, 3000, 10])('keeps one-sample peaks in a view %i to each side', (reach) => {
    const range = [500_000 - reach, 500_000 + reach] as const;
    const [first, second] = [0, 1].map((offset) => visiblePoints({ t, values, stride: 2, offset }, 400, range));
    expect(first.t.length).toBeLessThanOrEqual(1603);
    expect([Math.max(...first.values), Math.min(...first.values), Math.max(...second.values)]).toEqual([9, -7, 4]);
    expect(first.t[first.values.indexOf(9)]).toBe(500_003);
  });

  it('gives every sample when zoomed right in', () => {
    expect([...visiblePoints({ t, values, stride: 2 }, 400, [7, 10]).t]).toEqual([7, 8, 9, 10]);
  });
});

describe('readAt', () => {
  const samples = { t: Float64Array.of(0, 10, 20), values: Float64Array.of(1, 3, NaN) };

  it('reads the line as it is drawn: sloping, held, or not there', () => {
    expect([readAt(samples, 5), readAt(samples, 5, true), readAt(samples, 10)]).toEqual([2, 1, 3]);
    expect([readAt(samples, 15), readAt(samples, -1), readAt(samples, 21, true)]).toEqual([NaN, NaN, NaN]);
  });
});
