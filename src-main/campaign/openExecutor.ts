import { availableParallelism } from 'node:os';
import type { Campaign } from '../../src-core/campaign/prepareCampaign.ts';
import type { CodeFiles } from '../jobs/loadFlightCode.ts';
import type { Executor } from './Executor.ts';
import { MemberPool } from './MemberPool.ts';

export interface Placement {
  /** Threads on this machine; one for each core by default. */
  readonly workers?: number;
  /** The address of a Redis server, through which `slewbench worker` processes fly the runs instead. */
  readonly queue?: string;
  /** The user's own flight software. Only this machine's threads load it: nothing on a queue names code to run. */
  readonly code?: CodeFiles;
}

export async function openExecutor(
  { brief, runs }: Campaign,
  { workers = availableParallelism(), queue, code }: Placement,
  notify: (message: string) => void,
): Promise<Executor> {
  if (queue !== undefined) {
    if (code) throw new Error('Own code cannot be flown through a queue');
    const { QueueExecutor } = await import('./QueueExecutor.ts');
    return QueueExecutor.open(queue, brief, notify);
  }
  const pool = new MemberPool(Math.min(workers, runs), code);
  return { lanes: pool.lanes, fly: (orders) => pool.fly({ key: '', brief, orders }), close: () => pool.close() };
}
