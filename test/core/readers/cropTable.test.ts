import { expect, it } from 'vitest';
import { applyImport, croppedChoice } from '../../../src-core/readers/applyImport.ts';
import { chooseOrbit } from '../../../src-core/readers/chooseOrbit.ts';
import { cropTable, rowCount } from '../../../src-core/readers/cropTable.ts';
import { orbitSchema } from '../../../src-core/orbit/orbitSchema.ts';
import { LARGE_FILES } from './largeFiles.ts';
import { flightData, positionKm, START } from './samples.ts';

const rows = (from: number, until: number) => Array.from({ length: until - from + 1 }, (_, i) => [from + i]);
const tableOf = (...spans: [number, number][]) => ({
  epoch: START.toIso(),
  segments: spans.map((span) => ({ rows: rows(...span) })),
});

it('leaves the orbit the same over the scenario', () => {
  const document = { start: START.toIso(), duration_s: 600 };
  const choice = { orbit: chooseOrbit(flightData(LARGE_FILES.OEM(8000)).orbits) };
  const cropped = orbitSchema.parse(applyImport(document, croppedChoice(document, choice)).orbit);
  expect(cropped.type === 'table' && rowCount(cropped)).toBe(62 + 2000);
  for (const time of [0, 333.3, 599].map((t) => START.plus(t))) {
    expect(positionKm(cropped, time)).toEqual(positionKm(choice.orbit.orbit, time));
  }
});

it('keeps a join, and drops the segments that are far away', () => {
  const table = tableOf([0, 2000], [2000, 5000], [5000, 9000]);
  expect(cropTable(table, START.plus(4990.5), 20)).toEqual(tableOf([3990, 5000], [5000, 6011]));
});

it.each([
  ['is short', tableOf([0, 900]), 100],
  ['misses the time', tableOf([0, 5000]), 6000],
  ['has overlapping segments that would both lose their start', tableOf([0, 9000], [100, 9000]), 5000],
])('leaves whole a table that %s', (_, table, t) => expect(cropTable(table, START.plus(t), 20)).toEqual(table));
