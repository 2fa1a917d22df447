import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { formatReading, formatTick } from '../../../src-core/presentation/plot/formatTick.ts';
import { ticksWithin, verticalScale } from '../../../src-core/presentation/plot/verticalScale.ts';

describe('verticalScale', () => {
  it('holds any values, with at least two ticks and no crowd', () => {
    const lists = fc.array(fc.oneof(fc.double({ min: -1e300, max: 1e300 }), fc.constantFrom(0, Infinity)), {
      maxLength: 6,
    });
    fc.assert(
      fc.property(lists, fc.boolean(), (values, log) => {
        const { range, step } = verticalScale([values], [], log, 3);
        const ticks = ticksWithin(log ? [Math.log10(range[0]), Math.log10(range[1])] : range, step);
        expect(ticks.length).toBeGreaterThanOrEqual(2);
        expect(ticks.length).toBeLessThanOrEqual(7);
        for (const value of values.filter((one) => Number.isFinite(one) && Math.abs(one) > 1e-200)) {
          expect(value).toBeLessThanOrEqual(range[1] + 1e-8 * Math.abs(range[1]));
          if (!log) expect(value).toBeGreaterThanOrEqual(range[0]);
        }
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  it('draws a limit that is near, and leaves out one that would flatten the curve', () => {
    const near = { label: 'Limit', value: 2, mirrored: true };
    const { range, shownLimits } = verticalScale([[0, 1]], [near, { ...near, value: 50 }], false, 3);
    expect(shownLimits).toEqual([near]);
    expect(range).toEqual([-2.24, 2.24]);
  });

  it('cuts off rounding noise, but never a limit', () => {
    expect(verticalScale([[120, 1e-9]], [], true, 4, 7)).toMatchObject({ range: [1e-4, 1000], clipped: true });
    expect(verticalScale([[120, 1e-9]], [{ label: '', value: 1e-6 }], true, 4, 7).range[0]).toBe(1e-7);
  });

  it('gives zero a floor of its own on a logarithmic scale', () => {
    expect(verticalScale([[0.01, 30]], [], true, 4)).toMatchObject({ range: [0.01, 100], zeroFloor: false });
    expect(verticalScale([[0, 0.01, 30]], [], true, 4)).toMatchObject({ range: [0.001, 100], zeroFloor: true });
  });
});

describe('numbers on a plot', () => {
  it('are short and free of dust', () => {
    expect([0.1 + 0.2, -2, 1e-6, 2.5e-4, 1e5, 86_400].map(formatTick)).toEqual([
      '0.3',
      '−2',
      '10⁻⁶',
      '2.5×10⁻⁴',
      '10⁵',
      '86400',
    ]);
    expect([NaN, 0, -0.012345, 999.9, 4.2e-7].map(formatReading)).toEqual(['–', '0', '−0.0123', '1000', '4.2e−7']);
  });
});
