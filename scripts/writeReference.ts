// Writes the reference pages and the JSON Schema from the scenario's schema.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { referenceFiles, ROOT } from './reference/referenceFiles.ts';

for (const [path, text] of await referenceFiles()) {
  writeFileSync(join(ROOT, path), text);
  console.log(`Wrote ${path}`);
}
