// npm run bench -- [SUITE…] [--option…]: runs the suites of this folder, all of them by default.
import { readdirSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import type { Suite } from './Suite.ts';

const SUFFIX = '.bench.ts';
const known = readdirSync(import.meta.dirname)
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length));
const words = process.argv.slice(2);
const options = words.filter((word) => word.startsWith('--'));
const chosen = words.filter((word) => !word.startsWith('--'));

const unknown = chosen.find((name) => !known.includes(name));
if (unknown) {
  console.error(`There is no suite named "${unknown}". There are: ${known.join(', ')}.`);
  process.exit(2);
}

console.log(`${cpus()[0]?.model ?? 'Unknown processor'}, ${availableParallelism()} cores, Node ${process.version}`);
for (const name of chosen.length > 0 ? chosen : known) {
  console.log(`\n${name}`);
  const { suite } = (await import(`./${name}${SUFFIX}`)) as { suite: Suite };
  for await (const { figure, value, target } of suite(options)) {
    const verdict = target ? `  ${target.met ? 'meets' : 'MISSES'} ${target.text}` : '';
    console.log(`  ${figure.padEnd(56)}${value.padStart(16)}${verdict}`);
    if (target && !target.met) process.exitCode = 1;
  }
}
