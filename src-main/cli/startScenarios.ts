import { availableParallelism } from 'node:os';
import type { JobKind } from '../jobs/Job.ts';
import type { ScenarioOptions } from './runScenarios.ts';

/** Starts the first worker thread before anything else is loaded, so that both threads load their code at once. */
export async function startScenarios(kind: JobKind, paths: readonly string[], options: ScenarioOptions): Promise<void> {
  const { JobRunner } = await import('../jobs/JobRunner.ts');
  const runner = new JobRunner({ threads: options.workers ?? availableParallelism() });
  try {
    const { runScenarios } = await import('./runScenarios.ts');
    await runScenarios(kind, paths, options, runner);
  } finally {
    await runner.close();
  }
}
