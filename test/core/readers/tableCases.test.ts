import { describe, expect, it } from 'vitest';
import { AttitudeHistory } from '../../../src-core/guidance/AttitudeHistory.ts';
import { InputError } from '../../../src-core/input/InputError.ts';
import { rotationAngle, type Quaternion } from '../../../src-core/math/quaternion.ts';
import { DEGREE } from '../../../src-core/math/units.ts';
import { norm, subtract, type Vec3 } from '../../../src-core/math/vec3.ts';
import { checkImport } from '../../../src-core/readers/checkImport.ts';
import { chooseOrbit } from '../../../src-core/readers/chooseOrbit.ts';
import { inertiaOf } from '../../../src-core/readers/readMassProperties.ts';
import { recogniseFile } from '../../../src-core/readers/recogniseFile.ts';
import { checkScenario } from '../../../src-core/scenario/checkScenario.ts';
import { Instant } from '../../../src-core/time/Instant.ts';
import { fixture, positionKm } from './samples.ts';

interface Expected {
  orbit?: { time: string; position_km: Vec3; tolerance_km: number };
  attitude?: { time: string; quaternion_wxyz: Quaternion; tolerance_deg: number };
  inertia_kg_m2?: number[][];
  message?: string[];
  start?: string;
}

const { files } = JSON.parse(fixture('cases/tables/expected.json').toString()) as { files: Record<string, Expected> };
const casesWith = <Key extends keyof Expected>(key: Key) =>
  Object.entries(files).flatMap(([name, { [key]: value }]) => (value ? [[name, value] as const] : []));
const read = (name: string) => recogniseFile(fixture(`cases/tables/${name}`), 'file');

function flightData(name: string) {
  const found = read(name);
  if (found.kind !== 'flightData') throw new Error(`It was taken for ${found.kind}`);
  const orbitWarnings = found.orbits.flatMap((entry) => (entry.orbit ? entry.warnings : entry.errors));
  expect([...found.warnings, ...orbitWarnings, ...(found.attitude?.warnings ?? [])]).toEqual([]);
  return found;
}

function problemsOf(name: string) {
  try {
    const found = read(name);
    if (found.kind === 'scenario') {
      const { errors, warnings } = checkScenario(found.file.document);
      return [...errors, ...warnings];
    }
    if (found.kind !== 'flightData') return [];
    const choice = { orbit: found.orbits.length > 0 ? chooseOrbit(found.orbits) : undefined, attitude: found.attitude };
    const { errors, warnings } = checkImport({ start: files[name].start, duration_s: 1 }, choice);
    return [...found.warnings, ...errors, ...warnings];
  } catch (error) {
    if (error instanceof InputError) return error.problems;
    throw error;
  }
}

describe('files as other programs and people write them', () => {
  it.each(casesWith('orbit'))('%s gives the orbit, with no warning', (name, { time, position_km, tolerance_km }) => {
    const found = positionKm(chooseOrbit(flightData(name).orbits).orbit, Instant.parse(time));
    expect(norm(subtract(found, position_km))).toBeLessThan(tolerance_km);
  });

  it.each(casesWith('attitude'))('%s gives the attitude', (name, { time, quaternion_wxyz, tolerance_deg }) => {
    const history = new AttitudeHistory(flightData(name).attitude!.history, Instant.parse(time));
    expect(history.segments.covers(0)).toBe(true);
    expect(rotationAngle(history.at(0).attitude, quaternion_wxyz) / DEGREE).toBeLessThan(tolerance_deg);
  });

  it.each(casesWith('inertia_kg_m2').filter(([name]) => name.startsWith('cad')))(
    '%s gives the inertia',
    (name, tensor) => {
      const found = read(name);
      const inertia = found.kind === 'massProperties' ? inertiaOf(found.report).flat() : [];
      tensor.flat().forEach((element, i) => expect(inertia[i]).toBeCloseTo(element, 6));
    },
  );

  it.each(casesWith('message'))('%s is refused or warned of, with its cause', (name, words) => {
    expect(
      problemsOf(name)
        .map(({ message }) => message)
        .join('\n'),
    ).toMatch(new RegExp(words.join('|'), 'i'));
  });
});
