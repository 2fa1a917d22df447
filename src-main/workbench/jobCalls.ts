import { randomUUID } from 'node:crypto';
import { basename } from 'node:path';
import { InputError } from '../../src-core/input/InputError.ts';
import { parsePath, withValueAt, type JsonObject } from '../../src-core/input/json.ts';
import { describeSweptValue } from '../../src-core/presentation/plot/describeSweptValue.ts';
import { parseScenario } from '../../src-core/scenario/checkScenario.ts';
import { checkPlanFits } from '../../src-core/scenario/PlanToFly.ts';
import { inOrder } from '../jobs/inOrder.ts';
import type { Job, JobResult, Progress } from '../jobs/Job.ts';
import { storedPlan } from '../storage/planFlownBy.ts';
import type { NewRun } from '../storage/ProjectFile.ts';
import { expandHome } from './expandHome.ts';
import { readOrdinaryFile } from './fileCalls.ts';
import type { Handlers, WorkbenchContext } from './WorkbenchContext.ts';

/** Every value is checked before the first run starts. */
function sweptDocument(document: JsonObject, path: string, value: number): JsonObject {
  const swept = withValueAt(document, parsePath(path), value);
  try {
    parseScenario(swept);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      error.problems.map((problem) => ({
        ...problem,
        message: `${problem.message} (at ${describeSweptValue(document, path, value)})`,
      })),
    );
  }
  return swept;
}

type Names = 'plan' | 'simulate' | 'estimate' | 'sweep' | 'cancelJob';

export function jobCalls({ session, jobs, runner }: WorkbenchContext): Pick<Handlers, Names> {
  const startOne = (
    scenarioId: number,
    job: Omit<Job, 'document'>,
    heading: Pick<NewRun, 'flownPlan' | 'note'> = {},
  ): { jobId: number } => {
    const { document } = session.project.scenario(scenarioId);
    const { scenario } = parseScenario(document);
    if (job.plan) checkPlanFits(scenario, job.plan);
    const jobId = jobs.start({ kind: job.kind, scenarioId }, async ({ signal, report, stored }) => {
      const onProgress = (progress: Progress): void =>
        report({ ...progress, label: heading.flownPlan?.name ?? progress.label });
      const result = await runner.run({ ...job, document }, { signal, onProgress });
      stored(await session.project.addRunInSteps({ ...result, ...heading, scenarioId }));
    });
    return { jobId };
  };

  return {
    plan: ({ scenarioId, shortest }) => startOne(scenarioId, { kind: 'plan', shortest }),
    simulate({ scenarioId, planId }) {
      const stored = planId === undefined ? undefined : storedPlan(session.project, planId);
      return startOne(scenarioId, { kind: 'simulation', plan: stored?.plan }, { flownPlan: stored?.flownPlan });
    },
    async estimate({ scenarioId, path }) {
      const log = await readOrdinaryFile(expandHome(path));
      return startOne(scenarioId, { kind: 'estimate', log }, { note: `From ${basename(path)}` });
    },
    sweep({ scenarioId, kind, path, values }) {
      const { document } = session.project.scenario(scenarioId);
      const documents = values.map((value) => sweptDocument(document, path, value));
      const names = values.map((value) => describeSweptValue(document, path, value));
      const group = randomUUID();
      const jobId = jobs.start({ kind: 'sweep', scenarioId }, async ({ signal, report, stored }) => {
        const start = performance.now();
        const fractions = values.map(() => 0);
        let done = 0;
        const fly = (swept: JsonObject, index: number): Promise<JobResult> => {
          const onProgress = ({ fraction: part }: Progress): void => {
            fractions[index] = part;
            const fraction = fractions.reduce((sum, each) => sum + each) / values.length;
            const remainingMs = done > 0 ? (performance.now() - start) * (1 / fraction - 1) : undefined;
            report({ label: `${done + 1} of ${values.length}: ${names[done]}`, fraction, remainingMs });
          };
          return runner.run({ kind, document: swept }, { signal: stop, onProgress });
        };
        const failed = new AbortController();
        const stop = AbortSignal.any([signal, failed.signal]);
        await inOrder(documents, { lanes: runner.threads, signal }, fly, async (outcome, _, index) => {
          const result = await outcome;
          // A run cut short would put a false point on the sweep's curve.
          if (signal.aborted) return;
          [fractions[index], done] = [1, Math.min(index + 1, values.length - 1)];
          const sweep = { group, path, value: values[index] };
          stored(await session.project.addRunInSteps({ ...result, scenarioId, name: names[index], sweep }));
        }).finally(() => failed.abort());
      });
      return { jobId };
    },
    cancelJob({ jobId }) {
      jobs.cancel(jobId);
      return null;
    },
  };
}
