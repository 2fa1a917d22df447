import { randomUUID } from 'node:crypto';
import { InputError } from '../../src-core/input/InputError.ts';
import { parsePath, withValueAt, type JsonObject } from '../../src-core/input/json.ts';
import { parseScenario } from '../../src-core/scenario/checkScenario.ts';
import type { Job } from '../jobs/Job.ts';
import type { Handlers, WorkbenchContext } from './WorkbenchContext.ts';

const shown = (value: number): string => String(Number(value.toPrecision(6)));

/** Every value is checked before the first run starts. */
function sweptDocument(document: JsonObject, path: string, value: number): JsonObject {
  const swept = withValueAt(document, parsePath(path), value);
  try {
    parseScenario(swept);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      error.problems.map((problem) => ({ ...problem, message: `${problem.message} (at the value ${shown(value)})` })),
    );
  }
  return swept;
}

type Names = 'plan' | 'simulate' | 'sweep' | 'cancelJob';

export function jobCalls({ session, jobs, runner }: WorkbenchContext): Pick<Handlers, Names> {
  const startOne = (scenarioId: number, job: Omit<Job, 'document'>): { jobId: number } => {
    const { document } = session.project.scenario(scenarioId);
    parseScenario(document);
    const jobId = jobs.start({ kind: job.kind, scenarioId }, async ({ signal, report, stored }) => {
      const result = await runner.run({ ...job, document }, { signal, onProgress: report });
      stored(session.project.addRun({ ...result, scenarioId }));
    });
    return { jobId };
  };

  return {
    plan: ({ scenarioId, shortest }) => startOne(scenarioId, { kind: 'plan', shortest }),
    simulate: ({ scenarioId }) => startOne(scenarioId, { kind: 'simulation' }),
    sweep({ scenarioId, kind, path, values }) {
      const { document } = session.project.scenario(scenarioId);
      const documents = values.map((value) => sweptDocument(document, path, value));
      const group = randomUUID();
      const setting = path.split('.').at(-1);
      const jobId = jobs.start({ kind: 'sweep', scenarioId }, async ({ signal, report, stored }) => {
        const start = performance.now();
        for (const [index, value] of values.entries()) {
          const name = `${setting} = ${shown(value)}`;
          const onProgress = ({ fraction: part }: { fraction: number }): void => {
            const fraction = (index + part) / values.length;
            const remainingMs = index > 0 ? (performance.now() - start) * (1 / fraction - 1) : undefined;
            report({ label: `${index + 1} of ${values.length}: ${name}`, fraction, remainingMs });
          };
          const result = await runner.run({ kind, document: documents[index] }, { signal, onProgress });
          // A run cut short would put a false point on the sweep's curve.
          if (signal.aborted) return;
          stored(session.project.addRun({ ...result, scenarioId, name, sweep: { group, path, value } }));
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
