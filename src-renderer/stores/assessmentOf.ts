import type { Assessment, Judged } from '../../src-core/requirements/Assessment.ts';
import type { RunInfo } from '../../src-core/run/Run.ts';

/** Undefined for a kind of run that is not judged, or a run from before the verdict. */
export function assessmentOf(run: RunInfo | null): Assessment | undefined {
  return (run?.summary as Judged | undefined)?.assessment;
}
