import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { formatProblem } from '../../../src-core/input/InputError.ts';
import { loadScenario } from '../../../src-main/files/loadScenario.ts';
import { fixture } from '../../core/readers/samples.ts';
import { scratchFolder } from '../scratchFolder.ts';

/** Line 2 is the start and line 3 the orbit, whose file is a case in a folder beside the scenario. */
function load(file: string, orbit: object = {}, start = '2026-03-01T12:00:00Z') {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'orbits'));
  writeFileSync(join(folder, 'orbits', file), fixture(`cases/orbits/${file}`));
  const { spacecraft } = JSON.parse(fixture('cases/plan/detumble.json').toString());
  const fields = { start, orbit: { type: 'file', path: `orbits/${file}`, ...orbit }, duration_s: 100, spacecraft };
  const lines = Object.entries(fields).map(([name, value]) => `"${name}": ${JSON.stringify(value)},`);
  writeFileSync(join(folder, 'scenario.json'), ['{', ...lines, '}'].join('\n'));
  return loadScenario(join(folder, 'scenario.json'));
}

test("an orbit file's data takes the place of its path", async () => {
  const { document, scenario, warnings } = await load('two-objects.txt', {
    object: 99017,
    path: 'orbits\\two-objects.txt',
  });
  expect(document.orbit).toEqual({ type: 'tle', lines: ['EXAMPLESAT-1', expect.any(String), expect.any(String)] });
  expect(scenario.orbit).toEqual(document.orbit);
  expect(warnings).toEqual([]);
});

test('warnings have the line of their field', async () => {
  const { warnings } = await load('a-month-old.tle', {}, '2026-04-05');
  expect(warnings.map(formatProblem)).toEqual([expect.stringMatching(/^line 3, orbit: the elements are 35 days old/)]);
});

test.each([
  ['wrong-checksum.tle', {}, /^line 3, orbit.path: orbits\/wrong-checksum.tle, line 2: the checksum should be 1/],
  ['two-objects.txt', {}, /holds EXAMPLESAT-2 \(99020\), EXAMPLESAT-1 \(99017\)/],
  ['clean.tle', { path: 'absent.tle' }, /^line 3, orbit.path: .*absent.tle cannot be read/],
  ['clean.tle', { path: 'scenario.json' }, /holds no orbit/],
  ['clean.tle', { objcet: 1 }, /^line 3, orbit.objcet: .*did you mean "object"/],
])('%s with %j is refused', async (file, orbit, cause) => {
  await expect(load(file, orbit)).rejects.toThrow(cause);
});

test('a project given for a scenario is named for what it is', async () => {
  const path = join(import.meta.dirname, '../../fixtures/projects/format-1.slew');
  await expect(loadScenario(path)).rejects.toThrow(/the file is a project/);
});
