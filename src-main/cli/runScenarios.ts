import { join, parse, resolve } from 'node:path';
import { historyCsvLines } from '../../src-core/writers/historyCsv.ts';
import { summaryRecord } from '../../src-core/writers/summaryRecord.ts';
import { formatProblem, InputError, type Problem } from '../../src-core/input/InputError.ts';
import type { JsonObject } from '../../src-core/input/json.ts';
import { refuseToReplaceInput } from '../files/commandInputs.ts';
import { loadScenario } from '../files/loadScenario.ts';
import { scenarioIdFor } from '../files/scenarioIdFor.ts';
import { writeFileSafely } from '../files/writeFileSafely.ts';
import { JobRunner } from '../jobs/JobRunner.ts';
import { ProjectFile } from '../storage/ProjectFile.ts';
import { interruptible } from './interrupt.ts';
import type { ResultOptions } from './options.ts';
import { printOutcome } from './printOutcome.ts';
import { ProgressLine } from './ProgressLine.ts';
import { blaming, EXIT, printJson, raiseExit, tell, warn } from './terminal.ts';

type Kind = 'plan' | 'simulation';
type Options = ResultOptions & { readonly shortest?: boolean };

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

async function runOne(
  kind: Kind,
  { path, name, document, warnings }: Entry,
  { json, csv, shortest }: Options,
  { runner, project, signal }: { runner: JobRunner; project?: ProjectFile; signal: AbortSignal },
): Promise<void> {
  const progress = new ProgressLine(name);
  const outcome = await runner
    .run({ kind, document, shortest }, { signal, onProgress: (now) => progress.update(now.fraction, now.label) })
    .finally(() => progress.clear());
  const { summary, result, computeMs } = outcome;

  const told = new Set(warnings.map(({ message }) => message));
  const fresh = result.warnings.filter(({ message }) => !told.has(message));
  for (const warning of fresh) warn(warning, path);
  const succeeded = 'feasible' in summary ? summary.feasible && !signal.aborted : summary.failure === null;
  if (!succeeded) raiseExit(EXIT.failed);

  if (csv !== undefined) {
    const lines = historyCsvLines(result.history);
    await blaming(path, () => writeFileSafely(join(csv, csvName(path)), lines, { overwrite: true }));
  }
  const id = await blaming(path, () => project?.addRun({ ...outcome, scenarioId: scenarioIdFor(project, document) }));

  if (!json) return printOutcome(name, outcome, id);
  const allWarnings = [...warnings, ...fresh].map(formatProblem);
  printJson({ name, file: path, id, ...summaryRecord(summary), compute_ms: computeMs, warnings: allWarnings });
}

/** Plans or simulates each file in turn. Each result is written as soon as it exists. */
export async function runScenarios(kind: Kind, paths: readonly string[], options: Options): Promise<void> {
  if (options.csv !== undefined) refuseSharedCsvNames(paths);
  const entries = await loadAll(paths);
  if (entries.length === 0) return;
  const { csv } = options;
  if (csv !== undefined) for (const { path } of entries) refuseToReplaceInput(join(csv, csvName(path)));

  const project = options.project === undefined ? undefined : ProjectFile.open(options.project, { create: true });
  const runner = new JobRunner();
  try {
    await interruptible(async (signal) => {
      for (const [index, entry] of entries.entries()) {
        if (signal.aborted) {
          tell(`${entries.length - index} of the ${entries.length} scenarios were not run.`);
          return raiseExit(EXIT.failed);
        }
        await blaming(entry.path, () => runOne(kind, entry, options, { runner, project, signal }));
      }
    });
  } finally {
    project?.close();
    await runner.close();
  }
}
