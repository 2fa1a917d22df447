import { availableParallelism } from 'node:os';
import type { JobRunner } from '../jobs/JobRunner.ts';

/** Starts the first worker thread before `work` imports anything, so that both threads load their code at once. */
export async function withRunner(
  { workers = availableParallelism() }: { readonly workers?: number },
  work: (runner: JobRunner) => Promise<void>,
): Promise<void> {
  const { JobRunner } = await import('../jobs/JobRunner.ts');
  const runner = new JobRunner({ threads: workers, reusesPieces: false });
  try {
    await work(runner);
  } finally {
    await runner.close();
  }
}
