import type { Run } from '../../run/Run.ts';

/** The section of the scenario in which a run wrote out its automatic choices, if it made any. */
export function chosenSettings(run: Run): object {
  if (run.kind === 'plan') return { planner: run.result.settings };
  return run.kind === 'simulation' ? { simulation: run.result.settings } : {};
}
