import { Queue, QueueEvents, type Job } from 'bullmq';
import type { Redis } from 'ioredis';
import { randomUUID } from 'node:crypto';
import type { CampaignBrief } from '../../src-core/campaign/CampaignBrief.ts';
import type { MemberOrder } from '../../src-core/campaign/Member.ts';
import { InputError } from '../../src-core/input/InputError.ts';
import { VERSION } from '../installation.ts';
import { describeQueue } from './describeQueue.ts';
import type { Batch, Executor } from './Executor.ts';
import {
  batchSchema,
  BRIEF_IS_GONE,
  briefKey,
  connectRedis,
  fromText,
  QUEUE_NAME,
  refusalSchema,
  toText,
  withinMoments,
  type JobData,
} from './queueProtocol.ts';

const BRIEF_LIFE_S = 30;
const RENEW_MS = 5000;
const TRIES = 3;
/** Bounds what a killed campaign leaves in Redis. A living one removes each job as it reads it. */
const LEFTOVERS = { age: 600, count: 2000 };

/** Spreads a campaign's batches over `slewbench worker` processes, through BullMQ. */
export class QueueExecutor implements Executor {
  readonly lanes = 128;
  readonly #id = randomUUID();
  readonly #brief: string;
  readonly #redis: Redis;
  readonly #queue: Queue<JobData>;
  readonly #events: QueueEvents;
  /** The jobs under way, each with the function that wakes its lane. */
  readonly #pending = new Map<string, () => void>();
  #renewal: NodeJS.Timeout | undefined;
  #jobCount = 0;
  #answered = false;

  private constructor(redis: Redis, brief: CampaignBrief, notify: (message: string) => void) {
    this.#brief = toText(brief);
    this.#redis = redis;
    this.#queue = new Queue(QUEUE_NAME, { connection: redis });
    this.#events = new QueueEvents(QUEUE_NAME, { connection: redis });
    // They repeat the connection's own errors, which it reports and recovers from.
    this.#queue.on('error', () => {});
    this.#events.on('error', () => {});
    this.#events.on('completed', ({ jobId }) => this.#pending.get(jobId)?.());
    this.#events.on('failed', ({ jobId }) => this.#pending.get(jobId)?.());
    this.#events.on('progress', ({ data }) => {
      const refusal = refusalSchema.safeParse(data).data;
      if (refusal?.campaignId !== this.#id) return;
      notify(`A worker of version ${refusal.refusedBy} was refused: this campaign needs ${VERSION}`);
    });
  }

  static async open(address: string, brief: CampaignBrief, notify: (message: string) => void): Promise<QueueExecutor> {
    const executor = new QueueExecutor(await connectRedis(address, notify), brief, notify);
    try {
      await Promise.all([
        executor.#queue.waitUntilReady(),
        executor.#events.waitUntilReady(),
        executor.#publishBrief(),
      ]);
    } catch (error) {
      await executor.close();
      throw new InputError(`The queue at ${describeQueue(address)} cannot be used: ${(error as Error).message}`);
    }
    executor.#renewal = setInterval(() => {
      if (!executor.#answered)
        notify(`No result yet. Is \`slewbench worker --queue ${describeQueue(address)}\` running?`);
      executor.#answered = true;
      executor.#renew().catch(() => {});
    }, RENEW_MS);
    return executor;
  }

  async fly(orders: readonly MemberOrder[]): Promise<Batch> {
    for (let failures = 0; ;) {
      const job = await this.#finishedJob(orders);
      const answer = this.#read(job, orders);
      if (typeof answer !== 'string') return answer;
      // A server that restarts forgets its jobs and the brief. That says nothing against these runs.
      const isForgotten = !job || job.failedReason === BRIEF_IS_GONE;
      if (!isForgotten && ++failures === TRIES)
        throw new InputError(`The queue failed ${TRIES} times to fly run ${orders[0].member}: ${answer}`);
      await this.#publishBrief();
    }
  }

  async close(): Promise<void> {
    clearInterval(this.#renewal);
    const jobIds = [...this.#pending.keys()];
    this.#pending.clear();
    // A job that a worker holds cannot be removed; it ends as a leftover.
    await withinMoments(
      Promise.all([this.#redis.del(briefKey(this.#id)), ...jobIds.map((id) => this.#queue.remove(id))]),
    );
    await withinMoments(Promise.all([this.#events.close(), this.#queue.close()]));
    this.#redis.disconnect();
  }

  #publishBrief(): Promise<unknown> {
    return this.#redis.set(briefKey(this.#id), this.#brief, 'EX', BRIEF_LIFE_S);
  }

  /** Also wakes the lanes whose event was missed, or whose job went with a restarted server. */
  async #renew(): Promise<void> {
    if (this.#redis.status !== 'ready') return;
    if ((await this.#redis.expire(briefKey(this.#id), BRIEF_LIFE_S)) === 0) await this.#publishBrief();
    const wakeIfOver = async ([jobId, wake]: [string, () => void]): Promise<void> => {
      if (['completed', 'failed', 'unknown'].includes(await this.#queue.getJobState(jobId))) wake();
    };
    await Promise.all([...this.#pending].map(wakeIfOver));
  }

  async #finishedJob(orders: readonly MemberOrder[]): Promise<Job<JobData> | undefined> {
    const jobId = `${this.#id}-${this.#jobCount++}`;
    const finished = new Promise<void>((resolve) => this.#pending.set(jobId, resolve));
    const data = { version: VERSION, campaignId: this.#id, orders: toText(orders) };
    await this.#queue.add('runs', data, { jobId, removeOnComplete: LEFTOVERS, removeOnFail: LEFTOVERS });
    await finished;
    this.#answered = true;
    const job = await this.#queue.getJob(jobId);
    await this.#queue.remove(jobId);
    this.#pending.delete(jobId);
    return job;
  }

  /** The batch, or why there is none. */
  #read(job: Job<JobData> | undefined, orders: readonly MemberOrder[]): Batch | string {
    if (job?.data.batch === undefined) return job?.failedReason ?? 'its job was lost';
    if (job.data.workerVersion !== VERSION) return `it was flown by a worker of version ${job.data.workerVersion}`;
    const batch = fromText(job.data.batch, batchSchema);
    const members = (list: readonly MemberOrder[]): string => list.map(({ member }) => member).join();
    return members(batch.results) === members(orders) ? batch : 'the worker answered with other runs';
  }
}
