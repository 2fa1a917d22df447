import * as Cesium from 'cesium';
import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { beforeAll, describe, expect, it, vi } from 'vitest';
import { fromAxisAngle } from '../../../../src-core/math/quaternion.ts';
import { angleBetween, cross, subtract, vec3At, type Vec3 } from '../../../../src-core/math/vec3.ts';
import { buildWorld } from '../../../../src-renderer/view3d/globe/buildWorld.ts';
import { aimCamera } from '../../../../src-renderer/view3d/globe/cesium/aimCamera.ts';
import { CesiumSolids } from '../../../../src-renderer/view3d/globe/cesium/CesiumSolids.ts';
import { toCartesian } from '../../../../src-renderer/view3d/globe/cesium/toCesium.ts';
import { groundHit, isBehindEarth } from '../../../../src-renderer/view3d/globe/ground.ts';
import { PALETTE } from '../../../../src-renderer/view3d/globe/palette.ts';
import type { Shape } from '../../../../src-renderer/view3d/scene/Shape.ts';
import { historyOf } from '../../../core/history/histories.ts';
import { draw, planCase } from './helpers.ts';

const { Cartesian3, Ellipsoid, JulianDate, Matrix3, Matrix4, Transforms } = Cesium;

const CAMERA: Vec3 = [0.36, -0.48, 0.8];
const SITE = Cartesian3.fromDegrees(43.3, 48.3);
const scenario = planCase('ground-track');
const world = buildWorld({
  ...scenario,
  spacecraft: { ...(scenario.spacecraft as object), axes: { camera: [...CAMERA] } },
});
const start = JulianDate.fromIso8601(scenario.start as string);

beforeAll(async () => {
  const folder = new URL('../../../../node_modules/cesium/Build/Cesium/Assets/IAU2006_XYS/', import.meta.url);
  vi.stubGlobal('CESIUM_BASE_URL', 'http://127.0.0.1/');
  vi.spyOn(Cesium.Resource.prototype, 'fetchJson').mockImplementation(async function (this: Cesium.Resource) {
    return JSON.parse(await readFile(new URL(basename(this.url), folder), 'utf8'));
  });
  await Transforms.preloadIcrfFixed(
    new Cesium.TimeInterval({ start, stop: JulianDate.addDays(start, 1, new JulianDate()) }),
  );
});

/** Held in inertial space, with the camera on the site at one time. The Earth is turned by Cesium's theory, not ours. */
function aimedAt(time: number) {
  const toInertial = Transforms.computeFixedToIcrfMatrix(JulianDate.addSeconds(start, time, new JulianDate()))!;
  const { x, y, z } = Matrix3.multiplyByVector(toInertial, SITE, new Cartesian3());
  const position = new Float64Array(3);
  world.mission.orbit.position(time, position);
  const sight = subtract([x, y, z], vec3At(position));
  return historyOf([0, 400], () => fromAxisAngle(cross(CAMERA, sight), angleBetween(CAMERA, sight)));
}

/** Metres from the site to where an axis of a primitive, as Cesium will place it, meets Cesium's ellipsoid. */
function miss(shapes: Shape[], colour: string, axis: Vec3): number {
  const primitives = new Cesium.PrimitiveCollection();
  new CesiumSolids(primitives).show(
    shapes.filter((shape) => shape.kind === 'solid').filter((solid) => solid.colour === colour),
  );
  const { modelMatrix } = primitives.get(0);
  const ray = new Cesium.Ray(
    Matrix4.multiplyByPoint(modelMatrix, Cartesian3.ZERO, new Cartesian3()),
    Matrix4.multiplyByPointAsVector(modelMatrix, toCartesian(axis), new Cartesian3()),
  );
  return Cartesian3.distance(
    Cesium.Ray.getPoint(ray, Cesium.IntersectionTests.rayEllipsoid(ray, Ellipsoid.WGS84).start),
    SITE,
  );
}

describe('the drawn boresight', () => {
  it.each([120, 200, 310])('hits the ground target at %d s, the time for which it was aimed', (time) => {
    const { shapes } = draw(world, aimedAt(time), time);
    expect(miss(shapes, PALETTE.bus, CAMERA)).toBeLessThan(20);
    expect(miss(shapes, PALETTE.boresight, [0, 0, 1])).toBeLessThan(20);
    const spot = shapes
      .filter((shape) => shape.kind === 'mark')
      .find(({ symbol, colour }) => symbol === 'dot' && colour === PALETTE.boresight)!;
    expect(Cartesian3.distance(toCartesian(spot.at), SITE)).toBeLessThan(20);
  });

  it('misses it a second later', () => {
    expect(miss(draw(world, aimedAt(200), 201).shapes, PALETTE.bus, CAMERA)).toBeGreaterThan(5000);
  });
});

describe("Cesium's camera", () => {
  it.each(['closeUp', 'inertial', 'earthFixed'] as const)('sees the site where its caption is painted (%s)', (mode) => {
    const { camera } = draw(world, aimedAt(200), 200, { mode });
    const { width, height } = camera.size;
    const scene = {
      drawingBufferWidth: width,
      drawingBufferHeight: height,
      mapProjection: new Cesium.GeographicProjection(),
    };
    const theirs = new Cesium.Camera(scene as Cesium.Scene);
    aimCamera(theirs, camera);
    const toClip = Matrix4.multiply(theirs.frustum.projectionMatrix, theirs.viewMatrix, new Matrix4());
    const clip = Matrix4.multiplyByVector(
      toClip,
      new Cesium.Cartesian4(SITE.x, SITE.y, SITE.z, 1),
      new Cesium.Cartesian4(),
    );
    const ours = camera.project([SITE.x, SITE.y, SITE.z]);
    expect(ours.x).toBeCloseTo((width * (1 + clip.x / clip.w)) / 2, 6);
    expect(ours.y).toBeCloseTo((height * (1 - clip.y / clip.w)) / 2, 6);

    // A click there picks the site, and its antipode is hidden.
    expect(Cartesian3.distance(toCartesian(groundHit(camera.eye, camera.rayThrough(ours))!), SITE)).toBeLessThan(1e-3);
    expect(isBehindEarth(camera.eye, [SITE.x, SITE.y, SITE.z])).toBe(false);
    expect(isBehindEarth(camera.eye, [-SITE.x, -SITE.y, -SITE.z])).toBe(true);
  });
});

it('moves a primitive from frame to frame, and drops one that is no longer wanted', () => {
  const primitives = new Cesium.PrimitiveCollection();
  const solids = new CesiumSolids(primitives);
  const at = (time: number) => draw(world, aimedAt(200), time).shapes.filter((shape) => shape.kind === 'solid');
  solids.show(at(100));
  const first = primitives.get(0);
  solids.show(at(101).slice(0, 1));
  expect(primitives.length).toBe(1);
  expect(primitives.get(0)).toBe(first);
});
