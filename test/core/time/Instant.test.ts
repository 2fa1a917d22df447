import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Instant } from '../../../src-core/time/Instant.ts';
import { TIME_SCALES } from '../../../src-core/time/timeScales.ts';

describe('Instant', () => {
  it('counts a leap second', () => {
    const before = Instant.parse('2016-12-31T23:59:59Z');
    expect([1, 1.5, 2].map((seconds) => before.plus(seconds).toIso())).toEqual([
      '2016-12-31T23:59:60Z',
      '2016-12-31T23:59:60.5Z',
      '2017-01-01T00:00:00Z',
    ]);
    expect(Instant.parse('2017-01-01').secondsSince(before)).toBe(2);
    expect(before.plus(0.9999999).toIso()).toBe('2016-12-31T23:59:60Z');
    expect(Instant.parse('2017-01-01T00:59:60+01:00').toIso()).toBe('2016-12-31T23:59:60Z');
  });

  it('keeps a microsecond over a century', () => {
    const instant = Instant.parse('1980-01-06T00:00:00.000001Z');
    expect(instant.plus(3e9).plus(1e-6).plus(-3e9).toIso()).toBe('1980-01-06T00:00:00.000002Z');
  });

  it('gives Julian dates, and UT1 from an offset', () => {
    expect(Instant.parse('2000-01-01T12:00:00', 'TT').julianDate('TT')).toBe(2451545);
    const instant = Instant.parse('2026-03-01T00:00:00Z');
    expect(instant.julianDate('UTC')).toBe(2461100.5);
    expect(instant.toUnixSeconds() * 1000).toBe(Date.UTC(2026, 2, 1));
    expect(instant.format('UT1', 3, -0.25)).toBe('2026-02-28T23:59:59.750');
    expect(Instant.parse('2026-02-28T23:59:59.750', 'UT1', -0.25).secondsSince(instant)).toBe(0);
  });

  it('reads back what it writes, in every scale', () => {
    const origin = Instant.parse('1972-01-01');
    const property = fc.property(fc.integer({ min: 0, max: 2e9 }), fc.nat(999999), (seconds, micro) => {
      const instant = origin.plus(seconds).plus(micro / 1e6);
      return TIME_SCALES.every(
        (scale) => Math.abs(Instant.parse(instant.format(scale), scale).secondsSince(instant)) < 1e-6,
      );
    });
    fc.assert(property, { seed: 1 });
  });

  it.each([
    '2026-03-21T13:30:00',
    ' 2026-03-21 13:30 ',
    '2026-03-21t13:30:00,000z',
    '2026-03-21 13:30:00 UTC',
    '2026-03-21T19:00:00+05:30',
    '2026-03-21 08:30:00 -0500',
    '2026-080T13:30:00',
    '20260321T133000Z',
    '2026/03/21 13:30:00',
    '21.03.2026 13:30',
    '21/03/2026 13:30:00',
    '3/21/2026 1:30:00 PM',
    '21 Mar 2026 13:30:00.000',
    '21-Mar-2026 13:30:00',
    'March 21, 2026 1:30 pm',
    'Sat, 21 Mar 2026 13:30:00 GMT',
  ])('reads %s', (text) => expect(Instant.parse(text).toIso()).toBe('2026-03-21T13:30:00Z'));

  it.each([
    ['01/02/2026 12:00', /day or the month first/],
    ['21/03/26 12:00', /two-digit year/],
    ['2026-02-29T00:00:00Z', /not a day of the calendar/],
    ['2026-366T00:00:00', /not a day of the calendar/],
    ['2026-03-01T24:00:01Z', /not a time of day/],
    ['2026-06-30T23:59:60Z', /no leap second/],
    ['2026-03-01T12:00:00 EST', /not a date and time/],
    ['46082.5', /not a date and time/],
  ])('refuses %s', (text, cause) => expect(() => Instant.parse(text)).toThrow(cause));
});
