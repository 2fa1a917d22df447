import { describe, expect, it } from 'vitest';
import { buildOrbit } from '../../../src-core/environment/buildOrbit.ts';
import { environmentSchema } from '../../../src-core/environment/environmentSchema.ts';
import { EventFinder } from '../../../src-core/events/EventFinder.ts';
import { findSpans } from '../../../src-core/events/findSpans.ts';
import { intersectSpans, spansBetween, type Span } from '../../../src-core/events/Span.ts';
import { DEGREE } from '../../../src-core/math/units.ts';
import { Instant } from '../../../src-core/time/Instant.ts';
import reference from '../../fixtures/reference/events.json' with { type: 'json' };

function expectSpans(found: readonly Span[], expected: number[][], seconds: number): void {
  expect(found.length).toBe(expected.length);
  found.forEach(({ from, to }, i) => {
    expect(Math.max(Math.abs(from - expected[i][0]), Math.abs(to - expected[i][1]))).toBeLessThan(seconds);
  });
}

describe('findSpans', () => {
  const times = [0, 10, 20, 30, 40];

  it.each([0.5, 9, 10, 15, 21, 39.5])('finds a span and a gap that are far shorter than a step, at %d', (centre) => {
    const margin = (t: number): number => 0.01 - (t - centre) ** 2;
    expectSpans(findSpans(margin, times), [[centre - 0.1, centre + 0.1]], 2e-3);
    expectSpans(
      findSpans((t) => -margin(t), times),
      [
        [0, centre - 0.1],
        [centre + 0.1, 40],
      ],
      2e-3,
    );
  });

  it('finds all or nothing where the margin keeps its sign', () => {
    expect(findSpans(() => 1, times)).toEqual([{ from: 0, to: 40 }]);
    expect(findSpans(() => 0, times)).toEqual([]);
    expect(findSpans((t) => -1e-6 - (t - 15) ** 2, times)).toEqual([]);
  });

  it('takes a zero at a sample as one crossing', () => {
    expectSpans(
      findSpans((t) => 100 - (t - 20) ** 2, times),
      [[10, 30]],
      2e-3,
    );
  });
});

it('intersects spans, and finds the times between them', () => {
  const spans = [
    { from: 0, to: 2 },
    { from: 4, to: 6 },
  ];
  expect(intersectSpans(spans, [{ from: 1, to: 5 }])).toEqual([
    { from: 1, to: 2 },
    { from: 4, to: 5 },
  ]);
  expect(spansBetween(spans, 7)).toEqual([
    { from: 2, to: 4 },
    { from: 6, to: 7 },
  ]);
});

describe.each(reference.orbits)('a day of the $name orbit, against Skyfield', (expected) => {
  const start = Instant.parse(reference.start);
  const orbit = buildOrbit({ type: 'tle', lines: expected.lines }, environmentSchema.parse({}), start, 86400);
  const finder = new EventFinder(orbit);

  it('has the eclipses to a second', () => {
    expectSpans(finder.eclipses(), expected.penumbra, 1);
    expectSpans(
      finder.eclipses().flatMap(({ umbra }) => umbra ?? []),
      expected.umbra,
      1,
    );
    expectSpans(finder.visibility({ type: 'sun', opposite: false }), expected.sunlit, 1);
  });

  it('agrees with the illumination that the simulator uses', () => {
    const illumination = (spans: Span[]): number[] =>
      spans.flatMap(({ from, to }) => [orbit.illumination(from + 0.01), orbit.illumination(to - 0.01)]);
    expect(illumination(finder.windows({ type: 'sunlight' })).every((share) => share === 1)).toBe(true);
    expect(illumination(finder.windows({ type: 'eclipse' })).every((share) => share === 0)).toBe(true);
  });

  it('has the visibility of a star and the Moon to a second', () => {
    expectSpans(finder.visibility({ type: 'star', ...reference.star, opposite: false }), expected.star, 1);
    expectSpans(finder.visibility({ type: 'moon', opposite: false }), expected.moon, 1);
  });

  it('has the access windows and their highest points to a second, grazing ones too', () => {
    for (const { site, min_elevation_deg, min_sun_elevation_deg, windows } of expected.access) {
      const found = finder.access(
        { latitude_deg: site[0], longitude_deg: site[1], altitude_m: site[2] },
        {
          minElevation: min_elevation_deg * DEGREE,
          minSunElevation: min_sun_elevation_deg === null ? undefined : min_sun_elevation_deg * DEGREE,
        },
      );
      expectSpans(found, windows, 1);
      found.forEach(({ highestAt, elevation }, i) => {
        expect(Math.abs(highestAt - windows[i][2])).toBeLessThan(1);
        expect(Math.abs(elevation / DEGREE - windows[i][3])).toBeLessThan(0.02);
      });
    }
  });

  it('finds the same access when it searches a part of the day', () => {
    const [latitude_deg, longitude_deg, altitude_m] = expected.access[3].site;
    const site = { latitude_deg, longitude_deg, altitude_m };
    const part = { from: 20000, to: 60000 };
    const whole = intersectSpans(finder.access(site), [part]);
    expect(intersectSpans(finder.aboveHorizon(site, part), [part])).toEqual(whole);
  });

  it('cuts a window between two dates to the scenario', () => {
    const window = { type: 'time', from: '2026-03-01T23:00:00Z', until: '2026-03-03T00:00:00Z' } as const;
    expect(finder.windows(window)).toEqual([{ from: 82800, to: 86400 }]);
  });
});
