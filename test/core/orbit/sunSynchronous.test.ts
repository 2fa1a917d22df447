import { expect, test } from 'vitest';
import { checkOrbit } from '../../../src-core/environment/buildOrbit.ts';
import { sunPosition } from '../../../src-core/environment/sunAndMoon.ts';
import { DEGREE } from '../../../src-core/math/units.ts';
import { cross, dot, norm } from '../../../src-core/math/vec3.ts';
import { buildPropagator } from '../../../src-core/orbit/buildPropagator.ts';
import { EARTH_MU, EARTH_RADIUS } from '../../../src-core/orbit/constants.ts';
import { earthAxis } from '../../../src-core/orbit/frames.ts';
import { orbitSchema } from '../../../src-core/orbit/orbitSchema.ts';
import { Instant } from '../../../src-core/time/Instant.ts';

/** The equation of time is zero on 15 April and on 13 June, so the true Sun is then where the mean Sun is. */
const START = Instant.parse('2026-04-15T07:00:00Z');
const UNTIL_JUNE = 59 * 86400;

const propagatorOf = (settings: object) =>
  buildPropagator(orbitSchema.parse({ type: 'sun_synchronous', ...settings }), START, UNTIL_JUNE).propagator;

test.each([
  [{ altitude_km: 550, local_time_h: 10.5 }, 10.5],
  [{ altitude_km: 786, local_time_h: 10.5, node: 'descending', argument_of_latitude_deg: 50 }, 22.5],
])('%o keeps its ascending node at %f h for two months', (settings, hours) => {
  const propagator = propagatorOf(settings);
  for (const t of [0, UNTIL_JUNE]) {
    const { position, velocity } = propagator.stateAt(t);
    const [pole, sun] = [earthAxis(START.plus(t)), sunPosition(START.plus(t))];
    const node = cross(pole, cross(position, velocity));
    const fromNoon = Math.atan2(dot(pole, cross(sun, node)), dot(sun, node)) / (15 * DEGREE);
    expect(Math.abs(12 + fromNoon - hours) * 60).toBeLessThan(1);
  }
});

test.each([0, 50, 90])('starting %f° from the node, it has the mean size and the inclination of Landsat 8', (angle) => {
  const propagator = propagatorOf({ altitude_km: 699.6, local_time_h: 22, argument_of_latitude_deg: angle });
  const states = Array.from({ length: 1000 }, (_, i) => propagator.stateAt(5.933 * i));
  const mean = (values: number[]) => values.reduce((sum, value) => sum + value) / values.length;
  const sizes = states.map(({ position, velocity }) => 1 / (2 / norm(position) - dot(velocity, velocity) / EARTH_MU));
  const normals = states.map(({ position, velocity }) => cross(position, velocity));
  const radii = states.map(({ position }) => norm(position));
  expect(Math.abs(mean(sizes) - EARTH_RADIUS - 699_600)).toBeLessThan(50);
  expect(mean(normals.map((h) => Math.acos(dot(h, earthAxis(START)) / norm(h)))) / DEGREE).toBeCloseTo(98.2, 1);
  expect(Math.max(...radii) - Math.min(...radii)).toBeLessThan(3500);
});

test('a semi-major axis that is an altitude in metres gets a warning', () => {
  const angles = { inclination_deg: 0, raan_deg: 0, argument_of_perigee_deg: 0, true_anomaly_deg: 0 };
  const orbit = orbitSchema.parse({ type: 'elements', semi_major_axis_km: 550_000, eccentricity: 0, ...angles });
  expect(checkOrbit(orbit, START, 60)).toEqual([
    { path: ['orbit', 'semi_major_axis_km'], message: expect.stringMatching(/metres.*6928.137 km/) },
  ]);
});
