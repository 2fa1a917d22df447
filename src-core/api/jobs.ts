import type { Iteration } from '../planner/Plan.ts';
import type { RunKind } from '../run/Run.ts';

export interface JobProgress {
  readonly jobId: number;
  readonly kind: RunKind | 'sweep';
  readonly scenarioId: number;
  readonly label: string;
  readonly fraction: number;
  readonly remainingMs?: number;
  /** The planner's iterations since the last event. */
  readonly iterations?: readonly Iteration[];
  /** A campaign's run exists from its start. */
  readonly runId?: number;
}
