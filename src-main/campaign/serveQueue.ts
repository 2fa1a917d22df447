import { UnrecoverableError, WaitingError, Worker, type Job } from 'bullmq';
import { availableParallelism } from 'node:os';
import { campaignBriefSchema, type CampaignBrief } from '../../src-core/campaign/CampaignBrief.ts';
import { InputError } from '../../src-core/input/InputError.ts';
import { parseScenario } from '../../src-core/scenario/checkScenario.ts';
import { VERSION } from '../installation.ts';
import { describeQueue } from './describeQueue.ts';
import { MemberPool } from './MemberPool.ts';
import {
  BRIEF_IS_GONE,
  briefKey,
  connectRedis,
  fromText,
  ordersSchema,
  QUEUE_NAME,
  toText,
  withinMoments,
  type JobData,
} from './queueProtocol.ts';

export interface QueueService {
  readonly workers?: number;
  /** Ends the service once the batches in hand are done. */
  readonly signal: AbortSignal;
  readonly onNotice: (message: string) => void;
  readonly onFlown?: (runs: number) => void;
}

/**
 * Runs are flown in threads, so this one is always free to renew its locks, and they can be short: the jobs of a
 * worker that is killed go back to the others within about ten seconds.
 */
const RECOVERY = { lockDuration: 5000, stalledInterval: 2000, maxStalledCount: 5 };

/** Flies the batches of any campaign on the queue until it is stopped. Throws InputError at one of another version. */
export async function serveQueue(
  address: string,
  { workers = availableParallelism(), signal, onNotice, onFlown }: QueueService,
): Promise<void> {
  const redis = await connectRedis(address, onNotice);
  const pool = new MemberPool(workers);
  const { promise: stopped, resolve: stop } = Promise.withResolvers<InputError | undefined>();
  let known: { key: string; brief: CampaignBrief } | undefined;
  let refused = false;

  const refuse = async (job: Job<JobData>, token?: string): Promise<never> => {
    const first = !refused;
    refused = true;
    // Paused first, or it would take the job straight back.
    await worker.pause(true);
    if (first) await job.updateProgress({ campaignId: job.data.campaignId, refusedBy: VERSION });
    await job.moveToWait(token);
    stop(new InputError(`This worker is Slewbench ${VERSION}, and was refused by a campaign of ${job.data.version}`));
    throw new WaitingError();
  };

  const fly = async (job: Job<JobData>, token?: string): Promise<void> => {
    const key = briefKey(job.data.campaignId);
    const abandoned = new UnrecoverableError(BRIEF_IS_GONE);
    if ((await redis.exists(key)) === 0) throw abandoned;
    if (job.data.version !== VERSION) await refuse(job, token);
    let brief = known?.key === key ? known.brief : undefined;
    if (!brief) {
      const text = await redis.get(key);
      if (text === null) throw abandoned;
      brief = fromText(text, campaignBriefSchema);
      // The threads take the scenario on trust, so one from the network is checked here.
      parseScenario(brief.scenario);
      known = { key, brief };
    }
    const batch = await pool.fly({ key, brief, orders: fromText(job.data.orders, ordersSchema) });
    await job.updateData({ ...job.data, batch: toText(batch), workerVersion: VERSION });
    onFlown?.(batch.results.length);
  };

  const worker = new Worker<JobData>(QUEUE_NAME, fly, { connection: redis, concurrency: pool.lanes, ...RECOVERY });
  worker.on('error', (error) => redis.status === 'ready' && onNotice(`The queue reports: ${error.message}`));
  const cancel = (): void => stop(undefined);
  signal.addEventListener('abort', cancel);
  try {
    await worker.waitUntilReady().catch((error: Error) => {
      throw new InputError(`The queue at ${describeQueue(address)} cannot be used: ${error.message}`);
    });
    onNotice(`Slewbench ${VERSION} is waiting for runs at ${describeQueue(address)}, with ${workers} threads`);
    const refusal = signal.aborted ? undefined : await stopped;
    if (refusal) throw refusal;
  } finally {
    signal.removeEventListener('abort', cancel);
    await (redis.status === 'ready' ? worker.close() : withinMoments(worker.close(true)));
    await pool.close();
    redis.disconnect();
  }
}
