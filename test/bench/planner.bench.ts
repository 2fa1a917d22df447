import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { formatAngle, formatNumber } from '../../src-core/math/formatQuantity.ts';
import { caseFolder, DEGREE, loadSet, mean, withPlanner } from '../core/planner/planning.ts';
import { NO_PEERS, PEER_PYTHON } from '../peers/runPeer.ts';
import { median, planWithCasadi } from './planWithCasadi.ts';
import { drawSet } from './randomSlews.ts';
import { numberOption, type Suite } from './Suite.ts';
import { milliseconds, timedPlan } from './timedPlan.ts';
import { withFile } from './withFile.ts';

/** Each set, and the share of IPOPT's error over time that ours may be. The CasADi script knows no cones. */
const SETS = {
  'rods-vector': 0.7,
  'rods-attitude': 0.97,
  'wheel-vector': 0.7,
  'wheel-attitude': 0.97,
  'strong-rods': 0.8,
  cones: undefined,
};

/** How many times as fast as Fatrop: the geometric mean over the sets, and the least set. */
const SPEED_TARGETS = { automatic: [10, 6], fast: [30], 'first plan': [1.5] };
const WARM_UP = 20;
const ROUNDS = 3;

const medianTime = (runs) => median(runs.map(({ seconds }) => seconds));
const times = (ratio) => `${formatNumber(ratio)}×`;

/** What the built command reports, by the clock. On Linux it is held to one core, which V8's compilers then share. */
function firstPlan(scenario) {
  const launcher = fileURLToPath(new URL('../../bin/slewbench.js', import.meta.url));
  const [program, ...words] = [
    ...(process.platform === 'linux' ? ['taskset', '-c', '0'] : []),
    process.execPath,
    launcher,
  ];
  const line = withFile('slew.json', JSON.stringify(scenario), (path) =>
    execFileSync(program, [...words, 'plan', path, '--json'], { encoding: 'utf8' }),
  );
  return { seconds: JSON.parse(line).compute_ms / 1e3 };
}

/** The machine's speed drifts, so the contestants take turns, and each keeps its best time on each scenario. */
function inTurns(contestants) {
  const best = {};
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, planAll] of Object.entries(contestants)) {
      best[name] = planAll()?.map((run, i) => (best[name]?.[i].seconds < run.seconds ? best[name][i] : run));
    }
  }
  return best;
}

function storedIpoptError(set) {
  const rows = readFileSync(new URL('../reference/ipopt-seed-1.csv', caseFolder), 'utf8').split('\n');
  return DEGREE * mean(rows.filter((row) => row.startsWith(set)).map((row) => Number(row.split(',')[2])));
}

function share(figure, summaries, isCounted, percent) {
  const count = summaries.filter(isCounted).length;
  const target = percent && { text: `${percent} %`, met: 100 * count >= percent * summaries.length };
  return { figure, value: `${count} of ${summaries.length}`, target };
}

function* quality(set, preset, summaries, ipoptError) {
  const isAutomatic = preset === 'automatic';
  const named = (name) => `${set}, ${preset}: ${name}`;
  yield share(named('feasible and ends under 1°'), summaries, ({ feasible, onTarget }) => feasible && onTarget, 99);
  yield share(named('held for the last tenth'), summaries, ({ assessment }) => assessment.passed, isAutomatic && 97);
  const final = mean(summaries.map(({ finalError }) => finalError));
  const finalTarget = isAutomatic && { text: '0.15°', met: final <= 0.15 * DEGREE };
  yield { figure: named('mean final error'), value: formatAngle(final), target: finalTarget };
  const average = mean(summaries.map(({ averageError }) => averageError));
  const target = isAutomatic &&
    ipoptError && {
      text: `${SETS[set]} of IPOPT’s ${formatAngle(ipoptError)}`,
      met: average <= SETS[set] * ipoptError,
    };
  yield { figure: named('error over time'), value: formatAngle(average), target };
}

/**
 * Plans the stored sets, or with `--seed=N` new ones of `--count=N` scenarios each. IPOPT's errors are on file for the
 * stored sets; `--all` works them out for new ones, which takes seconds for each scenario.
 */
export const suite: Suite = function* (options) {
  const seed = numberOption(options, 'seed');
  const ratios = { automatic: [], fast: [], 'first plan': [] };
  for (const scenario of Object.keys(SETS).flatMap((set) => drawSet(set, -1, WARM_UP))) timedPlan(scenario);

  for (const set of Object.keys(SETS)) {
    const scenarios = seed === undefined ? loadSet(set) : drawSet(set, seed, numberOption(options, 'count') ?? 100);
    const hasPeer = PEER_PYTHON && SETS[set];
    const errorOf = (runs) => mean(runs.map(({ averageError }) => averageError));
    const planAll = (preset) => () => scenarios.map((scenario) => timedPlan(withPlanner(scenario, { preset })));
    const { fatrop, ...ours } = inTurns({
      automatic: planAll('automatic'),
      fatrop: () => (hasPeer ? planWithCasadi(scenarios) : undefined),
      fast: planAll('fast'),
      first: () => scenarios.map(firstPlan),
    });
    if (fatrop)
      yield {
        figure: `${set}, Fatrop: error over time ${formatAngle(errorOf(fatrop))}, median`,
        value: milliseconds(medianTime(fatrop)),
      };
    const ipoptError =
      seed === undefined
        ? SETS[set] && storedIpoptError(set)
        : hasPeer && options.includes('--all') && errorOf(planWithCasadi(scenarios, 'ipopt'));

    const speed = (kind, runs) => {
      if (fatrop) ratios[kind].push(medianTime(fatrop) / medianTime(runs));
      return {
        figure: `${set}, ${kind}: median`,
        value: milliseconds(medianTime(runs)) + (fatrop ? `, ${times(ratios[kind].at(-1))}` : ''),
      };
    };
    for (const preset of ['automatic', 'fast']) {
      const runs = ours[preset];
      yield speed(preset, runs);
      yield* quality(
        set,
        preset,
        runs.map(({ summary }) => summary),
        ipoptError,
      );
    }
    yield speed('first plan', ours.first);
  }

  if (!PEER_PYTHON) return yield { figure: `For the ratios, ${NO_PEERS}`, value: '' };
  for (const [kind, [ofMean, ofLeast]] of Object.entries(SPEED_TARGETS)) {
    const against = (name, ratio, target) => ({
      figure: `${kind} against Fatrop: ${name}`,
      value: times(ratio),
      target: target && { text: times(target), met: ratio >= target },
    });
    yield against('geometric mean', Math.exp(mean(ratios[kind].map(Math.log))), ofMean);
    yield against('least set', Math.min(...ratios[kind]), ofLeast);
  }
};
