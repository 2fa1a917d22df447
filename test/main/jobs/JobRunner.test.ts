import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { InputError } from '../../../src-core/input/InputError.ts';
import type { Progress } from '../../../src-main/jobs/Job.ts';
import { JobCancelledError, JobRunner } from '../../../src-main/jobs/JobRunner.ts';
import { ENDLESS_FLIGHT, QUICK_SLEW } from '../sampleScenarios.ts';

describe('JobRunner', () => {
  const runner = new JobRunner();
  afterAll(() => runner.close());

  it('plans, and reports every iteration before the result', async () => {
    const reports: Progress[] = [];
    const run = await runner.run({ kind: 'plan', document: QUICK_SLEW }, { onProgress: (p) => reports.push(p) });
    if (run.kind !== 'plan') throw new Error('Not a plan');
    expect(run.summary).toMatchObject({ feasible: true, onTarget: true });
    expect(run.result.iterations.length).toBeGreaterThan(0);
    expect(reports.flatMap(({ iterations }) => iterations)).toEqual(expect.arrayContaining([...run.result.iterations]));
  });

  it('gives a wrong scenario back as an InputError with its field', async () => {
    const error = await runner.run({ kind: 'plan', document: { ...QUICK_SLEW, duration_s: -1 } }).catch((e) => e);
    expect(error).toBeInstanceOf(InputError);
    expect(error.problems[0].path).toEqual(['duration_s']);
  });

  it('keeps what a cancelled job had done', async () => {
    const canceller = new AbortController();
    const options = { signal: canceller.signal, onProgress: () => canceller.abort() };
    const { summary } = await runner.run({ kind: 'simulation', document: ENDLESS_FLIGHT }, options);
    expect(summary).toMatchObject({ failure: { kind: 'cancelled' } });
  });
});

describe('JobRunner with a worker that misbehaves', () => {
  const runner = new JobRunner({ script: join(import.meta.dirname, 'unrulyWorker.ts') });
  const run = (name: string, options = {}) => runner.run({ kind: 'plan', document: { name } }, options);
  afterAll(() => runner.close());

  it('fails only the jobs whose threads crashed', async () => {
    const outcomes = await Promise.allSettled(['exit', 'a', 'throw', 'exit', 'exit', 'b'].map((name) => run(name)));
    const exited = expect.stringContaining('exited with code: 7');
    const told = outcomes.map((outcome) => (outcome.status === 'fulfilled' ? outcome.value : outcome.reason.message));
    expect(told).toEqual([exited, 'a', 'A bug', exited, exited, 'b']);
  });

  it('ends a thread that ignores the cancel, and carries on', async () => {
    const canceller = new AbortController();
    await expect(run('hang', { signal: canceller.signal, onProgress: () => canceller.abort() })).rejects.toThrow(
      JobCancelledError,
    );
    expect(await run('next')).toBe('next');
  });

  it('fails each job, and hangs on none, when the worker cannot be loaded', async () => {
    const broken = new JobRunner({ script: join(import.meta.dirname, 'missingWorker.ts') });
    const attempt = () => broken.run({ kind: 'plan', document: {} });
    const outcomes = await Promise.allSettled([attempt(), attempt(), attempt()]);
    expect(outcomes.map(({ status }) => status)).toEqual(['rejected', 'rejected', 'rejected']);
    await expect(attempt()).rejects.toThrow(/missingWorker/);
    await broken.close();
  });
});
