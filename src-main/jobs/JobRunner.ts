import { availableParallelism } from 'node:os';
import { MessageChannel, receiveMessageOnPort } from 'node:worker_threads';
import type { Piscina } from 'piscina';
import { valueOf } from '../../src-core/api/failure.ts';
import type { Reply } from '../../src-core/api/Transport.ts';
import { InputError } from '../../src-core/input/InputError.ts';
import { workerPath } from '../installation.ts';
import { createPool } from './createPool.ts';
import {
  CANCEL_ASKED,
  CANCEL_SEEN,
  type Job,
  type JobKind,
  type JobResult,
  type Progress,
  type WorkerTask,
} from './Job.ts';
import { warmUpJobs } from './warmUpJobs.ts';

/** How long a cancelled job has to notice, before its thread is ended. */
const GRACE_MS = 800;
/** How much longer one that has stopped may take to hand in what it has: a plan of many knots needs its gains. */
const WRAP_UP_MS = 4000;

/** The job was cancelled before it had anything to keep. */
export class JobCancelledError extends InputError {
  constructor() {
    super('Cancelled before there was a result');
  }
}

export interface JobOptions {
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

export interface RunnerOptions {
  /** How many threads its jobs may keep busy between them. By default there is one for each core, and at least two. */
  readonly threads?: number;
  /** After an edit of a long timeline, only the pieces that it affects are planned again. The plan is the same. */
  readonly reusesPieces?: boolean;
  readonly script?: string;
}

/** Plans and simulates in worker threads. A thread that crashes or hangs fails its own job alone, and is replaced. */
export class JobRunner {
  readonly threads: number;
  readonly #pool: Piscina<WorkerTask | undefined, Reply<JobResult>>;
  readonly #script: string;
  /** The first thread has loaded the script, or has failed in a way that the first job will meet again. */
  readonly #loaded: Promise<unknown>;
  readonly #reusesPieces: boolean;
  #running = 0;
  readonly #warmUpEnder = new AbortController();
  #warmUp: Promise<JobResult[]> | undefined;

  constructor({
    threads = Math.max(2, availableParallelism()),
    reusesPieces = true,
    script = workerPath('jobs/jobWorker'),
  }: RunnerOptions = {}) {
    this.threads = threads;
    this.#reusesPieces = reusesPieces;
    this.#pool = createPool({
      // One thread stays, with its code compiled and warm; the others come and go.
      minThreads: 1,
      maxThreads: threads,
      idleTimeout: 60_000,
    });
    // The script goes with each task: as the pool's own, a failure to load it would leave jobs queued for ever.
    this.#script = script;
    this.#loaded = this.#pool.run(undefined, { filename: script, name: 'load' }).catch(() => undefined);
  }

  /**
   * Has the idle thread compile the planner while the user is still editing, and gives the results of that practice.
   * The first real job ends it, and from then on there are none.
   */
  async warmUp(): Promise<JobResult[]> {
    const { signal } = this.#warmUpEnder;
    const practise = async (): Promise<JobResult[]> => {
      const results = [];
      for (const job of warmUpJobs()) results.push(await this.#runInThread(job, { signal }));
      return results;
    };
    const results = await (this.#warmUp ??= practise().catch(() => []));
    return signal.aborted ? [] : results;
  }

  /** A cancelled job resolves with its result so far, or rejects with JobCancelledError if it has none. */
  async run<Kind extends JobKind>(job: Job<Kind>, options: JobOptions = {}): Promise<JobResult<Kind>> {
    this.#warmUpEnder.abort();
    // It stops within an iteration. Not waiting would give the job a second, cold thread.
    await this.#warmUp;
    return (await this.#runInThread(job, options)) as JobResult<Kind>;
  }

  async #runInThread(job: Job, { signal, onProgress }: JobOptions): Promise<JobResult> {
    if (signal?.aborted) throw new JobCancelledError();
    const cancelFlag = new Int32Array(new SharedArrayBuffer(4));
    const { port1: inbox, port2: progressPort } = new MessageChannel();
    if (onProgress) inbox.on('message', onProgress);
    const ender = new AbortController();
    let grace: NodeJS.Timeout | undefined;
    const cancel = (): void => {
      Atomics.store(cancelFlag, 0, CANCEL_ASKED);
      const end = (): void => ender.abort(new JobCancelledError());
      grace = setTimeout(() => {
        if (Atomics.load(cancelFlag, 0) === CANCEL_SEEN) grace = setTimeout(end, WRAP_UP_MS);
        else end();
      }, GRACE_MS);
    };
    signal?.addEventListener('abort', cancel);
    this.#running++;
    try {
      await this.#loaded;
      const cores = Math.max(1, Math.floor(Math.min(this.threads, availableParallelism()) / this.#running));
      const task = { job, cores, reusesPieces: this.#reusesPieces, cancelFlag, progressPort };
      const reply = await this.#pool.run(task, {
        filename: this.#script,
        transferList: [progressPort],
        signal: ender.signal,
      });
      // The result comes by another port, and can overtake the last reports.
      for (let last; (last = receiveMessageOnPort(inbox));) onProgress?.(last.message);
      return valueOf(reply);
    } catch (error) {
      ender.signal.throwIfAborted();
      if ((error as NodeJS.ErrnoException).code !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
      throw new InputError(`The ${job.kind} ran out of memory. Shorten it, or give it a longer step`);
    } finally {
      this.#running--;
      clearTimeout(grace);
      signal?.removeEventListener('abort', cancel);
      inbox.close();
    }
  }

  /** Ending a thread while it loads its modules can hang, so it is left to finish that first. */
  async close(): Promise<void> {
    this.#warmUpEnder.abort();
    await this.#loaded;
    await this.#warmUp;
    await this.#pool.destroy();
  }
}
