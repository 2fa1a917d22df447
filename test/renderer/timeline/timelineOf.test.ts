import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { EARTH_MU, EARTH_RADIUS } from '../../../src-core/orbit/constants.ts';
import { parseScenario } from '../../../src-core/scenario/checkScenario.ts';
import { timelineOf } from '../../../src-renderer/timeline/timelineOf.ts';

const slew = JSON.parse(
  readFileSync(new URL('../../fixtures/cases/plan/one-wheel-slew.json', import.meta.url), 'utf8'),
);

test('an equatorial orbit at the equinox has the eclipse and the access window of the closed forms', () => {
  const radius = 7e6;
  const motion = Math.sqrt(EARTH_MU / radius ** 3);
  const { scenario } = parseScenario({
    ...slew,
    start: '2026-03-20T14:46:00Z',
    duration_s: 6000,
    orbit: {
      ...slew.orbit,
      semi_major_axis_km: 7000,
      eccentricity: 0,
      inclination_deg: 0,
      raan_deg: 0,
      propagator: 'kepler',
    },
    goals: [
      { from_s: 0, type: 'free' },
      { from_s: 100, type: 'point', axis: 'camera', target: { type: 'ground', latitude_deg: 0, longitude_deg: 90 } },
    ],
  });
  const { goals, lanes } = timelineOf(scenario);
  const [eclipses, [access]] = lanes.map(({ spans }) => spans);

  expect(goals).toMatchObject([
    { from: 0, to: 100, isFree: true },
    { from: 100, to: 6000, isFree: false },
  ]);
  const sunRadius = 0.00467;
  expect(eclipses).toHaveLength(1);
  expect(eclipses[0].to - eclipses[0].from).toBeCloseTo(
    (2 * (Math.asin(EARTH_RADIUS / radius) + sunRadius)) / motion,
    -0.5,
  );
  expect(access.to - access.from).toBeCloseTo((2 * Math.acos(EARTH_RADIUS / radius)) / (motion - 7.292115e-5), 0);
});
