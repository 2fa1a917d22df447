import { execFileSync } from 'node:child_process';
import { recogniseFile } from '../../src-core/readers/recogniseFile.ts';
import { InputError } from '../../src-core/input/InputError.ts';
import { MAX_FILE_BYTES, MAX_SAMPLES } from '../../src-core/input/limits.ts';
import { formatNumber } from '../../src-core/math/formatQuantity.ts';
import { LARGE_FILES, OVERSIZED_FILES } from '../core/readers/largeFiles.ts';
import { cpuSeconds } from './cpuSeconds.ts';
import type { Suite } from './Suite.ts';

/** A process of its own for each reading, since the peak of memory never falls. */
const READ_STANDARD_INPUT = `
import { readFileSync } from 'node:fs';
import { recogniseFile } from '${new URL('../../src-core/readers/recogniseFile.ts', import.meta.url)}';
import { cpuSeconds } from '${new URL('./cpuSeconds.ts', import.meta.url)}';
const bytes = readFileSync(0);
const before = process.memoryUsage.rss();
const seconds = cpuSeconds(() => recogniseFile(bytes, 'large'));
console.log(seconds, (1024 * process.resourceUsage().maxRSS - before) / 1e6);
`;

function costOfReading(input: string): number[] {
  const args = ['--input-type=module', '-e', READ_STANDARD_INPUT];
  return execFileSync(process.execPath, args, { input, encoding: 'utf8' }).split(' ').map(parseFloat);
}

function refuse(bytes: Uint8Array): void {
  try {
    recogniseFile(bytes, 'large');
  } catch (error) {
    if (error instanceof InputError) return;
    throw error;
  }
  throw new Error('A file past a limit was read');
}

/** Each kind of file at a quarter of the limits and at the limits, where a linear reader costs four times as much. */
export const suite: Suite = function* () {
  for (const [name, make] of Object.entries(LARGE_FILES)) {
    const count = Math.min(MAX_SAMPLES, 1000 * Math.floor((0.98 * MAX_FILE_BYTES) / make(1000).length));
    const [[quarterSeconds, quarterMb], [seconds, mb]] = [count / 4, count].map((rows) => costOfReading(make(rows)));
    const growths = [seconds / quarterSeconds, mb / quarterMb];
    yield { figure: `${name}, ${count} entries`, value: `${formatNumber(seconds)} s, ${Math.round(mb)} MB` };
    yield {
      figure: `${name}: time and memory over a quarter's`,
      value: growths.map((growth) => `${growth.toFixed(1)}×`).join(', '),
      target: { text: 'linear, under 5×', met: Math.max(...growths) < 5 },
    };
  }
  const slowest = Math.max(
    ...OVERSIZED_FILES.map(([, make]) => Buffer.from(make())).map((bytes) => cpuSeconds(() => refuse(bytes))),
  );
  yield {
    figure: 'The slowest refusal of a file past a limit',
    value: `${formatNumber(slowest)} s`,
    target: { text: '1 s', met: slowest < 1 },
  };
};
