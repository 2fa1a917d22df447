import { randomUUID } from 'node:crypto';
import { InputError } from '../../src-core/input/InputError.ts';
import { parsePath, withValueAt, type JsonObject } from '../../src-core/input/json.ts';
import { describeSweptValue } from '../../src-core/presentation/plot/describeSweptValue.ts';
import type { FlownPlan } from '../../src-core/run/Run.ts';
import { parseScenario } from '../../src-core/scenario/checkScenario.ts';
import { checkPlanFits } from '../../src-core/scenario/PlanToFly.ts';
import type { Job } from '../jobs/Job.ts';
import { storedPlan } from '../storage/planFlownBy.ts';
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

type Names = 'plan' | 'simulate' | 'sweep' | 'cancelJob';

export function jobCalls({ session, jobs, runner }: WorkbenchContext): Pick<Handlers, Names> {
  const startOne = (scenarioId: number, job: Omit<Job, 'document'>, flownPlan?: FlownPlan): { jobId: number } => {
    const { document } = session.project.scenario(scenarioId);
    const { scenario } = parseScenario(document);
    if (job.plan) checkPlanFits(scenario, job.plan);
    const jobId = jobs.start({ kind: job.kind, scenarioId }, async ({ signal, report, stored }) => {
      const result = await runner.run({ ...job, document }, { signal, onProgress: report });
      stored(await session.project.addRunInSteps({ ...result, scenarioId, flownPlan }));
    });
    return { jobId };
  };

  return {
    plan: ({ scenarioId, shortest }) => startOne(scenarioId, { kind: 'plan', shortest }),
    simulate({ scenarioId, planId }) {
      const stored = planId === undefined ? undefined : storedPlan(session.project, planId);
      return startOne(scenarioId, { kind: 'simulation', plan: stored?.plan }, stored?.flownPlan);
    },
    sweep({ scenarioId, kind, path, values }) {
      const { document } = session.project.scenario(scenarioId);
      const documents = values.map((value) => sweptDocument(document, path, value));
      const group = randomUUID();
      const jobId = jobs.start({ kind: 'sweep', scenarioId }, async ({ signal, report, stored }) => {
        const start = performance.now();
        for (const [index, value] of values.entries()) {
          const name = describeSweptValue(document, path, value);
          const onProgress = ({ fraction: part }: { fraction: number }): void => {
            const fraction = (index + part) / values.length;
            const remainingMs = index > 0 ? (performance.now() - start) * (1 / fraction - 1) : undefined;
            report({ label: `${index + 1} of ${values.length}: ${name}`, fraction, remainingMs });
          };
          const result = await runner.run({ kind, document: documents[index] }, { signal, onProgress });
          // A run cut short would put a false point on the sweep's curve.
          if (signal.aborted) return;
          stored(await session.project.addRunInSteps({ ...result, scenarioId, name, sweep: { group, path, value } }));
        }
      });
      return { jobId };
    },
    cancelJob({ jobId }) {
      jobs.cancel(jobId);
      return null;
    },
  };
}
