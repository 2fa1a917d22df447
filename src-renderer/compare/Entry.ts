import { outcomeOfRun, type Outcome } from '../../src-core/presentation/plot/figureColumns.ts';
import type { Stroke } from '../../src-core/presentation/plot/Plot.ts';
import { traceOfRun } from '../../src-core/presentation/plot/runTraces.ts';
import type { Trace } from '../../src-core/presentation/plot/Trace.ts';
import { STOP_REASONS } from '../../src-core/planner/Plan.ts';
import type { HistoryRun } from '../../src-core/run/Run.ts';
import { verdictOf, type Verdict } from '../../src-core/run/verdictOf.ts';

/** What is known of one thing that is compared. */
export interface Entry extends Omit<Trace, keyof Stroke> {
  readonly scenarioId: number;
  readonly outcome: Outcome;
  /** The verdict, in the words that it has everywhere. A pass has no tone: it only says why it stopped. */
  readonly verdict: Pick<Verdict, 'text'> & Partial<Verdict>;
  /** Undefined for an imported history. */
  readonly run?: HistoryRun;
  readonly stage?: number;
}

export function entryOfRun(run: HistoryRun, stage?: number): Entry {
  const { label, history, ...trace } = traceOfRun(run, '');
  const common = { ...trace, run, scenarioId: run.scenarioId };
  if (run.kind === 'plan' && stage !== undefined) {
    const { summary, history: ofStage } = run.result.stages[stage];
    const verdict = { text: STOP_REASONS[summary.stopReason] };
    return { ...common, stage, label: `${label} · ${summary.label}`, history: ofStage, outcome: summary, verdict };
  }
  return { ...common, label, history, outcome: outcomeOfRun(run), verdict: verdictOf(run) };
}
