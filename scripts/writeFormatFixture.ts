// Writes test/fixtures/projects/format-N.slew, a small project with a run of each kind, for later versions to open.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { MIGRATIONS } from '../src-main/storage/migrations.ts';

const FOLDER = 'test/fixtures/projects';
const path = `${FOLDER}/format-${MIGRATIONS.length}.slew`;

if (existsSync(path)) throw new Error(`${path} exists. Delete it first, unless its format has been released.`);
for (const command of ['plan', 'simulate', 'campaign']) {
  const args = ['src-main/cli/main.ts', command, `${FOLDER}/scenario.json`, '--project', path];
  execFileSync(process.execPath, args, { stdio: 'inherit' });
}
