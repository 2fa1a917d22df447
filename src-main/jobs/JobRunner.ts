import { availableParallelism } from 'node:os';
import { MessageChannel, receiveMessageOnPort } from 'node:worker_threads';
import { Piscina } from 'piscina';
import { valueOf } from '../../src-core/api/failure.ts';
import type { Reply } from '../../src-core/api/Transport.ts';
import { InputError } from '../../src-core/input/InputError.ts';
import { workerPath } from '../installation.ts';
import type { Job, JobResult, Progress, WorkerTask } from './Job.ts';

/** How long a cancelled job has to hand in what it has, before its thread is ended. */
const GRACE_MS = 800;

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

/** Plans and simulates in worker threads. A thread that crashes or hangs fails its own job alone, and is replaced. */
export class JobRunner {
  readonly #pool: Piscina<WorkerTask, Reply<JobResult>>;
  /** Aborting one takes its job from the queue, or ends its thread. */
  readonly #enders = new Set<AbortController>();

  constructor(script = workerPath('jobs/jobWorker')) {
    this.#pool = new Piscina({
      filename: script,
      // One thread stays, with its code compiled and warm; the others come and go.
      minThreads: 1,
      maxThreads: Math.max(2, availableParallelism() - 1),
      idleTimeout: 60_000,
    });
    // Piscina tells here of a thread that died without a job. If none can start, it would queue the jobs for ever.
    this.#pool.on('error', (error) => {
      if (this.#pool.threads.length === 0) for (const ender of this.#enders) ender.abort(error);
    });
  }

  /** A cancelled job resolves with its result so far, or rejects with JobCancelledError if it has none. */
  async run(job: Job, { signal, onProgress }: JobOptions = {}): Promise<JobResult> {
    if (signal?.aborted) throw new JobCancelledError();
    const cancelFlag = new Int32Array(new SharedArrayBuffer(4));
    const { port1: inbox, port2: progressPort } = new MessageChannel();
    if (onProgress) inbox.on('message', onProgress);
    const ender = new AbortController();
    this.#enders.add(ender);
    let grace: NodeJS.Timeout | undefined;
    const cancel = (): void => {
      Atomics.store(cancelFlag, 0, 1);
      grace = setTimeout(() => ender.abort(new JobCancelledError()), GRACE_MS);
    };
    signal?.addEventListener('abort', cancel);
    try {
      const task = { job, cancelFlag, progressPort };
      const reply = await this.#pool.run(task, { transferList: [progressPort], signal: ender.signal });
      // The result comes by another port, and can overtake the last reports.
      for (let last; (last = receiveMessageOnPort(inbox));) onProgress?.(last.message);
      return valueOf(reply);
    } catch (error) {
      ender.signal.throwIfAborted();
      if ((error as NodeJS.ErrnoException).code !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
      throw new InputError(`The ${job.kind} ran out of memory. Shorten it, or give it a longer step`);
    } finally {
      this.#enders.delete(ender);
      clearTimeout(grace);
      signal?.removeEventListener('abort', cancel);
      inbox.close();
    }
  }

  close(): Promise<void> {
    return this.#pool.destroy();
  }
}
