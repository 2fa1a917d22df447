import { Redis } from 'ioredis';
import { z } from 'zod';
import { pack, unpack } from '../../src-core/api/pack.ts';
import { OUTCOME_IDS } from '../../src-core/campaign/outcomes.ts';
import { SIGNAL_IDS } from '../../src-core/history/signals.ts';
import { InputError } from '../../src-core/input/InputError.ts';
import { describeQueue } from './describeQueue.ts';

// What a campaign and its workers say to each other through Redis.

export const QUEUE_NAME = 'slewbench';

/** A campaign keeps its brief under this key, and renews it while it lives. Jobs whose brief is gone are dropped. */
export const briefKey = (campaignId: string): string => `slewbench:brief:${campaignId}`;

export const BRIEF_IS_GONE = 'its campaign has stopped';

/** Every version must be able to read `version` and `campaignId`, to find that a job is not for it. */
export interface JobData {
  readonly version: string;
  readonly campaignId: string;
  readonly orders: string;
  /**
   * The worker's answer. It is not the job's return value, which BullMQ would copy into its stream of events and keep
   * long after the job is gone.
   */
  readonly batch?: string;
  readonly workerVersion?: string;
}

/** Sent as a job's progress by a worker that hands it back. */
export const refusalSchema = z.object({ campaignId: z.string(), refusedBy: z.string().max(100) });

const numbers = z.array(z.union([z.number(), z.nan()]));
const order = z.object({ member: z.int().nonnegative(), values: numbers });

export const ordersSchema = z.array(order);

export const batchSchema = z.object({
  computeMs: z.number().nonnegative(),
  results: z.array(
    order.extend({
      figures: numbers.length(OUTCOME_IDS.length),
      verdict: numbers,
      failure: z.string().nullable(),
      signals: z.partialRecord(z.enum(SIGNAL_IDS), z.instanceof(Float32Array)),
      warnings: z.array(z.object({ message: z.string(), path: z.array(z.union([z.string(), z.number()])).optional() })),
    }),
  ),
});

/** BullMQ stores JSON, which has no NaN and no typed arrays. */
export function toText(value: unknown): string {
  return Buffer.from(pack(value)).toString('base64');
}

export function fromText<T>(text: string, schema: z.ZodType<T>): T {
  return schema.parse(unpack(Buffer.from(text, 'base64')));
}

const CONNECT_MS = 5000;

/** Fails at once if the server cannot be reached. A connection that is lost later is tried again for as long as it takes. */
export async function connectRedis(address: string, notify: (message: string) => void): Promise<Redis> {
  const name = describeQueue(address);
  // BullMQ's blocking calls need commands to wait out a lost connection.
  const redis = new Redis(address, { lazyConnect: true, maxRetriesPerRequest: null, connectTimeout: CONNECT_MS });
  const { promise: refused, reject } = Promise.withResolvers<never>();
  const timer = setTimeout(() => reject(new Error('it does not answer')), CONNECT_MS);
  redis.on('error', reject);
  try {
    await Promise.race([refused, redis.connect().then(() => redis.ping())]);
  } catch (error) {
    redis.disconnect();
    const { message, code } = error as NodeJS.ErrnoException;
    throw new InputError(`The queue at ${name} cannot be used: ${message || code}`);
  } finally {
    clearTimeout(timer);
  }
  let lost = false;
  redis.on('ready', () => (lost = false));
  redis.on('reconnecting', () => {
    if (!lost) notify(`Lost the connection to ${name}. Trying again`);
    lost = true;
  });
  return redis;
}

/** Tidying up must not hang on a server that has gone. */
export async function withinMoments(work: Promise<unknown>): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  await Promise.race([work.catch(() => {}), new Promise((resolve) => (timer = setTimeout(resolve, 2000)))]);
  clearTimeout(timer);
}
