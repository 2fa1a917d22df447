import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Horizon } from '../../../src-core/environment/Horizon.ts';
import type { JsonObject } from '../../../src-core/input/json.ts';
import { transform, transpose } from '../../../src-core/math/mat3.ts';
import { DEGREE } from '../../../src-core/math/units.ts';
import { vec3At } from '../../../src-core/math/vec3.ts';
import { orbitOf } from '../../../src-core/scenario/buildMission.ts';
import { parseScenario } from '../../../src-core/scenario/checkScenario.ts';
import { findOverflights, withOverflight } from '../../../src-renderer/form/groundSite/overflights.ts';

const planCase = (name: string): JsonObject =>
  JSON.parse(readFileSync(new URL(`../../fixtures/cases/plan/${name}.json`, import.meta.url), 'utf8'));
const cairo = { type: 'ground', latitude_deg: 30.04, longitude_deg: 31.24, altitude_m: 0, opposite: false } as const;
const DAY = 86_400;

test('overflights agree with Skyfield 1.55', () => {
  const { scenario } = parseScenario({ ...planCase('ground-track'), start: '2026-03-01T00:00:00Z' });
  // EarthSatellite.find_events over 10°: rise and set, then elevation, off-nadir angle and the Sun at culmination.
  const expected = [
    [18727.0, 18891.8, 11.72, 66.07, 10.25],
    [24478.1, 24908.7, 75.04, 13.83, 29.85],
    [79127.7, 79558.2, 80.38, 8.86, -67.25],
    [85159.1, 85297.9, 11.19, 66.33, -58.44],
  ];

  const { overflights } = findOverflights(scenario, cairo, DAY);

  expect(overflights).toHaveLength(expected.length);
  overflights.forEach(({ from, to, elevation, offNadir, sunElevation }, row) => {
    [from, to, elevation / DEGREE, offNadir / DEGREE, sunElevation / DEGREE].forEach((value, column) =>
      expect(Math.abs(value - expected[row][column])).toBeLessThan(column < 2 ? 0.5 : 0.1),
    );
  });
});

test('a goal is moved on to an overflight, and elements that had no epoch stay where they were', () => {
  const goals = [{ type: 'free' }, { from_s: 120, type: 'point', axis: 'camera', target: cairo }];
  const document = { ...planCase('one-wheel-slew'), goals };
  const { scenario } = parseScenario(document);
  const [first] = findOverflights(scenario, cairo, DAY).overflights;

  const moved = parseScenario(withOverflight(document, scenario, 1, first)).scenario;

  const orbit = orbitOf(moved);
  const elevationAt = (t: number) => {
    const position = new Float64Array(3);
    orbit.position(t, position);
    return new Horizon(cairo).elevation(transform(transpose(orbit.earthFixedToInertial(t)), vec3At(position)));
  };
  for (const t of [120, moved.duration_s]) expect(elevationAt(t) / DEGREE).toBeCloseTo(10, 0);
});

test('the search is cut short where the orbit ends', () => {
  const sinking = {
    type: 'omm',
    epoch: '2026-03-01T00:00:00Z',
    mean_motion_rev_day: 16.2,
    bstar_per_earth_radius: 0.01,
    eccentricity: 0.0005,
    inclination_deg: 51.6,
    raan_deg: 0,
    argument_of_perigee_deg: 0,
    mean_anomaly_deg: 0,
  };
  const { scenario } = parseScenario({ ...planCase('ground-track'), orbit: sinking });

  const { searched } = findOverflights(scenario, cairo);

  expect(searched).toBeGreaterThan(scenario.duration_s);
  expect(searched).toBeLessThan(7 * DAY);
});
