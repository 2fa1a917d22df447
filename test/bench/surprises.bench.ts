import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { formatQuantity } from '../../src-core/math/formatQuantity.ts';
import { planScenario } from '../../src-core/run/planScenario.ts';
import { parseScenario } from '../../src-core/scenario/checkScenario.ts';
import { loadCase, patientHost, withPlanner } from '../core/planner/planning.ts';
import { median } from './planWithCasadi.ts';
import { numberOption, type Suite } from './Suite.ts';
import { milliseconds, timedPlan } from './timedPlan.ts';
import { drawVaried } from './variedSlews.ts';

setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc');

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
      figure: `${knots} knots, ${runs[0].iterations} iterations: time`,
      value: milliseconds(median(runs.map(({ seconds }) => seconds))),
    };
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

const under = (limit, { seconds }) => ({
  value: milliseconds(seconds),
  target: { text: `${limit} s`, met: seconds < limit },
});

/** Plans that could take far longer than their users expect. Takes `--seed=N` and `--count=N` for the varied set. */
export const suite: Suite = function* (options) {
  yield { figure: 'full wheels', ...under(2, timedPlan(loadCase('slow/full-wheels'))) };
  for (const dt of [1, 0.1, 0.02]) {
    const { iterations, seconds } = timedPlan(withPlanner(loadCase('slow/fine-pass'), { passes: [{ dt }] }));
    yield { figure: `one default pass with a step of ${dt} s: ${iterations} iterations`, value: milliseconds(seconds) };
  }

  const runs = drawVaried(numberOption(options, 'seed') ?? 1, numberOption(options, 'count') ?? 60)
    .map((scenario) => ({ name: scenario.name, ...timedPlan(scenario) }))
    .sort((a, b) => b.seconds - a.seconds);
  const passed = runs.filter(({ summary }) => summary.assessment.passed).length;
  yield {
    figure: `varied: median; ${passed} of ${runs.length} pass`,
    value: milliseconds(median(runs.map(({ seconds }) => seconds))),
  };
  for (const run of runs.slice(0, 3)) yield { figure: `varied: ${run.name}`, ...under(5, run) };
  yield* scaling();
};
