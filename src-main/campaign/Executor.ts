import type { MemberOrder, MemberResult } from '../../src-core/campaign/Member.ts';

export interface Batch {
  readonly results: readonly MemberResult[];
  /** The worker's own time, without the wait for it. */
  readonly computeMs: number;
}

/** The memory behind the retained signals, which is nearly all that results take. */
export function buffersOf(results: readonly MemberResult[]): ArrayBuffer[] {
  return [
    ...new Set(results.flatMap(({ signals }) => Object.values(signals).map(({ buffer }) => buffer as ArrayBuffer))),
  ];
}

/** Flies the runs of one campaign somewhere: in this machine's threads, or through a queue. */
export interface Executor {
  /** How many batches to keep under way. */
  readonly lanes: number;
  fly(orders: readonly MemberOrder[]): Promise<Batch>;
  /** Gives up the batches under way. */
  close(): Promise<void>;
}
