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

  it('counts from the end, and is sliced as an array is', () => {
    const span = TimeSpan.after(START, [0, 1, 5, 6, 10]);
    const offsets = (part: TimeSpan) => part.instants().map((instant) => instant.secondsSince(span.start));
    expect(span.at(-2).toText()).toBe('2026-03-01 12:00:06');
    expect([span.slice(1, -1), span.slice(-2), span.slice(0, undefined, 2), span.subset([0, -1])].map(offsets)).toEqual(
      [
        [1, 5, 6],
        [6, 10],
        [0, 5, 10],
        [0, 10],
      ],
    );
    const last = span.slice(-1);
    expect(last).toMatchObject({ length: 1, step: undefined, period: 0 });
    expect([last.fractionalIndex(span.end), last.nearest(START).index]).toEqual([0, 0]);
    for (const index of [-6, 0.5]) expect(() => span.at(index)).toThrow(/no entry/);
    expect(() => span.slice(3, 3)).toThrow(/at least one/);
  });

  it('takes and gives Dates to the millisecond, and answers for lists of times', () => {
    const dates = ['2016-12-31T23:59:59.001Z', '2017-01-01T00:00:00.001Z'].map((text) => new Date(text));
    const span = TimeSpan.of(dates);
    expect([span.period, span.dates()]).toEqual([2, dates]);
    expect(span.contains([dates[0], START, span.end])).toEqual([true, false, true]);
    expect(span.fractionalIndex([...dates, span.start.plus(0.5)])).toEqual([0, 1, 0.25]);
    expect(() => span.contains(new Date(NaN))).toThrow(/not valid/);
  });

  it('reads and writes text without a zone by its own, over a change of the clocks', () => {
    const rome = { zone: 'Europe/Rome' };
    const span = TimeSpan.regular('2026-03-29 01:30', '1H', '1H', rome);
    expect(span.start.toIso()).toBe('2026-03-29T00:30:00Z');
    expect(span.texts()).toEqual(['2026-03-29 01:30:00', '2026-03-29 03:30:00']);
    expect(span.fractionalIndex(['2026-03-29 03:00', '2026-03-29T01:00Z', '2026-03-29 02:00+01:00'])).toEqual([
      0.5, 0.5, 0.5,
    ]);
    expect(span.slice(1).texts(0, '-05:30')).toEqual(['2026-03-28 20:00:00']);
    expect(() => span.contains('2026-03-29 02:30')).toThrow(/is skipped in Europe\/Rome/);
    expect(() => span.contains('2026-10-25 02:30')).toThrow(/comes twice/);
    expect(() => span.texts(0, 'Rome')).toThrow(/not a time zone/);
    expect(TimeSpan.regular('2017-01-01 00:59:59', 1, 1, rome).texts()[1]).toBe('2017-01-01 00:59:60');
  });

  it('gives its entries in any time scale', () => {
    const span = TimeSpan.regular('2000-01-01 12:00:00', '1d', '1d', { zone: 'TT' });
    expect([...span.julianDates('TT')]).toEqual([2451545, 2451546]);
    expect(span.secondsSinceJ2000('TAI')[1]).toBeCloseTo(86_400 - 32.184, 6);
    expect(span.texts(3, 'UTC')[0]).toBe('2000-01-01 11:58:55.816');
    expect(span.texts(3, 'GPS')[0]).toBe('2000-01-01 11:59:08.816');
  });
});
