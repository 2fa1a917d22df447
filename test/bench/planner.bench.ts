import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { formatNumber, formatQuantity } from '../../src-core/math/formatQuantity.ts';
import { planScenario } from '../../src-core/run/planScenario.ts';
import { parseScenario } from '../../src-core/scenario/checkScenario.ts';
import { caseFolder, DEGREE, loadCase, loadSet, mean, patientHost, withPlanner } from '../core/planner/planning.ts';
import { NO_PEERS, PEER_PYTHON, runPeer } from '../peers/runPeer.ts';
import { cpuSeconds } from './cpuSeconds.ts';
import type { Suite } from './Suite.ts';

/** Each set, and the share of IPOPT's average error that ours may be. The CasADi script knows no cones. */
const SETS = {
  'rods-vector': 0.85,
  'rods-attitude': 1,
  'wheel-vector': 0.85,
  'wheel-attitude': 1,
  'strong-rods': 1,
  cones: undefined,
};
const SPEED_TARGETS = { automatic: 20, fast: 80 };
/** CasADi takes seconds for each plan, so it gets this many of each set unless `--all` is given. */
const RACED = 10;

setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc');

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const milliseconds = (seconds) => formatQuantity(1e3 * seconds, 'ms');
const degrees = (radians) => formatQuantity(radians / DEGREE, '°');

function timedPlan(document) {
  const { scenario } = parseScenario(document);
  let plan;
  const seconds = cpuSeconds(() => (plan = planScenario(scenario, patientHost)));
  return { plan, seconds };
}

function* quality(set, preset, summaries) {
  const onTarget = summaries.filter((summary) => summary.feasible && summary.onTarget).length;
  const figure = (name) => `${set}, ${preset}: ${name}`;
  yield {
    figure: figure('feasible and under 1°'),
    value: `${onTarget} of ${summaries.length}`,
    target: { text: '99 %', met: onTarget >= 0.99 * summaries.length },
  };
  if (preset !== 'automatic') return;
  const final = mean(summaries.map(({ finalError }) => finalError));
  yield {
    figure: figure('mean final error'),
    value: degrees(final),
    target: { text: '0.15°', met: final <= 0.15 * DEGREE },
  };
  const average = mean(summaries.map(({ averageError }) => averageError));
  const rows = readFileSync(new URL('../reference/ipopt-seed-1.csv', caseFolder), 'utf8').split('\n');
  const theirs = DEGREE * mean(rows.filter((row) => row.startsWith(set)).map((row) => Number(row.split(',')[2])));
  const target = SETS[set] && {
    text: `${SETS[set]} of IPOPT’s ${degrees(theirs)}`,
    met: average <= SETS[set] * theirs,
  };
  yield { figure: figure('error averaged over time'), value: degrees(average), target };
}

/** One pass with a fixed number of iterations, so that only the knots change. */
function* scaling() {
  for (const knots of [100, 1000, 10_000]) {
    const base = loadCase('plan/one-wheel-slew');
    const ilqr = { max_iters: 10, cost_tol: 0, grad_tol: 0 };
    const scenario = withPlanner(base, {
      starts: 1,
      passes: [{ dt: base.duration_s / knots, ilqr, auglag: { max_outer_iters: 1 } }],
    });
    const runs = Array.from({ length: 5 }, () => timedPlan(scenario));
    yield {
      figure: `${knots} knots, ${runs[0].plan.iterations.length} iterations: time`,
      value: milliseconds(median(runs.map(({ seconds }) => seconds))),
    };
    runs.length = 0;
    yield { figure: `${knots} knots: most memory held`, value: formatQuantity(heldBytes(scenario) / 1e6, 'MB') };
  }
}

/** What is still in use after a collection, at each report of progress and with the finished plan. */
function heldBytes(document) {
  const used = () => {
    // Array buffers are freed one collection late.
    collect();
    collect();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  };
  const { scenario } = parseScenario(document);
  const before = used();
  let most = 0;
  const plan = planScenario(scenario, { ...patientHost, report: () => (most = Math.max(most, used())) });
  return plan && Math.max(most, used()) - before;
}

/** Ours runs from the checked scenario to the plan with its gains, environment included; CasADi's is its solve alone. */
export const suite: Suite = function* (options) {
  const raced = options.includes('--all') ? Infinity : RACED;
  const times = { automatic: [], fast: [], casadi: [] };
  for (const scenario of Object.keys(SETS).flatMap((set) => loadSet(set).slice(-5))) timedPlan(scenario);

  for (const set of Object.keys(SETS)) {
    const path = fileURLToPath(new URL(`sets/${set}.jsonl`, caseFolder));
    const count = Math.min(raced, loadSet(set).length);
    const theirs =
      PEER_PYTHON && SETS[set]
        ? JSON.parse(runPeer('run_casadi.py', path, '--count', String(count))).map(({ seconds }) => seconds)
        : [];
    times.casadi.push(...theirs);
    if (theirs.length > 0) yield { figure: `${set}, CasADi: median of ${count}`, value: milliseconds(median(theirs)) };
    for (const preset of Object.keys(SPEED_TARGETS)) {
      const runs = loadSet(set).map((scenario) => timedPlan(withPlanner(scenario, { preset })));
      const ours = runs.slice(0, count).map(({ seconds }) => seconds);
      if (theirs.length > 0) times[preset].push(...ours);
      const ratio = theirs.length > 0 ? `, ${formatNumber(median(theirs) / median(ours))}×` : '';
      yield { figure: `${set}, ${preset}: median of ${count}`, value: milliseconds(median(ours)) + ratio };
      yield* quality(
        set,
        preset,
        runs.map(({ plan }) => plan.summary),
      );
    }
  }
  for (const [preset, target] of Object.entries(PEER_PYTHON ? SPEED_TARGETS : {})) {
    const ratio = median(times.casadi) / median(times[preset]);
    const figure = `all five sets, ${preset}: ${milliseconds(median(times[preset]))} against ${milliseconds(median(times.casadi))}`;
    yield { figure, value: `${formatNumber(ratio)}×`, target: { text: `${target}×`, met: ratio >= target } };
  }
  yield* scaling();
  if (!PEER_PYTHON) yield { figure: `For the ratios, ${NO_PEERS}`, value: '' };
};
