import type { Outcome } from '../../src-core/presentation/plot/figureColumns.ts';
import { traceOfRun } from '../../src-core/presentation/plot/runTraces.ts';
import type { Trace } from '../../src-core/presentation/plot/Trace.ts';
import { STOP_REASONS } from '../../src-core/planner/Plan.ts';
import type { PlanRun, SimulationRun } from '../../src-core/run/Run.ts';
import { verdictOf, type Verdict } from '../../src-core/run/verdictOf.ts';

/** What is known of one thing that is compared. */
export interface Entry extends Pick<Trace, 'label' | 'history' | 'bounds'> {
  readonly scenarioId: number;
  readonly outcome: Outcome;
  /** A word or two, with the whole verdict if it is a run. */
  readonly result: string;
  readonly verdict?: Verdict;
  /** Undefined for an imported history. */
  readonly run?: PlanRun | SimulationRun;
  readonly stage?: number;
}

function resultOf(run: PlanRun | SimulationRun): string {
  if (run.kind === 'plan' && !run.summary.feasible) return 'Not feasible';
  if (run.kind === 'simulation' && run.summary.failure)
    return run.summary.failure.kind === 'diverged' ? 'Diverged' : 'Cancelled';
  if (run.summary.finalError === null) return 'Ends free';
  return run.summary.onTarget ? 'On target' : 'Off target';
}

export function entryOfRun(run: PlanRun | SimulationRun, stage?: number): Entry {
  const { label, history, bounds } = traceOfRun(run, '');
  const common = { run, bounds, scenarioId: run.scenarioId };
  if (run.kind === 'plan' && stage !== undefined) {
    const { summary, history: ofStage } = run.result.stages[stage];
    const result = STOP_REASONS[summary.stopReason];
    return { ...common, stage, label: `${label} · ${summary.label}`, history: ofStage, outcome: summary, result };
  }
  const iterations = run.kind === 'plan' ? run.result.iterations.length : undefined;
  const outcome = { ...run.summary, iterations, computeMs: run.computeMs };
  return { ...common, label, history, outcome, result: resultOf(run), verdict: verdictOf(run) };
}
