import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { withValueAt } from '../../src-core/input/json.ts';
import { formatNumber, formatQuantity } from '../../src-core/math/formatQuantity.ts';
import { highsFor } from '../../src-main/jobs/highsFor.ts';
import { NO_PEERS, PEER_PYTHON, runPeer } from '../peers/runPeer.ts';
import { builtLibrary } from './builtLibrary.ts';
import { cpuSeconds, steadyCpuSeconds } from './cpuSeconds.ts';
import type { Suite } from './Suite.ts';

const { parseScenario, simulateScenario } = await builtLibrary();

/** A shared machine has slow spells, so the two take turns, and the best time of each counts. */
const ROUNDS = 3;

const RACES = [
  { name: 'wheels', peer: 'Basilisk', driver: 'run_basilisk.py', repeat: 9, target: 30 },
  { name: 'lp-pointing', peer: 'Generalized ADCS', driver: 'run_gadcs.py', repeat: 1, target: 2000 },
  { name: 'steering', peer: 'Basilisk', driver: 'run_basilisk.py', repeat: 9, target: 25 },
  { name: 'coarse-sensors', peer: 'Basilisk', driver: 'run_basilisk.py', repeat: 3, target: 10 },
];

const host = { now: () => performance.now(), cancelled: () => false };
const pathOf = (name: string) => join(import.meta.dirname, '../fixtures/cases/simulate', `${name}.json`);
const scenarioOf = (name: string) => parseScenario(JSON.parse(readFileSync(pathOf(name), 'utf8'))).scenario;
const milliseconds = (seconds: number) => formatQuantity(1e3 * seconds, 'ms');

/** Ours runs from the checked scenario to every recorded signal, environment included; a peer's is its loop alone. */
export const suite: Suite = async function* () {
  for (const { name, peer, driver, repeat, target } of RACES) {
    const scenario = scenarioOf(name);
    const run = () => void simulateScenario(scenario, host);
    yield { figure: `${name}: Slewbench, first run, compiling included`, value: milliseconds(cpuSeconds(run)) };
    let [ours, theirs] = [Infinity, Infinity];
    for (let round = 0; round < ROUNDS; round++) {
      ours = Math.min(ours, steadyCpuSeconds(run));
      if (PEER_PYTHON) theirs = Math.min(theirs, Number(runPeer(driver, pathOf(name), '--repeat', String(repeat))));
    }
    yield { figure: `${name}: Slewbench`, value: milliseconds(ours) };
    if (!PEER_PYTHON) continue;
    yield { figure: `${name}: ${peer}`, value: milliseconds(theirs) };
    yield {
      figure: `${name}: ratio`,
      value: `${formatNumber(theirs / ours)}×`,
      target: { text: `${target}×`, met: theirs / ours >= target },
    };
  }

  const scenario = withValueAt(scenarioOf('lp-pointing'), ['simulation', 'controller', 'solver'], 'highs');
  const highs = await highsFor(scenario);
  const seconds = steadyCpuSeconds(() => void simulateScenario(scenario, host, { highs }));
  yield { figure: 'lp-pointing: Slewbench with HiGHS', value: milliseconds(seconds) };
  if (!PEER_PYTHON) yield { figure: `For the ratios, ${NO_PEERS}`, value: '' };
};
