import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { withValueAt } from '../../src-core/input/json.ts';
import { formatNumber, formatQuantity } from '../../src-core/math/formatQuantity.ts';
import { PieceMemory } from '../../src-core/planner/timeline/PieceMemory.ts';
import { loadCase, loadSet, planOf } from '../core/planner/planning.ts';
import { NO_PEERS, PEER_PYTHON } from '../peers/runPeer.ts';
import { cpuSeconds } from './cpuSeconds.ts';
import { median, planWithCasadi } from './planWithCasadi.ts';
import type { Measurement, Suite } from './Suite.ts';

const ROOT = join(import.meta.dirname, '../..');
const DAYS = join(ROOT, 'test/fixtures/cases/days');

/** The built command line on one thread, in a process of its own, so that the compiler's warm-up counts. */
function planCold(file: string): { seconds: number; megabytes: number; met: number; required: number } {
  const node = ['--import', new URL('reportUsage.js', import.meta.url).href, join(ROOT, 'out/main/cli.mjs')];
  const { stdout, stderr, output } = spawnSync(process.execPath, [...node, 'plan', file, '--json', '--workers', '1'], {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
  });
  if (!stdout) throw new Error(`There is no plan of ${file}. Run npm run build first.\n${stderr}`);
  const usage = JSON.parse(output[3]!) as NodeJS.ResourceUsage;
  const { goals } = JSON.parse(stdout);
  const required = JSON.parse(readFileSync(file, 'utf8')).goals.flatMap((goal, i) => (goal.require ? [goals[i]] : []));
  return {
    seconds: (usage.userCPUTime + usage.systemCPUTime) / 1e6,
    megabytes: usage.maxRSS / 1e3,
    met: required.filter(({ met }) => met).length,
    required: required.length,
  };
}

function* figuresOf(
  name: string,
  { seconds, megabytes, met, required }: ReturnType<typeof planCold>,
): Iterable<Measurement> {
  yield {
    figure: `${name}: requirements met`,
    value: `${met} of ${required}`,
    target: { text: 'all', met: met === required },
  };
  yield { figure: `${name}: CPU time of the process`, value: formatQuantity(seconds, 's') };
  const target = name === 'week' ? undefined : { text: '500 MB', met: megabytes < 500 };
  yield { figure: `${name}: peak memory`, value: formatQuantity(megabytes, 'MB'), target };
}

function againstFatrop(daySeconds: number): Measurement {
  const figure = 'timeline: in single slews of Fatrop';
  if (!PEER_PYTHON) return { figure, value: NO_PEERS };
  const slews = daySeconds / median(planWithCasadi(loadSet('wheel-attitude')).map(({ seconds }) => seconds));
  return { figure, value: formatNumber(slews), target: { text: '40', met: slews <= 40 } };
}

function* afterAnEdit(): Iterable<Measurement> {
  const day = loadCase('days/timeline');
  const memory = new PieceMemory();
  planOf(day);
  const fresh = cpuSeconds(() => planOf(day, { memory }));
  const goal = day.goals.findIndex(({ require }, i) => require && i > day.goals.length / 2);
  const edited = withValueAt(day, ['goals', goal, 'from_s'], day.goals[goal].from_s + 2);
  let pieces;
  const again = cpuSeconds(() => ({ pieces } = planOf(edited, { memory }).summary));
  yield { figure: 'timeline: CPU time, warm', value: formatQuantity(fresh, 's') };
  yield { figure: 'timeline: CPU time after one edit', value: formatQuantity(again, 's') };
  const planned = pieces.filter(({ reused }) => !reused).length;
  yield { figure: 'timeline: pieces planned again', value: `${planned} of ${pieces.length}` };
}

/** With `--days=FOLDER` it plans the scenarios in that folder instead. */
export const suite: Suite = function* (options) {
  const folder = options.find((text) => text.startsWith('--days='))?.slice('--days='.length);
  if (folder) {
    for (const file of readdirSync(folder).filter((name) => name.endsWith('.json'))) {
      yield* figuresOf(file.replace(/\.json$/, ''), planCold(join(folder, file)));
    }
    return;
  }
  const [day, oneWheel, week] = ['timeline', 'one-wheel', 'week'].map((name) => planCold(join(DAYS, `${name}.json`)));
  yield* figuresOf('timeline', day);
  yield againstFatrop(day.seconds);
  yield* figuresOf('one-wheel', oneWheel);
  yield* figuresOf('week', week);
  const ratio = week.seconds / day.seconds;
  yield { figure: 'week against day', value: `${formatNumber(ratio)}×`, target: { text: '8×', met: ratio <= 8 } };
  yield* afterAnEdit();
};
