import fc from 'fast-check';
import { strToU8 } from 'fflate';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { angleBetween, norm, subtract, vec3At } from '../../../src-core/math/vec3.ts';
import { findOrbitHistory, orbitsByLabel } from '../../../src-core/runFolder/orbitHistories.ts';
import { PythonCall, readPickle } from '../../../src-core/runFolder/readPickle.ts';
import { readRunFolder } from '../../../src-core/runFolder/readRunFolder.ts';

/** Written by test/peers/write_gadcs_folder.py. */
const fileOf = (name: string) => readFileSync(join(import.meta.dirname, '../../fixtures/runFolders/gadcs', name));
const withPickle = (bytes: Uint8Array) => readRunFolder((name) => (name.endsWith('.pkl') ? bytes : fileOf(name)));

test('the orbits that Generalized ADCS saved load by label, in its times and in SI units', () => {
  const folder = readRunFolder(fileOf);
  expect([folder.warnings, folder.items.map(({ label }) => label)]).toEqual([[], ['gain']]);
  const { epoch, arrays } = findOrbitHistory(folder, 'truth');
  // The UTC time that Generalized ADCS gives for its first state.
  expect(epoch).toBe('2025-12-31T23:58:50.816Z');
  expect([...arrays.t_s.values.slice(0, 3)]).toEqual([0, 30, 60]);
  expect(vec3At(arrays.position_m.values as Float64Array)).toEqual([7e6, 0, 0]);

  const orbits = orbitsByLabel(folder);
  expect([...orbits.keys()]).toEqual(['truth', 'coarse']);
  // The coarse history lacks this state, and its field and Sun are our own.
  const ours = orbits.get('coarse')!.stateAt(orbits.get('truth')!.span.at(3));
  const theirs = (name: string) => vec3At(arrays[name].values as Float64Array, 9);
  expect(norm(subtract(ours.position, theirs('position_m')))).toBeLessThan(0.1);
  expect(norm(subtract(ours.field, theirs('field_T')))).toBeLessThan(20e-9);
  expect(angleBetween(ours.sun, theirs('sun'))).toBeLessThan(2e-4);
});

test('a call in a pickle is noted and not made', () => {
  const bytes = strToU8('\x80\x05\x8c\x08builtins\x8c\x05print\x93\x8c\x02hi\x85R.', true);
  expect(readPickle(bytes)).toBeInstanceOf(PythonCall);
  expect(readPickle(bytes)).toMatchObject({ name: 'print', args: ['hi'] });
  expect(withPickle(bytes).warnings[0].message).toMatch(/"truth" was skipped.*no list of states/);
});

test('a whole pickled Orbit is skipped, with the line that saves it readably', () => {
  const items = [{ label: 'orb', kind: 'pickle', file: 'objects.pkl', key: 'orb', info: { type: 'Orbit' } }];
  const { warnings } = readRunFolder(() => strToU8(JSON.stringify({ items })));
  expect(warnings[0].message).toContain('list(orbit.states.values())');
});

test('a damaged pickle gives its orbits or a warning, and leaves the arrays alone', () => {
  const sound = new Uint8Array(fileOf('orbital_states.pkl'));
  const changes = fc.array(fc.tuple(fc.nat(sound.length - 1), fc.nat(255)), { maxLength: 4 });
  fc.assert(
    fc.property(changes, fc.option(fc.nat(sound.length), { nil: undefined, freq: 2 }), (changed, end) => {
      const bytes = sound.slice();
      for (const [at, value] of changed) bytes[at] = value;
      const { orbitHistories, warnings, items } = withPickle(bytes.subarray(0, end));
      expect([orbitHistories.length + warnings.length, items.length]).toEqual([2, 1]);
    }),
    { seed: 3, numRuns: 500 },
  );
});
