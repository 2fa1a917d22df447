import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { formatNumber, formatQuantity } from '../../src-core/math/formatQuantity.ts';
import { NO_PEERS, PEER_PYTHON, runPeer } from '../peers/runPeer.ts';
import { build } from './builtLibrary.ts';
import type { Measurement, Suite } from './Suite.ts';

const ROOT = join(import.meta.dirname, '../..');
const EXAMPLE = join(ROOT, 'resources/examples/campaign-wheels.json');
const SHORT_CASE = join(ROOT, 'test/fixtures/cases/campaign/wheels.json');
const SHORT_RUNS = 2000;
const SHORT_TRIES = 9;
const [FEW, MANY] = [1000, 10_000];

interface Sitting {
  readonly seconds: number;
  readonly cpuSeconds: number;
  readonly megabytes: number;
}

/** The built command line in a process of its own, storing every retained signal in a new project. */
function sit(runs: number, workers: number, scenario = EXAMPLE): Sitting {
  const folder = mkdtempSync(join(tmpdir(), 'slewbench-bench-'));
  try {
    const node = ['--import', new URL('reportUsage.js', import.meta.url).href, join(ROOT, 'bin/slewbench.js')];
    const options = ['--json', '--runs', `${runs}`, '--workers', `${workers}`, '--project', join(folder, 'bench.slew')];
    const { status, stdout, stderr, output } = spawnSync(
      process.execPath,
      [...node, 'campaign', scenario, ...options],
      {
        encoding: 'utf8',
        stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
      },
    );
    if (status !== 0) throw new Error(`The campaign ended with status ${status}:\n${stderr}`);
    const usage = JSON.parse(output[3]!) as NodeJS.ResourceUsage;
    return {
      seconds: JSON.parse(stdout).compute_ms / 1e3,
      cpuSeconds: (usage.userCPUTime + usage.systemCPUTime) / 1e6,
      megabytes: usage.maxRSS / 1e3,
    };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** The difference of two lengths of campaign leaves out what both pay: starting the process, and compiling. */
const rateOf = ([few, many]: Sitting[], clock: 'seconds' | 'cpuSeconds') => (MANY - FEW) / (many[clock] - few[clock]);

const perSecond = (figure: string, rate: number): Measurement => ({ figure, value: formatQuantity(rate, 'runs/s') });
const times = (figure: string, ratio: number, text: string, met: boolean): Measurement => ({
  figure,
  value: `${formatNumber(ratio)}×`,
  target: { text, met },
});

export const suite: Suite = function* (options) {
  build();
  // The machine's speed drifts, so the two take turns.
  const shortGains = Array.from(
    { length: SHORT_TRIES },
    () => sit(SHORT_RUNS, 1, SHORT_CASE).seconds / sit(SHORT_RUNS, 2, SHORT_CASE).seconds,
  ).sort((a, b) => a - b);
  const shortGain = shortGains[SHORT_TRIES >> 1];
  yield times(`Two workers against one, ${SHORT_RUNS} runs with start-up`, shortGain, '1.8×', shortGain >= 1.8);
  yield { figure: 'That is the median of', value: shortGains.map((gain) => gain.toFixed(2)).join(', ') };
  if (options.includes('--quick')) return;

  const one = [sit(FEW, 1), sit(MANY, 1)];
  // Storage has a thread of its own, so one core is the slower of the clock and the CPU time of all threads.
  const oneCore = Math.min(rateOf(one, 'seconds'), rateOf(one, 'cpuSeconds'));
  yield perSecond('One worker, by the clock', rateOf(one, 'seconds'));
  yield perSecond('One worker, by CPU time with storage', rateOf(one, 'cpuSeconds'));
  if (PEER_PYTHON) {
    const basilisk = 1 / Number(runPeer('run_basilisk.py', EXAMPLE, '--repeat', '15'));
    yield perSecond('Basilisk, its loop alone', basilisk);
    yield times('One core against Basilisk', oneCore / basilisk, '25×', oneCore >= 25 * basilisk);
  } else yield { figure: `For the ratio, ${NO_PEERS}`, value: '' };

  const two = [sit(FEW, 2), sit(MANY, 2)];
  const gain = rateOf(two, 'seconds') / rateOf(one, 'seconds');
  yield perSecond('Two workers, by the clock', rateOf(two, 'seconds'));
  yield times('Two workers against one', gain, '1.8×', gain >= 1.8);

  for (const [name, [few, many]] of Object.entries({ 'one worker': one, 'two workers': two })) {
    yield { figure: `Peak memory at ${FEW} runs, ${name}`, value: formatQuantity(few.megabytes, 'MB') };
    const growth = many.megabytes / few.megabytes;
    yield times(`Peak memory at ${MANY} runs against that`, growth, 'at most 1.5×', growth <= 1.5);
  }
};
