import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../scratchFolder.ts';
import { slewbench } from './slewbench.ts';

/** The command line in a new folder that holds these scenarios. `json` gives the status, then each line. */
export function commandsIn(scenarios: Record<string, object>) {
  const folder = scratchFolder();
  for (const [name, document] of Object.entries(scenarios))
    writeFileSync(join(folder, `${name}.json`), JSON.stringify(document));
  const run = (words: string) => slewbench(folder, words);
  const json = async (words: string) => {
    const { status, stdout } = await run(`${words} --json`);
    return [
      status,
      ...stdout
        .split('\n')
        .filter(Boolean)
        .map((line) => JSON.parse(line)),
    ];
  };
  return { folder, run, json };
}
