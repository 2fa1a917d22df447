import { linkSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ProjectFile } from '../../../src-main/storage/ProjectFile.ts';
import { QUICK_SLEW } from '../sampleScenarios.ts';
import { scratchFolder } from '../scratchFolder.ts';
import { slewbench } from './slewbench.ts';

const ORBIT =
  'OBJECT_NAME,EPOCH,MEAN_MOTION,ECCENTRICITY,INCLINATION,RA_OF_ASC_NODE,ARG_OF_PERICENTER,MEAN_ANOMALY,BSTAR\n' +
  'SAT,2026-03-01T00:00:00,15.1,0.001,97.5,10,20,30,0.0001\n';

test.each([
  ['plan a.json --csv .', 'a.csv'],
  ['simulate a.json --csv linked', 'a.csv'],
  ['campaign b.json --table b.csv --csv .', 'b.csv'],
  ['import a.csv --scenario b.json --out a.csv --overwrite', 'a.csv'],
])('"%s" leaves %s as it was', async (words, input) => {
  const folder = scratchFolder();
  const files: Record<string, string> = {
    'a.json': JSON.stringify({ ...QUICK_SLEW, orbit: { type: 'file', path: 'a.csv' } }),
    'a.csv': ORBIT,
    'b.json': JSON.stringify(QUICK_SLEW),
    'b.csv': 'initial.rate_deg_s[0]\n0.1\n0.2\n',
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  mkdirSync(join(folder, 'linked'));
  linkSync(join(folder, 'a.csv'), join(folder, 'linked/a.csv'));
  expect(await slewbench(folder, words)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(`${input} is an input of this command`),
  });
  expect(readFileSync(join(folder, input), 'utf8')).toBe(files[input]);
});

test('a project in use is refused with the process that holds it, which keeps its lock', async () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'a.json'), JSON.stringify(QUICK_SLEW));
  const project = ProjectFile.open(join(folder, 'a.slew'), { create: true });
  expect(() => ProjectFile.open(project.path)).toThrow(`process ${process.pid}`);
  const { status, stderr } = await slewbench(folder, 'plan a.json --project a.slew');
  project.close();
  expect([status, stderr]).toEqual([2, expect.stringContaining(`another Slewbench (process ${process.pid})`)]);
});
