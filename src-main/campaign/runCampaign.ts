import type { CampaignSummary } from '../../src-core/campaign/CampaignSummary.ts';
import type { MemberOutcome, MemberResult } from '../../src-core/campaign/Member.ts';
import type { Campaign } from '../../src-core/campaign/prepareCampaign.ts';
import { Tally } from '../../src-core/campaign/Tally.ts';
import { formatProblem } from '../../src-core/input/InputError.ts';
import { clamp } from '../../src-core/math/units.ts';
import { buffersOf, type Executor } from './Executor.ts';
import { openExecutor, type Placement } from './openExecutor.ts';

/** Where a campaign's results go. */
export interface Ledger {
  /** Those of earlier sittings. */
  outcomes(): Iterable<MemberOutcome>;
  /** Keeps all of them or none. `elapsedMs` is the time since the last call. The signals do not outlive the call. */
  add(results: readonly MemberResult[], summary: CampaignSummary, elapsedMs: number): void;
}

export interface CampaignProgress {
  readonly label: string;
  readonly fraction: number;
  readonly remainingMs?: number;
}

export interface CampaignOptions extends Placement {
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: CampaignProgress) => void;
  /** Warnings from the runs, each once, and news of the queue. */
  readonly onNotice?: (message: string) => void;
}

/** Long enough to make the cost of a message small, short enough that cancelling loses little. */
const BATCH_MS = 200;
const MAX_BATCH = 100;
/** Each save waits for the disk, so results are gathered for this long. It is the most that a crash can lose. */
const SAVE_MS = 400;

/** Flies the runs that the ledger lacks. Cancelled or failing, it still saves what has arrived. */
export async function runCampaign(
  campaign: Campaign,
  ledger: Ledger,
  { signal, onProgress, onNotice = () => {}, ...placement }: CampaignOptions = {},
): Promise<CampaignSummary> {
  const tally = new Tally(campaign);
  for (const outcome of ledger.outcomes()) tally.add(outcome);
  const waiting = tally.missing();
  if (waiting.length === 0 || signal?.aborted) return tally.summary();

  let unsaved: MemberResult[] = [];
  let savedAt = performance.now();
  const save = (): void => {
    const [results, since] = [unsaved, savedAt];
    [unsaved, savedAt] = [[], performance.now()];
    ledger.add(results, tally.summary(), savedAt - since);
    // Left to the garbage collector, tens of megabytes of stored signals would pile up.
    for (const buffer of buffersOf(results)) buffer.transfer(0);
  };

  // The first batch includes starting the workers, so the pace is measured from its end.
  let pace: { at: number; completed: number } | undefined;
  const report = (): void => {
    const { completed, failed } = tally;
    const measured = pace && completed > pace.completed && (performance.now() - pace.at) / (completed - pace.completed);
    onProgress?.({
      label: `${completed} of ${campaign.runs} runs${failed > 0 ? `, ${failed} failed` : ''}`,
      fraction: completed / campaign.runs,
      remainingMs: measured ? measured * (campaign.runs - completed) : undefined,
    });
  };

  const told = new Set<string>();
  const accept = (result: MemberResult): void => {
    if (!tally.add(result)) return;
    unsaved.push(result);
    for (const text of result.warnings.map(formatProblem)) {
      // A warning carries its run's own numbers; the first run to give it stands for the rest.
      const kind = text.replace(/\d[\d.e-]*/g, '');
      if (!told.has(kind)) onNotice(`Run ${result.member}: ${text}`);
      told.add(kind);
    }
  };

  let next = 0;
  let msPerRun = Infinity;
  let ended = false;
  const work = async (executor: Executor): Promise<void> => {
    while (next < waiting.length) {
      // Batches shrink towards the end, so that the workers finish together.
      const fairShare = (waiting.length - next) / executor.lanes;
      const members = waiting.slice(
        next,
        next + Math.ceil(clamp(Math.min(BATCH_MS / msPerRun, fairShare), 1, MAX_BATCH)),
      );
      next += members.length;
      const batch = await executor.fly(members.map((member) => ({ member, values: campaign.valuesOf(member) })));
      if (ended) return;
      msPerRun = batch.computeMs / members.length;
      batch.results.forEach(accept);
      pace ??= { at: performance.now(), completed: tally.completed };
      report();
    }
  };

  report();
  const executor = await openExecutor(campaign, placement, onNotice);
  const { promise: stopped, resolve: stop, reject: fail } = Promise.withResolvers<undefined>();
  const cancel = (): void => stop(undefined);
  const saver = setInterval(() => {
    try {
      if (unsaved.length > 0) save();
    } catch (error) {
      fail(error);
    }
  }, SAVE_MS);
  signal?.addEventListener('abort', cancel);
  try {
    if (!signal?.aborted) {
      await Promise.race([stopped, Promise.all(Array.from({ length: executor.lanes }, () => work(executor)))]);
    }
  } finally {
    ended = true;
    clearInterval(saver);
    signal?.removeEventListener('abort', cancel);
    try {
      if (unsaved.length > 0) save();
    } finally {
      await executor.close();
    }
  }
  return tally.summary();
}
