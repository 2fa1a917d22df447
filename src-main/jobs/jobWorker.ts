import { toFailure } from '../../src-core/api/failure.ts';
import type { Reply } from '../../src-core/api/Transport.ts';
import type { Host } from '../../src-core/history/Host.ts';
import { InputError } from '../../src-core/input/InputError.ts';
import type { Iteration } from '../../src-core/planner/Plan.ts';
import { PieceMemory } from '../../src-core/planner/timeline/PieceMemory.ts';
import type { LegRunner } from '../../src-core/planner/timeline/planLeg.ts';
import type { Scenario } from '../../src-core/scenario/scenarioSchema.ts';
import type { ScenarioPlanOptions } from '../../src-core/scenario/scheduleScenario.ts';
import { parseScenario } from '../../src-core/scenario/checkScenario.ts';
import { planScenario } from '../../src-core/run/planScenario.ts';
import { simulateScenario } from '../../src-core/scenario/simulateScenario.ts';
import { highsFor } from './highsFor.ts';
import { CANCEL_ASKED, CANCEL_SEEN, type JobResult, type Progress, type WorkerTask } from './Job.ts';
import { largeBuffersIn } from './largeBuffersIn.ts';
import { loadFlightCode } from './loadFlightCode.ts';
import { moved } from './moved.ts';
import { spreadLegs } from './spreadLegs.ts';

const REPORT_MS = 50;

const pieces = new PieceMemory();

async function compute({ job, cores, reusesPieces }: WorkerTask, host: Host<Progress>): Promise<JobResult> {
  const { kind, document, shortest, stopAt, plan } = job;
  const { scenario } = parseScenario(document);
  const highs = kind === 'simulation' ? await highsFor(scenario) : undefined;
  const code = await loadFlightCode(job.code);
  const legRunnerFor = (planned: Scenario): LegRunner => spreadLegs(planned, cores, () => host.cancelled());
  const planning: ScenarioPlanOptions = {
    legRunnerFor,
    planLegs: legRunnerFor(scenario),
    memory: reusesPieces ? pieces : undefined,
  };
  const start = performance.now();
  const finished = <Result extends { summary: unknown }>(
    result: Result,
  ): Pick<JobResult, 'scenario' | 'computeMs'> & { result: Result; summary: Result['summary'] } => ({
    scenario: document,
    computeMs: performance.now() - start,
    result,
    summary: result.summary,
  });
  return kind === 'plan'
    ? { kind, ...finished(planScenario(scenario, host, { shortest, stopAt, ...planning })) }
    : { kind, ...finished(simulateScenario(scenario, host, { highs, plan, planning, code })) };
}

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
    const value = await compute(task, {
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
