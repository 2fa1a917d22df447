import {
  applyImport,
  croppedChoice,
  startOf,
  withConditions,
  type ImportChoice,
} from '../../src-core/readers/applyImport.ts';
import { checkImport } from '../../src-core/readers/checkImport.ts';
import { chooseOrbit } from '../../src-core/readers/chooseOrbit.ts';
import type { ScenarioFile } from '../../src-core/readers/readScenarioText.ts';
import type { Recognised } from '../../src-core/readers/recogniseFile.ts';
import { jsonText } from '../../src-core/writers/jsonText.ts';
import { InputError, type Problem } from '../../src-core/input/InputError.ts';
import type { JsonObject } from '../../src-core/input/json.ts';
import { importRunFolder, loadRunFolder } from '../files/importRunFolder.ts';
import { completeScenario, readScenarioFile } from '../files/loadScenario.ts';
import { recognisePath } from '../files/recognisePath.ts';
import { scenarioIdFor } from '../files/scenarioIdFor.ts';
import { writeFileSafely } from '../files/writeFileSafely.ts';
import { ProjectFile } from '../storage/ProjectFile.ts';
import { withProject } from '../storage/withProject.ts';
import { describeFlightData } from './describeFlightData.ts';
import { blaming, printJson, printLine, tell, warn } from './terminal.ts';

export interface ImportOptions {
  readonly scenario?: string;
  readonly object?: string;
  readonly moveStart?: boolean;
  readonly follow?: boolean;
  readonly crop?: boolean;
  readonly out?: string;
  readonly overwrite?: boolean;
  readonly project?: string;
  readonly json?: boolean;
}

function checkOptions(paths: readonly string[], options: ImportOptions): void {
  const { scenario, out, project } = options;
  if (scenario === undefined && (options.moveStart || options.follow || options.crop)) {
    throw new InputError('--move-start, --follow and --crop change a scenario; name it with --scenario.');
  }
  if (options.overwrite && out === undefined) throw new InputError('--overwrite needs --out.');
  if (out !== undefined && scenario === undefined && paths.length > 1) {
    throw new InputError('--out takes one scenario; give one file, or --scenario for the files to go into.');
  }
  if (options.json && (scenario ?? out ?? project) !== undefined) {
    throw new InputError('--json only describes files, so it goes without --scenario, --out and --project.');
  }
}

async function addToProject<T>(path: string, add: (project: ProjectFile) => T | Promise<T>): Promise<T> {
  const project = ProjectFile.open(path, { create: true });
  try {
    return await add(project);
  } finally {
    project.close();
  }
}

/** Checks the scenario, then sends it where the options say. Warnings that were `told` are not told again. */
async function deliver(file: ScenarioFile, path: string, options: ImportOptions, told: Problem[] = []): Promise<void> {
  const { document, scenario, warnings } = await completeScenario(file, path);
  for (const warning of warnings) if (!told.some(({ message }) => message === warning.message)) warn(warning, path);
  if (options.out !== undefined) {
    await writeFileSafely(options.out, jsonText(document), { overwrite: options.overwrite ?? false });
    tell(`Wrote ${options.out}.`);
  }
  if (options.project !== undefined) {
    await addToProject(options.project, (project) => scenarioIdFor(project, document));
    tell(`${options.project} has the scenario ${scenario.name}.`);
  }
  if ((options.out ?? options.project) !== undefined) return;
  if (options.scenario !== undefined) process.stdout.write(jsonText(document));
  else if (options.json) printJson({ kind: 'scenario', scenario: document });
  else printLine(`${scenario.name}: a scenario that can be run`, 'strong');
}

async function importAlone(path: string, options: ImportOptions): Promise<void> {
  const found = await recognisePath(path);
  for (const warning of found.warnings) warn(warning, path);
  if (found.kind === 'scenario') return deliver(found.file, path, options);

  if (found.kind === 'flightData' || found.kind === 'conditions') {
    if ((options.out ?? options.project) !== undefined) {
      throw new InputError('this is a part of a scenario; name the scenario that it goes into with --scenario');
    }
    if (found.kind === 'flightData') return describeFlightData(path, found, options);
    const { table } = found;
    if (options.json) return printJson({ kind: 'conditions', table });
    return printLine(`${table.rows.length} rows of conditions for a campaign: ${table.columns.join(', ')}`);
  }

  if (options.project === undefined || options.out !== undefined) {
    const what = found.kind === 'project' ? 'a project' : 'taken for a run folder';
    throw new InputError(`this is ${what}, which goes only into a project; name that with --project`);
  }
  if (found.kind === 'project') {
    const into = options.project;
    await withProject(path, (source) => addToProject(into, (project) => project.importFrom(source)));
    return tell(`Added the scenarios and runs of ${path} to ${into}.`);
  }
  const folder = loadRunFolder(path);
  const { id, warnings } = await addToProject(options.project, (project) => importRunFolder(project, folder));
  for (const warning of warnings) warn(warning, path);
  tell(`Added ${path} to ${options.project} as run ${id}.`);
}

function merge(
  document: JsonObject,
  found: Recognised,
  options: ImportOptions,
): { document: JsonObject; warnings: Problem[] } {
  if (found.kind === 'conditions') return { document: withConditions(document, found.table), warnings: [] };
  if (found.kind !== 'flightData')
    throw new InputError('this is not a part of a scenario; import it without --scenario');
  const { moveStart, follow, object } = options;
  const orbit =
    found.orbits.length > 0 ? chooseOrbit(found.orbits, object, moveStart ? undefined : startOf(document)) : undefined;
  const choice: ImportChoice = { orbit, attitude: found.attitude, moveStart, follow };
  const { errors, warnings } = checkImport(document, choice);
  if (errors.length > 0) {
    throw new InputError(
      moveStart ? errors : [...errors, { message: '--move-start starts the scenario when the data does' }],
    );
  }
  return { document: applyImport(document, options.crop ? croppedChoice(document, choice) : choice), warnings };
}

async function importIntoScenario(
  paths: readonly string[],
  scenarioPath: string,
  options: ImportOptions,
): Promise<void> {
  const told: Problem[] = [];
  const base = await blaming(scenarioPath, () => readScenarioFile(scenarioPath, told));
  if (!base) return;
  for (const warning of told) warn(warning, scenarioPath);
  let { document } = base;
  let hasAttitude = false;
  for (const path of paths) {
    const merged = await blaming(path, async () => {
      const found = await recognisePath(path, startOf(document));
      hasAttitude ||= found.kind === 'flightData' && found.attitude !== undefined;
      const result = merge(document, found, options);
      return { ...result, warnings: [...found.warnings, ...result.warnings] };
    });
    if (!merged) return;
    for (const warning of merged.warnings) warn(warning, path);
    told.push(...merged.warnings);
    document = merged.document;
  }
  if (options.follow && !hasAttitude) throw new InputError('--follow needs a file with an attitude history.');
  await blaming(scenarioPath, () => deliver({ ...base, document }, scenarioPath, options, told));
}

export async function importFiles(paths: readonly string[], options: ImportOptions): Promise<void> {
  checkOptions(paths, options);
  if (options.scenario !== undefined) return importIntoScenario(paths, options.scenario, options);
  for (const path of paths) await blaming(path, () => importAlone(path, options));
}
