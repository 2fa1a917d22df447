import { describe, expect, it } from 'vitest';
import { parseDuration, TimeSpan } from '../../../src-core/time/TimeSpan.ts';

const START = '2026-03-01T12:00:00Z';

describe('TimeSpan', () => {
  it('reads lengths of time', () => {
    const seconds = ['1S', '10M', '1.5H', '2d', '500mS', '20uS', 7].map(parseDuration);
    [1, 600, 5400, 172800, 0.5, 2e-5, 7].forEach((expected, i) => expect(seconds[i]).toBeCloseTo(expected, 12));
    for (const bad of ['10', '1m', '-1S', '0S', 0, NaN]) expect(() => parseDuration(bad)).toThrow(/length of time/);
  });

  it('has defaults, and ends at the last whole step', () => {
    expect(TimeSpan.regular(START)).toMatchObject({ length: 11, step: 1, period: 10 });
    expect(TimeSpan.regular(START, '4S', '10S').end.toIso()).toBe('2026-03-01T12:00:08Z');
    expect(TimeSpan.regular(START, 0.1, 0.3).length).toBe(4);
  });

  it('steps through a leap second', () => {
    expect(TimeSpan.regular('2016-12-31T23:59:59Z', 1, 2).texts()).toEqual([
      '2016-12-31 23:59:59',
      '2016-12-31 23:59:60',
      '2017-01-01 00:00:00',
    ]);
  });

  it('is made from a list in any zone', () => {
    const span = TimeSpan.of([START, '2026-03-01T13:00:30+01:00', '2026-03-01 07:02:00-05:00']);
    expect([...span.seconds]).toEqual([0, 30, 120]);
    expect(span.step).toBeUndefined();
  });

  it('refuses too few times, too many, and times out of order', () => {
    expect(() => TimeSpan.of([START])).toThrow(/at least two/);
    expect(() => TimeSpan.of([START, START])).toThrow(/must rise/);
    expect(() => TimeSpan.regular(START, '1M', '10S')).toThrow(/longer than the period/);
    expect(() => TimeSpan.regular(START, '1uS', '2d')).toThrow(/at most/);
  });

  it('finds times among its entries', () => {
    const span = TimeSpan.after(START, [0, 1, 5, 6, 10]);
    const at = (seconds: number) => span.start.plus(seconds);
    expect([0.5, 2, 3, 8].map((t) => span.fractionalIndex(at(t)))).toEqual([0.5, 1.25, 1.5, 3.5]);
    expect([-3, 2.9, 3.1, 99].map((t) => span.nearest(at(t)).index)).toEqual([0, 1, 2, 4]);
    expect(span.nearest(at(4)).instant.toText()).toBe('2026-03-01 12:00:05');
    expect([-0.001, 0, 10, 10.001].map((t) => span.contains(at(t)))).toEqual([false, true, true, false]);
    expect(() => span.fractionalIndex(at(11))).toThrow(/outside/);
    expect(span.subset([1, 4]).texts()).toEqual(['2026-03-01 12:00:01', '2026-03-01 12:00:10']);
    expect(() => span.subset([1, 5])).toThrow(/no entry 5/);
  });
});
