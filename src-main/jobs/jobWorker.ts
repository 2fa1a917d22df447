import { toFailure } from '../../src-core/api/failure.ts';
import type { Reply } from '../../src-core/api/Transport.ts';
import { InputError } from '../../src-core/input/InputError.ts';
import type { Iteration } from '../../src-core/planner/Plan.ts';
import { computeJob } from './computeJob.ts';
import { CANCEL_ASKED, CANCEL_SEEN, type JobResult, type Progress, type WorkerTask } from './Job.ts';
import { largeBuffersIn } from './largeBuffersIn.ts';
import { moved } from './moved.ts';

const REPORT_MS = 50;

/** Calling it brings this module into a thread ahead of the first job. */
export function load(): void {}

export default async function runJob(task: WorkerTask): Promise<Reply<JobResult>> {
  const { cancelFlag, progressPort } = task;
  let latest: Progress | undefined;
  let iterations: Iteration[] = [];
  let sentAt = -Infinity;
  const send = (): void => {
    if (latest) progressPort.postMessage({ label: latest.label, fraction: latest.fraction, iterations });
    [latest, iterations, sentAt] = [undefined, [], performance.now()];
  };
  try {
    const value = await computeJob(task, {
      now: () => performance.now(),
      cancelled: () => Atomics.compareExchange(cancelFlag, 0, CANCEL_ASKED, CANCEL_SEEN) !== 0,
      report(progress) {
        latest = progress;
        if (progress.iterations) iterations.push(...progress.iterations);
        if (performance.now() - sentAt >= REPORT_MS) send();
      },
    });
    send();
    return moved({ ok: true, value }, largeBuffersIn(value));
  } catch (error) {
    // A bug keeps its stack by being thrown; an InputError would lose its problems.
    if (error instanceof InputError) return { ok: false, failure: toFailure(error) };
    throw error;
  }
}
