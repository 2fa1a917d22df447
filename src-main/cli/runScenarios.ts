import { join, parse, resolve } from 'node:path';
import { historyCsvLines } from '../../src-core/writers/historyCsv.ts';
import { summaryRecord } from '../../src-core/writers/summaryRecord.ts';
import { formatProblem, InputError, type Problem } from '../../src-core/input/InputError.ts';
import type { JsonObject } from '../../src-core/input/json.ts';
import { missesRequirement } from '../../src-core/requirements/Assessment.ts';
import { planOfRun } from '../../src-core/scenario/PlanToFly.ts';
import { refuseToReplaceInput } from '../files/commandInputs.ts';
import { loadScenario } from '../files/loadScenario.ts';
import { scenarioIdFor } from '../files/scenarioIdFor.ts';
import { writeFileSafely } from '../files/writeFileSafely.ts';
import { inOrder } from '../jobs/inOrder.ts';
import type { Progress } from '../jobs/Job.ts';
import type { JobRunner } from '../jobs/JobRunner.ts';
import type { CodeFiles } from '../jobs/loadFlightCode.ts';
import { ProjectFile } from '../storage/ProjectFile.ts';
import { chosenCode } from './chosenCode.ts';
import { chosenPlan, keepPlanIn } from './chosenPlan.ts';
import { interruptible } from './interrupt.ts';
import type { PlanChoice, ResultOptions } from './options.ts';
import { printOutcome, type Outcome } from './printOutcome.ts';
import { ProgressLine } from './ProgressLine.ts';
import { blaming, EXIT, printJson, raiseExit, tell, warn } from './terminal.ts';

export interface ScenarioOptions extends ResultOptions, PlanChoice, CodeFiles {
  readonly shortest?: boolean;
  readonly workers?: number;
}

interface Entry {
  readonly path: string;
  readonly name: string;
  readonly document: JsonObject;
  readonly warnings: readonly Problem[];
}

const csvName = (path: string): string => `${parse(path).name}.csv`;

/** Letter case is ignored, as Windows and macOS ignore it. */
function refuseSharedCsvNames(paths: readonly string[]): void {
  const owners = new Map<string, string>();
  for (const path of paths) {
    const key = csvName(path).toLowerCase();
    const owner = owners.get(key) ?? path;
    if (resolve(owner) !== resolve(path)) {
      throw new InputError(`${owner} and ${path} would both be written to ${csvName(path)}. Run them apart.`);
    }
    owners.set(key, owner);
  }
}

/** All are read before any is run, so that a mistake in the last shows at once. */
async function loadAll(paths: readonly string[]): Promise<Entry[]> {
  const entries: Entry[] = [];
  for (const path of paths) {
    await blaming(path, async () => {
      const { document, scenario, warnings } = await loadScenario(path);
      for (const warning of warnings) warn(warning, path);
      entries.push({ path, name: scenario.name, document, warnings });
    });
  }
  return entries;
}

/** Says how a finished job went, and writes it where the options say. */
async function deliver(
  outcome: Outcome,
  { path, name, document, warnings }: Entry,
  { json, csv }: ScenarioOptions,
  store: (outcome: Outcome, document: JsonObject) => number | undefined,
): Promise<void> {
  const { summary, result, computeMs } = outcome;
  const told = new Set(warnings.map(({ message }) => message));
  const fresh = result.warnings.filter(({ message }) => !told.has(message));
  for (const warning of fresh) warn(warning, path);
  if (!hasSucceeded(outcome)) raiseExit(EXIT.failed);

  if (csv !== undefined) {
    const lines = historyCsvLines(result.history);
    await blaming(path, () => writeFileSafely(join(csv, csvName(path)), lines, { overwrite: true }));
  }
  const id = await blaming(path, () => store(outcome, document));

  if (!json) return printOutcome(name, outcome, id);
  const allWarnings = [...warnings, ...fresh].map(formatProblem);
  printJson({ name, file: path, id, ...summaryRecord(summary), compute_ms: computeMs, warnings: allWarnings });
}

function hasSucceeded({ kind, summary }: Outcome): boolean {
  const { assessment } = summary;
  if (assessment && missesRequirement(assessment)) return false;
  return kind === 'plan' ? summary.feasible : summary.failure === null;
}

/** Plans or simulates the files, one in each of the runner's threads. The results are written in the files' order. */
export async function runScenarios(
  kind: Outcome['kind'],
  paths: readonly string[],
  options: ScenarioOptions,
  runner: JobRunner,
): Promise<void> {
  const { csv, shortest } = options;
  if (csv !== undefined) refuseSharedCsvNames(paths);
  const entries = await loadAll(paths);
  if (entries.length === 0) return;
  const code = (await chosenCode(options))?.files;
  if (csv !== undefined) for (const { path } of entries) refuseToReplaceInput(join(csv, csvName(path)));
  const plan = await chosenPlan(options);

  const project = options.project === undefined ? undefined : ProjectFile.open(options.project, { create: true });
  const store = (outcome: Outcome, document: JsonObject): number | undefined =>
    project?.addRun({
      ...outcome,
      flownPlan: plan && keepPlanIn(project, plan),
      scenarioId: scenarioIdFor(project, document),
    });
  try {
    await interruptible(async (signal) => {
      let delivered = 0;
      const compute = ({ name, document }: Entry, index: number): Promise<Outcome> => {
        const progress = new ProgressLine(name);
        const onProgress = ({ fraction, label }: Progress): void => {
          if (index === delivered) progress.update(fraction, label);
        };
        const job = { kind, document, shortest, code, plan: plan && planOfRun(plan) };
        return runner.run(job, { signal, onProgress }).finally(() => progress.clear());
      };
      const begun = await inOrder(entries, { lanes: runner.threads, signal }, compute, async (outcome, entry) => {
        await blaming(entry.path, async () => deliver(await outcome, entry, options, store));
        delivered++;
      });
      if (begun < entries.length) tell(`${entries.length - begun} of the ${entries.length} scenarios were not run.`);
      if (signal.aborted) raiseExit(EXIT.failed);
    });
  } finally {
    project?.close();
  }
}
