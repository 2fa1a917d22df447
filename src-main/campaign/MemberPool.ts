import { availableParallelism } from 'node:os';
import { serialize } from 'node:v8';
import type { Piscina } from 'piscina';
import type { CampaignBrief } from '../../src-core/campaign/CampaignBrief.ts';
import type { MemberOrder } from '../../src-core/campaign/Member.ts';
import { InputError } from '../../src-core/input/InputError.ts';
import { workerPath } from '../installation.ts';
import { createPool } from '../jobs/createPool.ts';
import type { CodeFiles } from '../jobs/loadFlightCode.ts';
import type { Batch } from './Executor.ts';

export interface MemberTask {
  /** Names the brief, so that a thread can keep what it has built from it. */
  readonly key: string;
  readonly brief: CampaignBrief;
  readonly orders: readonly MemberOrder[];
}

/** A brief can hold a day's plan, so the threads share one serialised copy and no batch carries its own. */
export type SharedTask = Omit<MemberTask, 'brief'> & { readonly brief: SharedArrayBuffer };

function share(brief: CampaignBrief): SharedArrayBuffer {
  const bytes = serialize(brief);
  const shared = new SharedArrayBuffer(bytes.length);
  new Uint8Array(shared).set(bytes);
  return shared;
}

/** Worker threads that fly batches of runs. */
export class MemberPool {
  /** A second batch waits at each thread, so that it does not idle while this one writes to the disk. */
  readonly lanes: number;
  readonly #pool: Piscina<SharedTask, Batch>;
  #shared: Omit<SharedTask, 'orders'> | undefined;

  constructor(threads = availableParallelism(), code?: CodeFiles) {
    this.lanes = 2 * threads;
    this.#pool = createPool({
      filename: workerPath('campaign/memberWorker'),
      workerData: code,
      minThreads: threads,
      maxThreads: threads,
      concurrentTasksPerWorker: 2,
      // Left alone, each thread's heap swells with garbage in a long campaign. Histories lie outside it, in typed arrays.
      resourceLimits: { maxYoungGenerationSizeMb: 12, maxOldGenerationSizeMb: 500 },
    });
  }

  async fly({ key, brief, orders }: MemberTask): Promise<Batch> {
    if (this.#shared?.key !== key) this.#shared = { key, brief: share(brief) };
    try {
      return await this.#pool.run({ ...this.#shared, orders });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
      throw new InputError('A run ran out of memory. Shorten it, or record it less often');
    }
  }

  close(): Promise<void> {
    return this.#pool.destroy();
  }
}
