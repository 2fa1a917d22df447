// Writes test/fixtures/projects/format-N.slew, a small project with a run of each kind, for later versions to open.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { MIGRATIONS } from '../src-main/storage/migrations.ts';
import { ProjectFile } from '../src-main/storage/ProjectFile.ts';

const FOLDER = resolve('test/fixtures/projects');
const MAIN = resolve('src-main/cli/main.ts');
const path = join(FOLDER, `format-${MIGRATIONS.length}.slew`);
if (existsSync(path)) throw new Error(`${path} exists. Delete it first, unless its format has been released.`);

const cwd = mkdtempSync(join(tmpdir(), 'slewbench-fixture-'));
const add = (...args: string[]): unknown =>
  execFileSync(process.execPath, [MAIN, ...args, '--project', path], { cwd, stdio: 'inherit' });

const plain = JSON.parse(readFileSync(join(FOLDER, 'scenario.json'), 'utf8'));
const tracker = { type: 'star_tracker', axis: [1, 0, 0], sun_exclusion_deg: 0, earth_exclusion_deg: 0 };
const sensed = {
  ...plain,
  name: 'With sensors',
  spacecraft: { ...plain.spacecraft, sensors: [{ type: 'gyro' }, tracker] },
};
writeFileSync(join(cwd, 'plain.json'), JSON.stringify(plain));
writeFileSync(join(cwd, 'sensed.json'), JSON.stringify(sensed));

for (const command of ['plan', 'simulate', 'campaign']) add(command, 'plain.json');
execFileSync(process.execPath, [MAIN, 'replay', path, '1'], { stdio: 'inherit' });
add('simulate', 'sensed.json', '--plan', path, '--csv', '.');
add('estimate', 'sensed.json', 'sensed.csv');
add('import', 'sensed.csv', '--telemetry', '--scenario', 'sensed.json');
rmSync(cwd, { recursive: true });

const project = ProjectFile.open(path);
project.updateRun(3, { display: { label: 'Baseline' } });
project.close();
