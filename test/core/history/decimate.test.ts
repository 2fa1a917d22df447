import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decimate, sampleIndexAt } from '../../../src-core/history/decimate.ts';

const times = (count: number): Float64Array => Float64Array.from({ length: count }, (_, i) => i);

describe('decimate', () => {
  it('leaves a short signal as it is, picking one component', () => {
    const points = decimate({ t: times(3), values: Float64Array.of(1, 2, 3, 4, 5, 6), stride: 2, offset: 1 }, 100);
    expect([[...points.t], [...points.values]]).toEqual([
      [0, 1, 2],
      [2, 4, 6],
    ]);
  });

  it('keeps one-sample peaks and a gap among a million samples', () => {
    const t = times(1_000_000);
    const values = t.map((time) => Math.sin(time / 5000));
    [values[123_457], values[123_458], values[700_001]] = [9, -7, NaN];
    const points = decimate({ t, values }, 500);
    expect(points.t.length).toBeLessThanOrEqual(2003);
    for (const time of [0, 123_457, 123_458, 700_001, 999_999]) {
      expect(points.values[points.t.indexOf(time)]).toBe(values[time]);
    }
  });

  it('keeps the extremes of any range, in order, and reaches past both of its ends', () => {
    const signal = fc.array(fc.integer({ min: -999, max: 999 }), { minLength: 200, maxLength: 400 });
    fc.assert(
      fc.property(signal, fc.nat(90), fc.nat(90), fc.integer({ min: 1, max: 20 }), (list, a, b, columns) => {
        const [from, to] = [a + 0.5, a + b + 2.5];
        const points = decimate({ t: times(list.length), values: Float64Array.from(list) }, columns, from, to);
        const inside = list.slice(a + 1, a + b + 3);
        const drawn = [...points.values].slice(1, -1);
        expect([Math.min(...drawn), Math.max(...drawn)]).toEqual([Math.min(...inside), Math.max(...inside)]);
        expect([points.t[0], points.t.at(-1)]).toEqual([a, a + b + 3]);
        expect(points.t.every((time, i) => i === 0 || time > points.t[i - 1])).toBe(true);
      }),
      { seed: 1 },
    );
  });

  it('gives nothing for nothing', () => {
    expect(decimate({ t: times(0), values: times(0) }, 10).t).toHaveLength(0);
  });
});

it('finds the sample in force at a time', () => {
  expect([-1, 0, 0.9, 1, 7, 99].map((time) => sampleIndexAt([0, 1, 5, 10], time))).toEqual([0, 0, 0, 1, 2, 3]);
});
