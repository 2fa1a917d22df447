import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { encodeRunFolder } from '../../../src-core/runFolder/encodeRunFolder.ts';
import { decodeNpy, encodeNpy, float64Array } from '../../../src-core/runFolder/npy.ts';
import { MAX_ARRAYS } from '../../../src-core/runFolder/npz.ts';
import { findOrbitHistory, toOrbit } from '../../../src-core/runFolder/orbitHistories.ts';
import { MAX_MANIFEST_BYTES, readRunFolder } from '../../../src-core/runFolder/readRunFolder.ts';
import type { FolderContents } from '../../../src-core/runFolder/RunFolder.ts';
import { InputError } from '../../../src-core/input/InputError.ts';

const item = (label: string, values: number[], shape?: number[]) => ({
  label,
  ...float64Array(Float64Array.from(values), shape),
});

function circle(label: string, radius: number) {
  const rate = Math.sqrt(3.986004418e14 / radius ** 3);
  const times = [0, 60, 120, 180];
  const around = (size: number, lead: number) =>
    times.flatMap((t) => [size * Math.cos(rate * t + lead), size * Math.sin(rate * t + lead), 0]);
  const arrays = {
    t_s: item('t', times),
    position_m: item('r', around(radius, 0), [4, 3]),
    velocity_m_s: item('v', around(radius * rate, Math.PI / 2), [4, 3]),
  };
  return { label, epoch: '2026-03-01T00:00:00Z', arrays };
}

const CONTENTS: FolderContents = {
  items: [
    item('z', [1, NaN, -0]),
    item('../x', [1, 2, 3, 4], [2, 2]),
    item('7', [7]),
    item('z', []),
    item('__proto__', [0]),
  ],
  orbitHistories: [circle('low', 7e6), circle('high', 8e6)],
  values: { gain: 3 },
};

const encode = (contents = CONTENTS, compress?: boolean) =>
  encodeRunFolder(contents, { directory: 'output/x', created: new Date('2026-03-01T12:00:00Z'), compress });
const read = (files: Record<string, Uint8Array>) => readRunFolder((name) => files[name]);
const manifestOf = (files: Record<string, Uint8Array>) => JSON.parse(strFromU8(files['manifest.json']));
const withManifest = (manifest: unknown) => ({ ...encode(), 'manifest.json': strToU8(JSON.stringify(manifest)) });

test('items come back in the order saved, whatever their labels', () => {
  const folder = read(encode());
  expect(folder.items.slice(0, 5)).toEqual(CONTENTS.items);
  expect(folder).toMatchObject({ orbitHistories: CONTENTS.orbitHistories, values: { gain: 3 }, warnings: [] });
  expect(Object.keys(unzipSync(encode()['arrays.npz'])).every((name) => /^[a-z]\w*\.npy$/i.test(name))).toBe(true);
});

test('the manifest lists only arrays under items', () => {
  const { created, directory, items } = manifestOf(encode());
  expect([created, directory]).toEqual(['2026-03-01T12:00:00Z', 'output/x']);
  expect(items[0]).toEqual({
    label: 'z',
    var_name: 'z',
    kind: 'ndarray',
    file: 'arrays.npz',
    key: 'z',
    info: { shape: [3], dtype: 'float64' },
  });
});

test('arrays are compressed unless that is switched off', () => {
  const zeros = { items: [item('zeros', Array(10_000).fill(0))], orbitHistories: [], values: {} };
  expect(encode(zeros)['arrays.npz'].length).toBeLessThan(2000);
  expect(encode(zeros, false)['arrays.npz'].length).toBeGreaterThan(80_000);
  expect(read(encode(zeros, false)).items).toEqual(zeros.items);
});

test('an orbit history is the only one, one by label or all, raw or as an orbit', () => {
  const folder = read(encode());
  expect(findOrbitHistory(folder, 'high').arrays.position_m.values[0]).toBe(8e6);
  expect(findOrbitHistory({ ...folder, orbitHistories: folder.orbitHistories.slice(0, 1) }).label).toBe('low');
  expect(() => findOrbitHistory(folder)).toThrow(/several.*"low", "high"/);
  expect(() => findOrbitHistory(folder, 'mid')).toThrow(/no orbit history "mid"/);
  const radii = folder.orbitHistories.map((arrays) =>
    Math.hypot(...toOrbit(arrays).stateAt('2026-03-01T00:01:30Z').position),
  );
  expect(radii.map(Math.round)).toEqual([7e6, 8e6]);
});

test('pickles and other files are named and skipped, never opened', () => {
  const entry = (label: string, kind: string, file: string) => ({ label, kind, file, key: label });
  const items = [
    entry('states', 'orbital_state_list', 'orbital_states.pkl'),
    entry('outside', 'ndarray', '../other.npz'),
    entry('objects', 'ndarray', 'arrays.npz'),
  ];
  const objects = strToU8(
    strFromU8(encodeNpy(item('', [1])), true)
      .replace('<f8', '|O')
      .replace('}', '} '),
    true,
  );
  const files: Record<string, Uint8Array> = {
    ...withManifest({ items }),
    'arrays.npz': zipSync({ 'objects.npy': objects }),
  };
  const asked: string[] = [];
  const folder = readRunFolder((name) => (asked.push(name), files[name]));
  expect([folder.items, asked]).toEqual([[], ['manifest.json', 'arrays.npz', 'orbital_states.pkl']]);
  expect(folder.warnings.map(({ message }) => message)).toEqual([
    expect.stringMatching(/"states".*pickled/),
    expect.stringMatching(/"outside".*not in arrays.npz/),
    expect.stringMatching(/"objects".*pickled/),
  ]);
});

describe('input past a limit is refused before it is unpacked', () => {
  test('an archive that claims gigabytes', () => {
    const files = encode(CONTENTS, false);
    const archive = Buffer.from(files['arrays.npz']);
    archive.writeUInt32LE(2 ** 31, archive.indexOf('PK\x01\x02', 0, 'latin1') + 24);
    expect(() => read({ ...files, 'arrays.npz': archive })).toThrow(/at most 1 GiB/);
  });

  test('too many items, or too long a manifest', () => {
    expect(() => read(withManifest({ items: Array(MAX_ARRAYS + 1).fill(0) }))).toThrow(/At items/);
    expect(() => read({ 'manifest.json': new Uint8Array(MAX_MANIFEST_BYTES + 1) })).toThrow(/larger than/);
  });

  test('a shape larger than its data', () => {
    const bytes = strToU8(strFromU8(encodeNpy(item('', [1])), true).replace('(1,), }     ', '(999999,), }'), true);
    expect(() => decodeNpy(bytes, 'x')).toThrow(/does not fit its shape/);
  });
});

test.each([
  ['manifest.json', true],
  ['arrays.npz', true],
  ['arrays.npz', false],
])('damage to %s gives a result or a message, never a crash', (name, compress) => {
  const files = encode(CONTENTS, compress);
  const change = fc.tuple(fc.nat(files[name].length - 1), fc.nat(255));
  const length = fc.option(fc.nat(files[name].length), { nil: undefined, freq: 2 });
  fc.assert(
    fc.property(fc.array(change, { maxLength: 4 }), length, (changes, end) => {
      const bytes = files[name].slice();
      for (const [at, value] of changes) bytes[at] = value;
      try {
        for (const arrays of read({ ...files, [name]: bytes.subarray(0, end) }).orbitHistories) toOrbit(arrays);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    }),
    { seed: 8, numRuns: 400 },
  );
});

test('a changed digit in an array is noticed', () => {
  const files = encode({ items: [item('x', [1, 2, 3])], orbitHistories: [], values: {} }, false);
  const archive = Buffer.from(files['arrays.npz']);
  archive[archive.indexOf('PK\x01\x02', 0, 'latin1') - 3] ^= 1;
  expect(() => read({ ...files, 'arrays.npz': archive })).toThrow(/damaged/);
});
