import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { formatNumber, formatQuantity } from '../../src-core/math/formatQuantity.ts';
import type { Suite } from './Suite.ts';

const ROOT = join(import.meta.dirname, '../..');

/**
 * A baseline is the best value with every activity in the middle of a window and a plain slew between any two, found by
 * SciPy's integer program. It ignores the battery. `share` is the least part of it that is wanted.
 */
const DAYS = [
  { name: 'requests', baseline: 291, share: 1.1 },
  { name: 'short-of-power', baseline: 329, share: 0.75 },
];

function schedule(
  name: string,
  ...options: string[]
): { seconds: number; value: number; asked: number; passed: boolean } {
  const file = join(ROOT, 'test/fixtures/cases/days', `${name}.json`);
  const began = performance.now();
  const words = [join(ROOT, 'out/main/cli.mjs'), 'schedule', file, '--json', ...options];
  const { stdout, stderr } = spawnSync(process.execPath, words, { encoding: 'utf8' });
  if (!stdout) throw new Error(`There is no schedule of ${file}. Run npm run build first.\n${stderr}`);
  return { ...JSON.parse(stdout), seconds: (performance.now() - began) / 1000 };
}

/** The built command, by the clock and on all cores, with its start-up. */
export const suite: Suite = function* () {
  for (const { name, baseline, share } of DAYS) {
    const { seconds, value, asked, passed } = schedule(name);
    yield {
      figure: `${name}: value`,
      value: `${value} of ${asked}, ${formatNumber(value / baseline)}× the baseline`,
      target: { text: `${share}×`, met: value >= share * baseline },
    };
    yield { figure: `${name}: its plan passes`, value: String(passed), target: { text: 'true', met: passed } };
    yield {
      figure: `${name}: time, with the plan`,
      value: formatQuantity(seconds, 's'),
      target: { text: '5 s', met: seconds < 5 },
    };
    yield {
      figure: `${name}: time with --no-verify`,
      value: formatQuantity(schedule(name, '--no-verify').seconds, 's'),
    };
  }
};
