import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { chooseOrbit } from '../../../src-core/readers/chooseOrbit.ts';
import { AttitudeHistory } from '../../../src-core/guidance/AttitudeHistory.ts';
import { quaternionAt, rotationAngle } from '../../../src-core/math/quaternion.ts';
import { norm, scale, subtract, vec3At } from '../../../src-core/math/vec3.ts';
import { parseTle } from '../../../src-core/orbit/parseTle.ts';
import { Sgp4Propagator } from '../../../src-core/orbit/Sgp4Propagator.ts';
import { Instant } from '../../../src-core/time/Instant.ts';
import { flightData, positionKm } from './samples.ts';

const FOLDER = process.env.SLEWBENCH_FORMAT_SAMPLES;
const sample = (path: string) => readFileSync(join(FOLDER!, path));

describe.skipIf(!FOLDER)('the sample files of Orekit and python-sgp4', () => {
  it.each([
    'ccsds/ISS.resampled.truncated.txt',
    'ccsds/OEMExample5.txt',
    'ccsds/OMMExample1.txt',
    'ccsds/OMMExample2.txt',
    'ccsds/OMMExample2.xml',
    'ccsds/OMMExample4.txt',
    'ccsds/OPMExample1.txt',
    'ccsds/OPMExample3.xml',
    'ccsds/OPMExample5.txt',
    'sgp4/sample_omm.csv',
    'sgp4/sample_omm.json',
    'sgp4/sample_omm.xml',
  ])('flies %s', (path) => {
    const { orbit, epoch } = chooseOrbit(flightData(sample(path)).orbits);
    const radius = norm(positionKm(orbit, Instant.parse(epoch).plus(1000)));
    expect(radius).toBeGreaterThan(6500);
    expect(radius).toBeLessThan(43000);
  });

  it.each([
    ['AEM-missing-attitude-type.txt', /^line 5: ATTITUDE_TYPE is missing/],
    ['OEM-inconsistent-time-systems.txt', /^line 33: the time system is "TCG"/],
    ['OEM-wrong-keyword.txt', /^line 19: "WRONG_KEYWORD"/],
    ['OMM-number-format-error.txt', /^line 15: ARG_OF_PERICENTER/],
    ['OMM-wrong-keyword.txt', /^line 9: "WRONG_KEYWORD"/],
    ['OPM-unknown-frame.txt', /^line 7: the frame "ZZRF"/],
    ['AEMExample01.txt', /MARS BARYCENTER/],
    ['OEMExample1.txt', /MARS BARYCENTER/],
    ['OEMExample3.xml', /MARS BARYCENTER/],
    ['OMMExample3.txt', /SOME THEORY/],
    ['OMMExample5.txt', /SGP4-XP/],
  ])('refuses %s', (name, cause) => expect(() => flightData(sample(`ccsds/${name}`))).toThrow(cause));

  it.each(['04.txt', '08.txt', '09.txt', '11.xml', '14.txt'])('passes through the rows of AEMExample%s', (name) => {
    const { history } = flightData(sample(`ccsds/AEMExample${name}`)).attitude!;
    const [t, ...q] = history.segments.at(-1)!.rows[1];
    const { attitude } = new AttitudeHistory(history, Instant.parse(history.epoch)).at(t);
    expect(rotationAngle(attitude, quaternionAt(q))).toBeLessThan(1e-12);
  });

  it('finds the same attitudes in the Euler angles of an AEM as in its quaternions', () => {
    const [quaternions, euler] = flightData(sample('ccsds/AEMExample14.txt')).attitude!.history.segments.slice(-2);
    expect(quaternions.rows.map((row) => row.length)).toEqual(Array(10).fill(8));
    euler.rows.forEach((row, i) => {
      expect(rotationAngle(quaternionAt(row, 1), quaternionAt(quaternions.rows[i], 1))).toBeLessThan(2e-6);
    });
  });

  it.each([
    ['ISS.resampled.truncated.txt', 2],
    ['OEMExample5.txt', 0.06],
  ])('finds the rows of %s that were held back', (name, allowedKm) => {
    const { orbit, epoch } = chooseOrbit(flightData(sample(`ccsds/${name}`)).orbits);
    if (orbit.type !== 'table') throw new Error('It is not a table');
    const { rows } = orbit.segments[0];
    const thinned = { ...orbit, segments: [{ rows: rows.filter((_, i) => i % 2 === 0) }] };
    const misses = rows.flatMap((row, i) =>
      i % 2 === 0 ? [] : [norm(subtract(positionKm(thinned, Instant.parse(epoch).plus(row[0])), vec3At(row, 1)))],
    );
    expect(Math.max(...misses)).toBeLessThan(allowedKm);
  });

  it("matches the verification output of SGP4's authors, and skips only the sets with wrong checksums", () => {
    const { orbits } = flightData(sample('sgp4/SGP4-VER.TLE'));
    expect(orbits.filter(({ orbit }) => !orbit).map(({ catalogueNumber }) => catalogueNumber)).toEqual([
      33333, 33334, 33335,
    ]);
    const blocks = sample('sgp4/tcppver.out')
      .toString()
      .split(/^\d+ xx\s*$/m)
      .slice(1);
    expect(blocks).toHaveLength(orbits.length);
    orbits.forEach(({ orbit }, index) => {
      if (orbit?.type !== 'tle') return;
      const { elements } = parseTle(orbit.lines.at(-2)!, orbit.lines.at(-1)!);
      const propagator = new Sgp4Propagator(elements, Instant.parse(elements.epoch), 1);
      for (const line of blocks[index].trim().split('\n')) {
        const [minutes, ...position] = line.trim().split(/\s+/).map(Number);
        const miss = norm(subtract(propagator.temeStateAt(60 * minutes).position, scale(vec3At(position), 1000)));
        expect(miss, `${elements.catalogue_number} at ${minutes} min`).toBeLessThan(0.01);
      }
    });
  });
});
