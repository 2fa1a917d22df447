import * as Cesium from 'cesium';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { DEGREE } from '../../../src-core/math/units.ts';
import { angleBetween, vec3At } from '../../../src-core/math/vec3.ts';
import { exportRuns } from '../../../src-main/files/exportRuns.ts';
import { importRunFolder, loadRunFolder } from '../../../src-main/files/importRunFolder.ts';
import { PEER_PYTHON, runPeer } from '../../peers/runPeer.ts';
import { HOSTILE_NAME, planned, QUARTER_TURN, TURNED_X, TURNED_Y } from '../quarterTurn.ts';
import { projectWith } from './storedRuns.ts';

const { Cartesian3, JulianDate, Matrix3, Transforms } = Cesium;
const turn = { ...planned({ ...QUARTER_TURN, name: HOSTILE_NAME }), name: HOSTILE_NAME };
const rows = turn.result.history.t.length;

function expectTurned([x, y]: number[][]) {
  expect(angleBetween(vec3At(x), vec3At(TURNED_X)) / DEGREE).toBeLessThan(0.02);
  expect(angleBetween(vec3At(y), vec3At(TURNED_Y)) / DEGREE).toBeLessThan(0.02);
}

test.skipIf(!PEER_PYTHON)(
  'NumPy, Generalized ADCS and ccsds-ndm find the 90° turn, and we read their folder',
  async () => {
    const { folder, project, write } = projectWith(turn);
    for (const format of ['aem', 'oem', 'csv'] as const) await write(format, `turn.${format}`);
    await write('folder', 'compressed');
    await exportRuns(project, { runIds: [1], format: 'folder', path: join(folder, 'stored'), compress: false });
    const found = JSON.parse(runPeer('read_exports.py', folder));

    for (const format of ['aem', 'csv', 'compressed', 'stored']) expectTurned(found[format].axes);
    expect(found.aem).toMatchObject({ frames: ['ICRF', 'SC_BODY_1'], end: '2026-03-01T00:02:00.000000' });
    expect(found.aem.rows).toBeGreaterThanOrEqual(rows);
    expect(found.aem.name).toBe('=1+1 <script>alert("x")</script> ../x META_STOP?(2J (km) e');
    expect(found.oem).toMatchObject({ frame: 'GCRF', rows, start: '2026-03-01T00:00:00.000000' });
    [7000, 0, 0, 0, 4.7, 5.9].forEach((value, i) => expect(found.oem.state[i]).toBeCloseTo(value, 8));
    for (const name of ['compressed', 'stored']) {
      const { items } = JSON.parse(readFileSync(join(folder, name, 'manifest.json'), 'utf8'));
      expect(found[name]).toMatchObject({ same: true, info: items.map(({ info }: { info: object }) => info) });
    }

    const theirs = loadRunFolder(join(folder, 'theirs'));
    const counting = Array.from({ length: 24 }, (_, i) => i);
    expect(
      theirs.items.map(({ label, dtype, shape, values }) => [
        label,
        dtype,
        shape,
        Array.from(values as Float64Array, Number),
      ]),
    ).toEqual([
      ['doubles', 'float64', [2, 3, 4], counting.map((i) => i / 4)],
      ['by columns', 'int32', [2, 3, 4], counting],
      ['big-endian', 'float32', [2, 3, 4], counting],
      ['integers', 'int64', [2, 3, 4], counting],
      ['flags', 'bool', [2], [1, 0]],
      ['one number', 'float64', [], [2.5]],
      ['nothing', 'float64', [0, 3], []],
    ]);
    expect(theirs.warnings.map(({ message }) => message)).toEqual([
      expect.stringMatching(/"gains" was skipped: it is pickled/),
      expect.stringMatching(/"words" was skipped/),
    ]);
    expect(() => importRunFolder(project, theirs)).toThrow(/Another program wrote.*"doubles".*"gains" was skipped/s);
  },
);

test('Cesium loads the CZML and, with its own Earth rotation, finds the 90° turn', async () => {
  const tables = new URL('../../../node_modules/cesium/Build/Cesium/Assets/IAU2006_XYS/', import.meta.url);
  // The loader names this class of the browser, but makes none.
  vi.stubGlobal('Image', () => {});
  vi.stubGlobal('CESIUM_BASE_URL', 'http://127.0.0.1/');
  vi.spyOn(Cesium.Resource.prototype, 'fetchJson').mockImplementation(async function (this: Cesium.Resource) {
    return JSON.parse(readFileSync(new URL(basename(this.url), tables), 'utf8'));
  });
  const { paths } = await projectWith(turn).write('czml');
  const { entities, clock } = await Cesium.CzmlDataSource.load(JSON.parse(readFileSync(paths[0], 'utf8')));
  const { startTime: start, stopTime: stop } = clock;
  await Transforms.preloadIcrfFixed(new Cesium.TimeInterval({ start, stop }));
  const inertial = (vector: Cesium.Cartesian3, time = stop) =>
    Cartesian3.pack(Matrix3.multiplyByVector(Transforms.computeFixedToIcrfMatrix(time)!, vector, new Cartesian3()), []);

  expect([start, stop].map((time) => JulianDate.toIso8601(time))).toEqual([
    '2026-03-01T00:00:00Z',
    '2026-03-01T00:02:00Z',
  ]);
  const spacecraft = entities.getById('spacecraft')!;
  const turned = Matrix3.fromQuaternion(spacecraft.orientation!.getValue(stop));
  expectTurned([0, 1].map((axis) => inertial(Matrix3.getColumn(turned, axis, new Cartesian3()))));
  expect(inertial(spacecraft.position!.getValue(start)!, start)[0]).toBeCloseTo(7e6, 0);

  const between = JulianDate.addSeconds(start, 33.3, new JulianDate());
  expect(Cartesian3.magnitude(spacecraft.position!.getValue(between)!) / 7e6).toBeCloseTo(1, 4);
  const camera = entities.values.find(({ name }) => name === 'camera')!;
  const [root, tip] = camera.polyline!.positions!.getValue(stop);
  expect(
    angleBetween(vec3At(inertial(Cartesian3.subtract(tip, root, new Cartesian3()))), vec3At(TURNED_X)),
  ).toBeLessThan(0.02 * DEGREE);

  expect(spacecraft.name).toBe(HOSTILE_NAME);
  expect(spacecraft.description!.getValue(stop)).not.toContain('<');
});
