import { availableParallelism } from 'node:os';
import type { Piscina } from 'piscina';
import type { CampaignBrief } from '../../src-core/campaign/CampaignBrief.ts';
import type { MemberOrder } from '../../src-core/campaign/Member.ts';
import { InputError } from '../../src-core/input/InputError.ts';
import { workerPath } from '../installation.ts';
import { createPool } from '../jobs/createPool.ts';
import type { Batch } from './Executor.ts';

export interface MemberTask {
  /** Names the brief, so that a thread can keep what it has built from it. */
  readonly key: string;
  readonly brief: CampaignBrief;
  readonly orders: readonly MemberOrder[];
}

/** Worker threads that fly batches of runs. */
export class MemberPool {
  /** A second batch waits at each thread, so that it does not idle while this one writes to the disk. */
  readonly lanes: number;
  readonly #pool: Piscina<MemberTask, Batch>;

  constructor(threads = availableParallelism()) {
    this.lanes = 2 * threads;
    this.#pool = createPool({
      filename: workerPath('campaign/memberWorker'),
      minThreads: threads,
      maxThreads: threads,
      concurrentTasksPerWorker: 2,
      // Left alone, each thread's heap swells with garbage in a long campaign. Histories lie outside it, in typed arrays.
      resourceLimits: { maxYoungGenerationSizeMb: 12, maxOldGenerationSizeMb: 500 },
    });
  }

  async fly(task: MemberTask): Promise<Batch> {
    try {
      return await this.#pool.run(task);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
      throw new InputError('A run ran out of memory. Shorten it, or record it less often');
    }
  }

  close(): Promise<void> {
    return this.#pool.destroy();
  }
}
