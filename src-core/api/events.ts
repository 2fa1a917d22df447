import type { Problem } from '../input/InputError.ts';
import type { Edit } from './edits.ts';
import type { JobProgress } from './jobs.ts';
import type { ProjectState, UndoLabels } from './project.ts';

export type { JobProgress };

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
  /** Sent before the reply or the `jobEnded` of whatever changed the project, except `edit` and `updateScenario`. */
  | { readonly type: 'projectChanged'; readonly project: ProjectState }
  /** Sent to every window before the reply of `edit` or `updateScenario`. */
  | { readonly type: 'edited'; readonly edit: Edit; readonly history: UndoLabels }
  /** From the transport itself. Events that were sent while the line was down are lost. */
  | { readonly type: 'connection'; readonly isOpen: boolean }
  | ({ readonly type: 'jobProgress' } & JobProgress)
  | ({ readonly type: 'jobEnded' } & JobEnd)
  /** A native menu item was chosen; the id is one of `COMMANDS`. */
  | { readonly type: 'command'; readonly id: string }
  | { readonly type: 'notice'; readonly message: string };
