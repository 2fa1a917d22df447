import type { MessagePort } from 'node:worker_threads';
import type { History } from '../../src-core/history/History.ts';
import type { JsonObject } from '../../src-core/input/json.ts';
import type { Iteration } from '../../src-core/planner/Plan.ts';
import type { HistoryRun } from '../../src-core/run/Run.ts';
import type { PlanToFly } from '../../src-core/scenario/PlanToFly.ts';
import type { CodeFiles } from './loadFlightCode.ts';

/** The kinds of run that one thread computes from a scenario. */
const JOB_KINDS = ['plan', 'simulation', 'estimate'] as const;
export type JobKind = (typeof JOB_KINDS)[number];

export function isJobRun<Run extends { readonly kind: string }>(run: Run): run is Extract<Run, { kind: JobKind }> {
  return (JOB_KINDS as readonly string[]).includes(run.kind);
}

export interface Job<Kind extends JobKind = JobKind> {
  readonly kind: Kind;
  /** The scenario as written. */
  readonly document: JsonObject;
  /** Plans in the shortest time that the limits allow. */
  readonly shortest?: boolean;
  /** Stops the planner after this many iterations, to repeat a plan that was cut short. */
  readonly stopAt?: number | null;
  /** The stored plan that a simulation flies, in place of planning. */
  readonly plan?: PlanToFly;
  readonly code?: CodeFiles;
  /** The readings of an estimate: the bytes of a log file, or the history of an earlier estimate. */
  readonly log?: Uint8Array | History;
}

export interface Progress {
  readonly label: string;
  readonly fraction: number;
  /** The planner's, since the last report. */
  readonly iterations?: readonly Iteration[];
}

type Finished = 'kind' | 'scenario' | 'computeMs' | 'summary' | 'result';

/** With a scenario's id, it is ready for `ProjectFile.addRun`. */
export type JobResult<Kind extends JobKind = JobKind> = { [Each in Kind]: Pick<HistoryRun<Each>, Finished> }[Kind];

export interface WorkerTask {
  readonly job: Job;
  /** How many threads it may keep busy, its own included. */
  readonly cores: number;
  readonly reusesPieces: boolean;
  /** One shared word, set to cancel: a busy thread hears no messages. */
  readonly cancelFlag: Int32Array;
  readonly progressPort: MessagePort;
}

/** What `cancelFlag` holds once the host has asked the job to stop, and once the job has noticed. */
export const CANCEL_ASKED = 1;
export const CANCEL_SEEN = 2;
