import type { Problem } from '../input/InputError.ts';
import type { Iteration } from '../planner/Plan.ts';
import type { RunInfo } from '../run/Run.ts';
import type { ProjectState } from './project.ts';

export interface JobProgress {
  readonly jobId: number;
  readonly kind: RunInfo['kind'] | 'sweep';
  readonly scenarioId: number;
  readonly label: string;
  readonly fraction: number;
  readonly remainingMs?: number;
  /** The planner's iterations since the last event. */
  readonly iterations?: readonly Iteration[];
  /** A campaign's run exists from its start. */
  readonly runId?: number;
}

export interface JobEnd {
  readonly jobId: number;
  /** The runs that it stored. A cancelled plan is stored too. */
  readonly runIds: readonly number[];
  readonly failure?: Failure;
}

/** An error as it crosses to the window, where classes and custom fields do not survive. */
export interface Failure {
  readonly kind: 'input' | 'bug';
  readonly message: string;
  readonly problems: readonly Problem[];
}

export type ApiEvent =
  /** Sent before the reply or the `jobEnded` of whatever changed the project, except `updateScenario`. */
  | { readonly type: 'projectChanged'; readonly project: ProjectState }
  | ({ readonly type: 'jobProgress' } & JobProgress)
  | ({ readonly type: 'jobEnded' } & JobEnd)
  /** A native menu item was chosen; the id is one of `COMMANDS`. */
  | { readonly type: 'command'; readonly id: string }
  | { readonly type: 'notice'; readonly message: string };
