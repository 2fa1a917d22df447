import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parsePath, withValueAt } from '../../src-core/input/json.ts';
import { slewbench } from '../main/cli/slewbench.ts';
import { scratchFolder } from '../main/scratchFolder.ts';

const ROOT = join(import.meta.dirname, '../..');
const GUIDES = readdirSync(join(ROOT, 'docs')).filter((name) => /^(tutorial|how-to-|coming-from)/.test(name));

/** A block of commands, or an edit in the words "Set `path` in `file` to:" with its value as a block of JSON. */
const STEP = /```sh\n(?<commands>.*?)```|Set `(?<path>\S+)` in `(?<file>\S+)` to:\n\n```json\n(?<value>.*?)```/gs;
/** These two install and start the product, or run these very tests. The tests in test/install cover them. */
const NOT_RUN = /^npm (start|test)\b/;

/** The files that a page takes its reader to have. */
async function bringFiles(folder: string): Promise<void> {
  const copies = {
    'stations.txt': 'orbits/two-objects.txt',
    'mass-properties.txt': 'tables/cad-positive.txt',
    'attitude.csv': 'tables/q1-to-q4-unstated.csv',
  };
  for (const [name, from] of Object.entries(copies))
    copyFileSync(join(ROOT, 'test/fixtures/cases', from), join(folder, name));
  writeFileSync(join(folder, 'sites.csv'), 'name,latitude,longitude\nCairo,30.04,31.24\nLima,-12.05,-77.04\n');
  copyFileSync(join(ROOT, 'resources/examples/sun-then-nadir.json'), join(folder, 'telemetry.json'));
  await slewbench(folder, 'simulate telemetry.json --csv .');
}

const pages = ['README.md', ...GUIDES.map((name) => `docs/${name}`)]
  .map((name) => ({ name, steps: [...readFileSync(join(ROOT, name), 'utf8').matchAll(STEP)] }))
  .filter(({ steps }) => steps.length > 0);

test.each(pages)('every command of $name works', async ({ name, steps }) => {
  const folder = scratchFolder();
  if (name.includes('bring-files')) await bringFiles(folder);
  for (const { commands = '', path, file, value } of steps.map(({ groups }) => groups!)) {
    if (path) {
      const document = JSON.parse(readFileSync(join(folder, file), 'utf8'));
      writeFileSync(join(folder, file), JSON.stringify(withValueAt(document, parsePath(path), JSON.parse(value))));
    }
    for (const line of commands.split('\n').filter((each) => each !== '' && !NOT_RUN.test(each))) {
      const [, words] = /^(?:slewbench|npm run -s cli --) (.*?)(?: +#.*)?$/.exec(line) ?? [];
      expect(words, `${line} is not a command of Slewbench`).toBeDefined();
      const { status, stderr } = await slewbench(folder, words);
      expect(status, `${line}\n${stderr}`).toBe(0);
    }
  }
});
