import { setImmediate } from 'node:timers/promises';
import type { ApiEvent, Failure, JobProgress } from '../../src-core/api/events.ts';
import { JobCancelledError } from '../jobs/JobRunner.ts';
import type { ProjectSession } from './ProjectSession.ts';
import { reportFailure } from './reportFailure.ts';

export type JobHeading = Pick<JobProgress, 'kind' | 'scenarioId' | 'runId'>;

export interface JobControls {
  /** Aborts when the user cancels. */
  readonly signal: AbortSignal;
  report(progress: Omit<JobProgress, 'jobId' | 'kind' | 'scenarioId'>): void;
  /** Tells the window that the job has added or changed this run. */
  stored(runId: number): void;
  /** Shows the user a warning that cannot wait for the job's end. */
  notify(message: string): void;
}

interface RunningJob {
  heading: JobHeading;
  latest?: Pick<JobProgress, 'label' | 'fraction'>;
  readonly canceller: AbortController;
  readonly ended: Promise<void>;
}

const STARTING = { label: 'Starting', fraction: 0 };

/** The jobs that the window has started. Each ends with exactly one `jobEnded`. */
export class JobList {
  readonly #session: ProjectSession;
  readonly #emit: (event: ApiEvent) => void;
  readonly #running = new Map<number, RunningJob>();
  #lastId = 0;

  constructor(session: ProjectSession, emit: (event: ApiEvent) => void) {
    this.#session = session;
    this.#emit = emit;
  }

  get count(): number {
    return this.#running.size;
  }

  /** For a window that has missed the events. */
  progress(): JobProgress[] {
    return [...this.#running].map(([jobId, { heading, latest = STARTING }]) => ({ jobId, ...heading, ...latest }));
  }

  start(heading: JobHeading, work: (controls: JobControls) => Promise<void>): number {
    // Found out now, not when there is a result to lose.
    this.#session.project.write(() => undefined);
    this.#session.history.keepScenario(heading.scenarioId);
    const jobId = ++this.#lastId;
    const canceller = new AbortController();
    // The work begins after the caller has had its reply, so no event comes before the job's id.
    const job: RunningJob = { heading, canceller, ended: setImmediate().then(() => this.#run(jobId, job, work)) };
    this.#running.set(jobId, job);
    return jobId;
  }

  /** A job that has already ended is no mistake: the click was only late. */
  cancel(jobId: number): void {
    this.#running.get(jobId)?.canceller.abort();
  }

  /** Cancels jobs, and waits until they have stored what they had. */
  async stop(which: (job: JobHeading) => boolean = () => true): Promise<void> {
    const jobs = [...this.#running.values()].filter(({ heading }) => which(heading));
    for (const { canceller } of jobs) canceller.abort();
    await Promise.all(jobs.map(({ ended }) => ended));
  }

  async #run(jobId: number, job: RunningJob, work: (controls: JobControls) => Promise<void>): Promise<void> {
    const runIds = new Set<number>();
    const controls: JobControls = {
      signal: job.canceller.signal,
      report: (progress) => {
        if (progress.runId !== undefined) job.heading = { ...job.heading, runId: progress.runId };
        job.latest = { label: progress.label, fraction: progress.fraction };
        this.#emit({ type: 'jobProgress', jobId, ...job.heading, ...progress });
      },
      stored: (runId) => {
        runIds.add(runId);
        this.#session.announce();
      },
      notify: (message) => this.#emit({ type: 'notice', message }),
    };
    let failure: Failure | undefined;
    try {
      controls.report(STARTING);
      await work(controls);
    } catch (error) {
      if (!(error instanceof JobCancelledError)) failure = reportFailure(error);
    }
    this.#running.delete(jobId);
    this.#emit({ type: 'jobEnded', jobId, runIds: [...runIds], ...(failure && { failure }) });
  }
}
