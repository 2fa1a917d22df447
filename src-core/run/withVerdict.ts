import { InputError } from '../input/InputError.ts';
import type { Assessment } from '../requirements/Assessment.ts';
import { parseScenario } from '../scenario/checkScenario.ts';
import { judgeHistory } from '../scenario/judgeHistory.ts';
import { trueScenario } from '../scenario/trueScenario.ts';
import type { PlanRun, Run, RunInfo, SimulationRun } from './Run.ts';

/** A plan, or a flight that reached its end, from a release that had no verdict. A campaign kept too little to judge. */
export function awaitsVerdict(run: RunInfo): run is RunInfo<'plan' | 'simulation'> {
  const isWhole = run.kind === 'plan' || (run.kind === 'simulation' && !run.summary.failure);
  return isWhole && !('assessment' in run.summary);
}

function judge(run: PlanRun | SimulationRun): Assessment | undefined {
  const { scenario } = parseScenario(run.scenario);
  if (run.kind === 'plan') {
    const { shortest, feasible } = run.summary;
    const assessment = judgeHistory(scenario, run.result.history, { subject: 'plan', shortest });
    return assessment.passed && !feasible ? undefined : assessment;
  }
  const { history, planned, settings } = run.result;
  const truth = trueScenario(scenario);
  const flown = truth ? parseScenario(truth).scenario : scenario;
  const assessment = judgeHistory(flown, history, { subject: planned ? 'tracked' : 'flight' });
  // The rows that were kept can show a failure, but not that nothing failed in the steps between them.
  const skipsSteps = (settings.record_every_s ?? 0) > 1.5 * settings.step_s;
  return assessment.passed && (skipsSteps || run.summary.breach) ? undefined : assessment;
}

/** The run with the verdict that its stored history gives, if it had none. Where that cannot be told, it stays without. */
export function withVerdict(run: Run): Run {
  if (!awaitsVerdict(run) || !run.result.history.signals.attitude) return run;
  let assessment: Assessment | undefined;
  try {
    assessment = judge(run);
  } catch (error) {
    // Its scenario is one that this release refuses.
    if (!(error instanceof InputError)) throw error;
  }
  if (!assessment) return run;
  const summary = { ...run.summary, assessment };
  return { ...run, summary, result: { ...run.result, summary } } as Run;
}
