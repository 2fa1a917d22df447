// A process for the tests to kill or starve: it writes runs and edits, and acknowledges each on standard output.
import { writeSync } from 'node:fs';
import { ProjectFile } from '../../../src-main/storage/ProjectFile.ts';
import { sampleRun } from './sampleRun.ts';

const MAX_WRITES = 5000;

const [path, first] = process.argv.slice(2);
try {
  const project = ProjectFile.open(path);
  writeSync(1, 'open\n');
  for (let seed = Number(first); seed < Number(first) + MAX_WRITES; seed++) {
    writeSync(1, `run ${project.addRun(sampleRun(1, seed, 3000))} ${seed}\n`);
    project.updateScenario(1, { document: { edit: seed } });
    writeSync(1, `edit ${seed}\n`);
  }
} catch (error) {
  writeSync(2, String(error));
  process.exitCode = 2;
}
