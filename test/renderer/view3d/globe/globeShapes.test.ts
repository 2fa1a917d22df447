import { describe, expect, it } from 'vitest';
import type { JsonObject } from '../../../../src-core/input/json.ts';
import { transform } from '../../../../src-core/math/mat3.ts';
import { fromAxisAngle, IDENTITY } from '../../../../src-core/math/quaternion.ts';
import { DEGREE } from '../../../../src-core/math/units.ts';
import { angleBetween, dot, norm, subtract, type Vec3 } from '../../../../src-core/math/vec3.ts';
import { EARTH_MU, EARTH_RADIUS } from '../../../../src-core/orbit/constants.ts';
import { buildWorld } from '../../../../src-renderer/view3d/globe/buildWorld.ts';
import { cameraFor } from '../../../../src-renderer/view3d/globe/cameras.ts';
import { LAYERS, type Layer } from '../../../../src-renderer/view3d/globe/layers.ts';
import { Moment } from '../../../../src-renderer/view3d/globe/Moment.ts';
import { orbitShapes, osculatingOrbit } from '../../../../src-renderer/view3d/globe/orbitShapes.ts';
import { PALETTE } from '../../../../src-renderer/view3d/globe/palette.ts';
import { readout } from '../../../../src-renderer/view3d/globe/readout.ts';
import { Trails } from '../../../../src-renderer/view3d/globe/Trails.ts';
import { historyOf } from '../../../core/history/histories.ts';
import { draw, perfectPointing, planCase } from './helpers.ts';

const RADIUS = 7000e3;
const still = historyOf([0, 100], () => IDENTITY);
const turned = (degrees: number) => historyOf([0], () => fromAxisAngle([0, 0, 1], degrees * DEGREE));

/** On the equator at the March equinox, when the Sun is along +x and in the orbit's plane. */
function equatorial(anomaly: number, more: JsonObject = {}) {
  return buildWorld({
    name: 'Equatorial',
    start: '2026-03-20T14:46:00Z',
    duration_s: 100,
    spacecraft: planCase('ground-track').spacecraft,
    orbit: {
      type: 'elements',
      semi_major_axis_km: RADIUS / 1e3,
      eccentricity: 0,
      inclination_deg: 0,
      raan_deg: 0,
      argument_of_perigee_deg: 0,
      true_anomaly_deg: anomaly,
      propagator: 'kepler',
    },
    goals: [{ type: 'free' }],
    ...more,
  });
}

const cone = (type: string, target: JsonObject) => ({
  planner: { constraints: { cones: [{ type, axis: 'tracker', target, half_angle_deg: 30 }] } },
});

describe('the orbit', () => {
  it('is dashed over the arc that the Earth shades', () => {
    const moment = new Moment(equatorial(40), 0);
    const dashed = orbitShapes(moment).filter((line) => line.dashed);
    const arcOf = (points: readonly Vec3[]) =>
      points.slice(1).reduce((sum, point, i) => sum + angleBetween(point, points[i]), 0);
    expect(dashed.reduce((sum, { points }) => sum + arcOf(points), 0)).toBeCloseTo(
      2 * Math.asin(EARTH_RADIUS / RADIUS),
      2,
    );
    for (const point of dashed.flatMap(({ points }) => points)) expect(dot(point, moment.sun)).toBeLessThan(0);
  });

  it('reaches the apogee of an ellipse, and stays finite on a hyperbola', () => {
    const speedAtPerigee = (e: number) => Math.sqrt((EARTH_MU * (1 + e)) / RADIUS);
    const farthest = (e: number) => Math.max(...osculatingOrbit([RADIUS, 0, 0], [0, speedAtPerigee(e), 0]).map(norm));
    expect(farthest(0.7) / RADIUS).toBeCloseTo(1.7 / 0.3, 9);
    expect(farthest(1.5) / RADIUS).toBeLessThan(30);
  });
});

describe('a cone', () => {
  const rimColour = (world: ReturnType<typeof equatorial>, degrees: number) =>
    draw(world, turned(degrees), 0).shapes.find((shape) => shape.kind === 'line' && shape.points.length === 49)!.colour;
  const alongX = { type: 'direction', vector: [1, 0, 0] };

  it('turns red on the wrong side of its edge', () => {
    const [keepOut, keepIn] = [equatorial(0, cone('keep_out', alongX)), equatorial(0, cone('keep_in', alongX))];
    expect([rimColour(keepOut, 31), rimColour(keepOut, 29)]).toEqual([PALETTE.keepOut, PALETTE.broken]);
    expect([rimColour(keepIn, 29), rimColour(keepIn, 31)]).toEqual([PALETTE.keepIn, PALETTE.broken]);
  });

  it('says so in words too', () => {
    const moment = new Moment(equatorial(0, cone('keep_out', alongX)), 0);
    const words = (degrees: number) =>
      readout(moment, { label: '', colour: '', history: turned(degrees) }).at(-1)!.value;
    expect([42, 29.9, 25].map(words)).toEqual(['12.0° clear', 'grazed by 0.10°', 'broken by 5.0°']);
  });

  it('about the Sun lapses in the umbra', () => {
    expect(rimColour(equatorial(0, cone('keep_out', { type: 'sun' })), 0)).toBe(PALETTE.broken);
    expect(rimColour(equatorial(180, cone('keep_out', { type: 'sun' })), 0)).toBe(PALETTE.keepOut);
  });

  it("about the Earth's limb has its rim that far beyond the limb", () => {
    const { shapes, moment } = draw(equatorial(0, cone('keep_out', { type: 'earth_limb' })), still, 0);
    const rim = shapes.filter((shape) => shape.kind === 'line').find(({ points }) => points.length === 49)!;
    for (const point of rim.points) {
      const fromNadir = Math.PI - angleBetween(subtract(point, moment.position), moment.position);
      expect(fromNadir).toBeCloseTo(Math.asin(EARTH_RADIUS / RADIUS) + 30 * DEGREE, 9);
    }
  });
});

describe('the picture', () => {
  const world = buildWorld({ ...planCase('ground-track'), ...cone('keep_out', { type: 'moon' }) });
  const history = perfectPointing(world);
  const ghosts = [{ label: 'Warm start', colour: '#123456', history: still, ghost: true }];

  it('names what it shows', () => {
    const captions = draw(world, history, 200).shapes.flatMap((shape) =>
      shape.kind === 'mark' ? (shape.text ?? []) : [],
    );
    expect(captions).toEqual(
      expect.arrayContaining([
        'camera +Z',
        'tracker +X',
        'panel +Y',
        'Sun (eclipsed)',
        '48.3°N 43.3°E',
        'field',
        'nadir',
      ]),
    );
  });

  it.each((Object.keys(LAYERS) as Layer[]).filter((layer) => layer !== 'outlines' && layer !== 'sensors'))(
    'loses something when %s is switched off',
    (layer) => {
      const count = (hidden: Layer[]) => draw(world, history, 200, { ghosts, hidden }).shapes.length;
      expect(count([layer])).toBeLessThan(count([]));
    },
  );

  it("draws a ghost's boresight, and the axis that a cone holds, at the ghost's own attitude", () => {
    const { shapes, moment } = draw(world, history, 200, { ghosts });
    const [, camera, tracker] = shapes
      .filter((shape) => shape.kind === 'solid')
      .filter(({ colour }) => colour === '#123456');
    const offBy = ({ pose }: typeof camera, axis: Vec3) =>
      angleBetween(subtract(pose.origin, moment.position), transform(moment.inertialToFixed, axis));
    expect(offBy(camera, [0, 0, 1])).toBeLessThan(1e-9);
    expect(offBy(tracker, [1, 0, 0])).toBeLessThan(1e-9);
  });

  it('keeps the trace on the site while it is in sight', () => {
    const [piece] = new Trails(world, history).around(0).trace;
    expect(norm(subtract(piece[piece.length >> 1], world.sites[0].position))).toBeLessThan(5e3);
  });
});

describe('the cameras', () => {
  const world = equatorial(0, { duration_s: 3600 });
  const eyeAt = (mode: 'inertial' | 'earthFixed' | 'closeUp', time: number, elevation = 0) =>
    cameraFor(mode, new Moment(world, time), { azimuth: 1, elevation, zoom: 1 }, { width: 400, height: 400 }).camera
      .eye;

  it('see the Earth turn 15° in an hour, or stand still', () => {
    expect(angleBetween(eyeAt('inertial', 0), eyeAt('inertial', 3600)) / DEGREE).toBeCloseTo(15.04, 2);
    expect(angleBetween(eyeAt('earthFixed', 0), eyeAt('earthFixed', 3600))).toBeCloseTo(0, 9);
  });

  it('stay above the ground when looking up at the spacecraft', () => {
    expect(norm(eyeAt('closeUp', 0, -89 * DEGREE))).toBeGreaterThan(EARTH_RADIUS);
  });
});
