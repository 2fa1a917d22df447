import type { Host } from '../../src-core/history/Host.ts';
import type { Problem } from '../../src-core/input/InputError.ts';
import { PieceMemory } from '../../src-core/planner/timeline/PieceMemory.ts';
import type { LegRunner } from '../../src-core/planner/timeline/planLeg.ts';
import { planScenario } from '../../src-core/run/planScenario.ts';
import type { RunResults } from '../../src-core/run/Run.ts';
import { parseScenario } from '../../src-core/scenario/checkScenario.ts';
import type { Scenario } from '../../src-core/scenario/scenarioSchema.ts';
import type { ScenarioPlanOptions } from '../../src-core/scenario/scheduleScenario.ts';
import { simulateScenario } from '../../src-core/scenario/simulateScenario.ts';
import { highsFor } from './highsFor.ts';
import type { Job, JobKind, JobResult, Progress, WorkerTask } from './Job.ts';
import { loadFlightCode } from './loadFlightCode.ts';
import { spreadLegs } from './spreadLegs.ts';

interface Means {
  readonly scenario: Scenario;
  readonly host: Host<Progress>;
  readonly planning: ScenarioPlanOptions;
}

/** Each loads what its kind of job needs, and returns the computation itself, which is what is timed. */
const PREPARATIONS: { [Kind in JobKind]: (job: Job, means: Means) => Promise<() => RunResults[Kind]> } = {
  async plan({ shortest, stopAt }, { scenario, host, planning }) {
    return () => planScenario(scenario, host, { shortest, stopAt, ...planning });
  },
  async simulation(job, { scenario, host, planning }) {
    const options = { plan: job.plan, planning, highs: await highsFor(scenario), code: await loadFlightCode(job.code) };
    return () => simulateScenario(scenario, host, options);
  },
  async estimate({ log: given, code: files }, { scenario, host }) {
    if (!given) throw new Error('An estimate needs a log');
    const [{ estimateScenario }, { readDecoded }, { readSensorLog }, code] = await Promise.all([
      import('../../src-core/scenario/estimateScenario.ts'),
      import('../../src-core/readers/decodeText.ts'),
      import('../../src-core/readers/readSensorLog.ts'),
      loadFlightCode(files),
    ]);
    const textWarnings: Problem[] = [];
    const { log, warnings } =
      given instanceof Uint8Array
        ? readDecoded(given, textWarnings, (text) => readSensorLog(text, scenario))
        : { log: given, warnings: [] };
    return () => {
      const result = estimateScenario(scenario, log, host, { code });
      return { ...result, warnings: [...textWarnings, ...warnings, ...result.warnings] };
    };
  },
};

const pieces = new PieceMemory();

export async function computeJob({ job, cores, reusesPieces }: WorkerTask, host: Host<Progress>): Promise<JobResult> {
  const { scenario } = parseScenario(job.document);
  const legRunnerFor = (planned: Scenario): LegRunner => spreadLegs(planned, cores, () => host.cancelled());
  const planning = { legRunnerFor, planLegs: legRunnerFor(scenario), memory: reusesPieces ? pieces : undefined };
  const compute = await PREPARATIONS[job.kind](job, { scenario, host, planning });
  const start = performance.now();
  const result = compute();
  const computeMs = performance.now() - start;
  return { kind: job.kind, scenario: job.document, computeMs, summary: result.summary, result } as JobResult;
}
