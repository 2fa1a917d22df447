import { describe, expect, it } from 'vitest';
import type { z } from 'zod';
import { airDensity } from '../../../src-core/environment/airDensity.ts';
import { buildOrbit, checkOrbit } from '../../../src-core/environment/buildOrbit.ts';
import { environmentSchema } from '../../../src-core/environment/environmentSchema.ts';
import { earthFixedToGeodetic, geodeticToEarthFixed } from '../../../src-core/environment/geodetic.ts';
import { GeomagneticField } from '../../../src-core/environment/GeomagneticField.ts';
import type { Orbit } from '../../../src-core/environment/Orbit.ts';
import { OrbitHistory } from '../../../src-core/environment/OrbitHistory.ts';
import { moonPosition, sunPosition } from '../../../src-core/environment/sunAndMoon.ts';
import { formatProblem } from '../../../src-core/input/InputError.ts';
import { transform, transpose } from '../../../src-core/math/mat3.ts';
import { angleBetween, cross, norm, scale, subtract, unit, vec3At, type Vec3 } from '../../../src-core/math/vec3.ts';
import { buildPropagator } from '../../../src-core/orbit/buildPropagator.ts';
import { EARTH_MU } from '../../../src-core/orbit/constants.ts';
import { toGcrf } from '../../../src-core/orbit/frames.ts';
import { orbitSchema } from '../../../src-core/orbit/orbitSchema.ts';
import { Instant } from '../../../src-core/time/Instant.ts';
import { TimeSpan } from '../../../src-core/time/TimeSpan.ts';

type Written = z.input<typeof orbitSchema>;

const START = Instant.parse('2026-03-01T12:00:00Z');
const ANGLES = { inclination_deg: 97.6, raan_deg: 340, argument_of_perigee_deg: 270, true_anomaly_deg: 15 };
const LOW = { type: 'elements', semi_major_axis_km: 6778, eccentricity: 0.001, ...ANGLES } as const;
const MOLNIYA = { ...LOW, semi_major_axis_km: 26560, eccentricity: 0.74 };
const STATE = { type: 'state', position_km: [7000, 0, 0], velocity_km_s: [0, 4.7, 5.9] } satisfies Written;

const build = (orbit: Written, duration: number, environment = {}) =>
  buildOrbit(orbitSchema.parse(orbit), environmentSchema.parse(environment), START, duration);
const distance = (a: Vec3, b: Vec3) => norm(subtract(a, b));
function read(
  orbit: Orbit,
  quantity: 'position' | 'velocity' | 'acceleration' | 'field' | 'sun' | 'moon',
  t: number,
): Vec3 {
  const out = new Float64Array(5);
  orbit[quantity](t, out, 2);
  return vec3At(out, 2);
}

describe('Orbit', () => {
  it.each([LOW, MOLNIYA])(
    'stays on its models between samples for three days, at $semi_major_axis_km km',
    (settings) => {
      const duration = 3 * 86400;
      const orbit = build(settings, duration);
      const { propagator } = buildPropagator(orbitSchema.parse(settings), START, duration);
      const model = new GeomagneticField(START.decimalYear());
      for (let t = 0; t < duration; t += 431.7) {
        const { position, velocity } = propagator.stateAt(t);
        const instant = START.plus(t);
        const rotation = toGcrf('ITRF', instant);
        const field = transform(rotation, model.at(transform(transpose(rotation), position)));
        expect(distance(read(orbit, 'position', t), position)).toBeLessThan(2e-3);
        expect(distance(read(orbit, 'velocity', t), velocity)).toBeLessThan(1e-5);
        expect(distance(read(orbit, 'field', t), field)).toBeLessThan(0.01e-9);
        expect(angleBetween(read(orbit, 'sun', t), subtract(sunPosition(instant), position))).toBeLessThan(1e-8);
        expect(angleBetween(read(orbit, 'moon', t), subtract(moonPosition(instant), position))).toBeLessThan(1e-5);
        expect(orbit.sunDistance(t) / distance(sunPosition(instant), position)).toBeCloseTo(1, 8);
      }
    },
  );

  it.each([0.001, 1000, 50000])('gives the acceleration of gravity over %d s', (duration) => {
    const orbit = build({ ...LOW, propagator: 'kepler' }, duration);
    for (const share of [0, 0.3, 0.77, 1]) {
      const position = read(orbit, 'position', share * duration);
      const gravity = scale(position, -EARTH_MU / norm(position) ** 3);
      expect(distance(read(orbit, 'acceleration', share * duration), gravity)).toBeLessThan(duration < 1 ? 1e-6 : 1e-8);
    }
  });

  it('starts exactly at a given state, whatever is asked first, and refuses a time outside it', () => {
    const [forwards, backwards] = [build(STATE, 5000), build(STATE, 5000)];
    const times = [0, 1234.5, 5000];
    const fields = times.map((t) => read(forwards, 'field', t));
    expect(times.toReversed().map((t) => read(backwards, 'field', t))).toEqual(fields.toReversed());
    expect(read(forwards, 'position', 0)).toEqual([7e6, 0, 0]);
    for (const t of [-1, 5001, NaN]) expect(() => read(forwards, 'position', t)).toThrow(/outside the orbit/);
  });

  it('propagates a state from its own epoch', () => {
    const earlier = build({ ...STATE, epoch: START.plus(-3000).toIso() }, 100);
    expect(distance(read(earlier, 'position', 0), read(build(STATE, 3000), 'position', 3000))).toBeLessThan(0.01);
  });

  it('keeps the jump at a join of a table', () => {
    const rows = (vz: number, times: number[]) => times.map((t) => [t, 42164, 3.0747 * t, vz * t, 0, 3.0747, vz]);
    const segments = [{ rows: rows(0, [-0.1, 0]) }, { rows: rows(0.05, [0, 0.1]) }];
    const orbit = build({ type: 'table', epoch: START.plus(0.1).toIso(), segments }, 0.2);
    expect(read(orbit, 'velocity', 0.0999)[2]).toBeCloseTo(0, 4);
    expect(read(orbit, 'velocity', 0.1001)[2]).toBeCloseTo(50, 4);
  });

  it('is in shadow for the share of a circular orbit that geometry gives', () => {
    const sun = unit(sunPosition(START));
    const velocity = scale(unit(cross(sun, [0, 0, 1])), Math.sqrt(EARTH_MU / 7e6) / 1000);
    const period = 2 * Math.PI * Math.sqrt(7e6 ** 3 / EARTH_MU);
    const orbit = build(
      { type: 'state', position_km: [...scale(sun, 7000)], velocity_km_s: [...velocity], propagator: 'kepler' },
      period,
    );
    const light = Array.from({ length: 5000 }, (_, i) => orbit.illumination((i * period) / 5000));
    expect(1 - light.reduce((a, b) => a + b) / 5000).toBeCloseTo(Math.asin(6378.137 / 7000) / Math.PI, 3);
    expect(light.some((share) => share > 0.1 && share < 0.9)).toBe(true);
  });

  it('takes the density at the height above the ellipsoid, times the scale', () => {
    // Vallado's row for 400 km has a scale height of 58.515 km.
    expect(airDensity(420e3) / (3.725e-12 * Math.exp(-20 / 58.515))).toBeCloseTo(1, 3);
    const orbit = build(LOW, 3000, { air_density_scale: 2 });
    for (const t of [0, 700, 1400]) {
      const { altitude } = earthFixedToGeodetic(
        transform(transpose(orbit.earthFixedToInertial(t)), read(orbit, 'position', t)),
      );
      expect(orbit.density(t) / airDensity(altitude)).toBeCloseTo(2, 2);
    }
  });

  it('finds a place again from its position, at the poles too', () => {
    for (const latitude of [-Math.PI / 2, -0.5, 0, 1.2]) {
      const found = earthFixedToGeodetic(geodeticToEarthFixed({ latitude, longitude: 2, altitude: 5e5 }));
      expect(found.latitude).toBeCloseTo(latitude, 11);
      expect(found.altitude).toBeCloseTo(5e5, 4);
    }
  });
});

describe('checkOrbit', () => {
  const check = (orbit: Written, start = START) => checkOrbit(orbitSchema.parse(orbit), start, 1000).map(formatProblem);

  it.each<[Written, RegExp]>([
    [{ ...STATE, position_km: [7e6, 0, 0] }, /orbit.position_km: .*looks like metres/],
    [{ ...STATE, velocity_km_s: [0, 7500, 0] }, /orbit.velocity_km_s: .*looks like m\/s/],
    [{ ...STATE, position_km: [500, 0, 0] }, /orbit.position_km: .*inside the Earth/],
    [{ ...STATE, velocity_km_s: [0, 0, 0] }, /orbit.velocity_km_s: .*needs 7.546 km\/s/],
    [{ ...STATE, epoch: '2020-01-01' }, /orbit.epoch: is more than a year/],
    [{ ...LOW, semi_major_axis_km: 6778000 }, /semi_major_axis_km: .*looks like metres/],
    [{ ...LOW, semi_major_axis_km: 550 }, /an altitude of 550 km is 6928.14 km/],
    [{ ...LOW, eccentricity: 0.1 }, /eccentricity: puts the perigee 277.937 km inside/],
    [{ ...LOW, eccentricity: 1.5 }, /negative semi-major axis/],
    [{ ...LOW, semi_major_axis_km: -2e4, eccentricity: 1.5, true_anomaly_deg: 170 }, /asymptote/],
    [{ type: 'tle', lines: ['NAME', '1 cut short', '2 too'] }, /orbit.lines\[1\]: the columns have shifted/],
    [{ type: 'file', path: 'a.tle' }, /import the orbit file itself/],
  ])('refuses %j', (orbit, cause) => expect(() => check(orbit)).toThrow(cause));

  it('warns of a re-entry and of a date past the field model, and of nothing else', () => {
    expect(check(LOW)).toEqual([]);
    expect(check({ ...LOW, semi_major_axis_km: -2e4, eccentricity: 1.5 })).toEqual([]);
    expect(check({ ...LOW, semi_major_axis_km: 6470 })).toEqual([expect.stringMatching(/only 85 km up/)]);
    expect(check(LOW, Instant.parse('2031-01-01'))).toEqual([expect.stringMatching(/^start: .*extrapolated/)]);
    expect(() => check(LOW, Instant.parse('1926-01-01'))).toThrow(/start: must be in the years/);
  });
});

describe('OrbitHistory', () => {
  const history = OrbitHistory.propagate(orbitSchema.parse(LOW), TimeSpan.regular(START, '5M', '1H'));
  const truth = (t: number) => read(build(LOW, 3600), 'position', t);

  it('gives the state at any time within it, and the next stored one', () => {
    expect([history.first.toText(), history.last.toText()]).toEqual(['2026-03-01 12:00:00', '2026-03-01 13:00:00']);
    expect(distance(history.stateAt('2026-03-01T12:02:30Z').position, truth(150))).toBeLessThan(1e-3);
    expect(history.nextState(START.plus(301))).toBe(history.states[2]);
    expect(history.nextState(START.plus(300))).toBe(history.states[1]);
    expect(() => history.stateAt(START.plus(3601))).toThrow(/outside/);
  });

  it('gives a sub-range and a resampling, each with its own bounds', () => {
    const part = history.range(START.plus(200), START.plus(900));
    expect(part.states.map(({ position }) => position)).toEqual(
      history.states.slice(1, 4).map(({ position }) => position),
    );
    expect(() => part.stateAt(START)).toThrow(/outside/);
    expect(distance(history.resample([START.plus(7), START.plus(99)]).states[1].position, truth(99))).toBeLessThan(
      1e-3,
    );
    expect(() => part.resample([START, START.plus(400)])).toThrow(/outside/);
  });

  it('steps from one stored state to the next, and gives a range of one state', () => {
    expect([300, 301, 3600].map((t) => history.stateAfter(START.plus(t)))).toEqual([
      history.states[2],
      history.states[2],
      undefined,
    ]);
    for (const [from, until] of [
      [300, 300],
      [200, 400],
    ]) {
      const one = history.range(START.plus(from), START.plus(until));
      expect([one.states, one.nextState(one.first)]).toEqual([[history.states[1]], history.states[1]]);
    }
    expect(() => history.range(START.plus(10), START.plus(20))).toThrow(/no state is stored/);
  });

  it('converts a vector for each entry between any two frames', () => {
    const positions = history.states.map(({ position }) => position);
    const local = history.convert(positions, 'inertial', 'geocentric');
    const fixed = history.convert(local, 'geocentric', 'earthFixed');
    const again = history.convert(fixed, 'earthFixed', 'inertial');
    history.states.forEach(({ position, time }, i) => {
      expect(distance(local[i], [norm(position), 0, 0])).toBeLessThan(1e-3);
      expect(distance(fixed[i], transform(transpose(toGcrf('ITRF', time)), position))).toBeLessThan(0.1);
      expect(distance(again[i], position)).toBeLessThan(1e-3);
    });
    expect(() => history.convert([], 'inertial', 'earthFixed')).toThrow(/13 stored times/);
  });

  it('is made again from its stored states', () => {
    const flat = (key: 'position' | 'velocity') => history.states.flatMap((state) => state[key]);
    const again = OrbitHistory.fromStates(history.span, flat('position'), flat('velocity'));
    expect(distance(again.stateAt(START.plus(450)).position, truth(450))).toBeLessThan(0.01);
  });

  it('turns up, south and east into inertial directions', () => {
    const time = START.plus(1000);
    const inertial = (vector: Vec3) => history.earthFixedToInertial(history.geocentricToEarthFixed(vector, time), time);
    const up = unit(history.stateAt(time).position);
    const east = unit(cross(history.earthFixedToInertial([0, 0, 1], time), up));
    expect(distance(inertial([1, 0, 0]), up)).toBeLessThan(1e-9);
    expect(distance(inertial([0, 1, 0]), cross(east, up))).toBeLessThan(1e-9);
    expect(distance(inertial([0, 0, 1]), east)).toBeLessThan(1e-9);
  });
});
