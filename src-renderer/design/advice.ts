import type { Advice } from '../../src-core/planner/advice/Advice.ts';
import type { RunInfo } from '../../src-core/run/Run.ts';

/** Why a run missed or diverged, and what to try. A run from before advice was data has only its sentences. */
export function adviceOf(run: RunInfo): readonly Advice[] {
  const { suggestions } = run.summary as { suggestions?: readonly Advice[] };
  if (run.kind === 'plan') return suggestions ?? run.summary.advice.map((message) => ({ message }));
  const failure = run.kind === 'simulation' ? run.summary.failure : null;
  const reasons = failure && failure.kind !== 'cancelled' ? [failure.reason] : [];
  return [
    ...reasons.map((reason) => ({ message: `${reason[0].toUpperCase()}${reason.slice(1)}.` })),
    ...(suggestions ?? []),
  ];
}
