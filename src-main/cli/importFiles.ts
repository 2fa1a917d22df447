import { startOf } from '../../src-core/readers/applyImport.ts';
import type { ScenarioFile } from '../../src-core/readers/readScenarioText.ts';
import type { Recognised } from '../../src-core/readers/recogniseFile.ts';
import type { TableReading } from '../../src-core/readers/tables/Reading.ts';
import { verdictOf } from '../../src-core/run/verdictOf.ts';
import type { Instant } from '../../src-core/time/Instant.ts';
import { jsonText } from '../../src-core/writers/jsonText.ts';
import { InputError, type Problem } from '../../src-core/input/InputError.ts';
import { importRunFolder, loadRunFolder } from '../files/importRunFolder.ts';
import { importTelemetry } from '../files/importTelemetry.ts';
import { completeScenario, loadScenario, readScenarioFile } from '../files/loadScenario.ts';
import { recognisePath } from '../files/recognisePath.ts';
import { scenarioIdFor } from '../files/scenarioIdFor.ts';
import { writeFileSafely } from '../files/writeFileSafely.ts';
import { ProjectFile } from '../storage/ProjectFile.ts';
import { withProject } from '../storage/withProject.ts';
import { describePart, isPart } from './describePart.ts';
import { mergeIntoScenario, siteDefaultsOf, type ImportOptions } from './mergeIntoScenario.ts';
import { choicesOf, idleOptions, namingOptions } from './readingOptions.ts';
import { readTelemetry } from './readTelemetry.ts';
import { blaming, MARKS, printJson, printLine, tell, warn } from './terminal.ts';

function read(path: string, start: Instant | undefined, options: ImportOptions): Promise<Recognised> {
  return recognisePath(path, start, choicesOf(options)).catch((error: unknown) => {
    throw namingOptions(error);
  });
}

function warnOfIdleOptions(found: readonly Recognised[], options: ImportOptions): void {
  const readings = found.flatMap((file): Pick<TableReading, 'settled'>[] =>
    file.kind === 'massProperties'
      ? [{ settled: { products: '' } }]
      : 'reading' in file && file.reading
        ? [file.reading]
        : [],
  );
  for (const warning of idleOptions(options, readings)) warn(warning);
  const isForSites = Object.values(siteDefaultsOf(options)).some((value) => value !== undefined);
  if (isForSites && !(options.scenario && found.some(({ kind }) => kind === 'sites')))
    warn('The options for sites have no effect, since no list of sites goes into a scenario.');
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

async function importAlone(path: string, found: Recognised, options: ImportOptions): Promise<void> {
  for (const warning of found.warnings) warn(warning, path);
  if (found.kind === 'scenario') return deliver(found.file, path, options);

  if (isPart(found)) {
    if ((options.out ?? options.project) !== undefined) {
      throw new InputError('this is a part of a scenario; name the scenario that it goes into with --scenario');
    }
    return describePart(path, found, options);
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
  const accounts: string[] = [];
  const all: Recognised[] = [];
  for (const path of paths) {
    const found = await blaming(path, () => read(path, startOf(document), options));
    if (!found) return;
    if (found.kind === 'telemetry') return importAsTelemetry(paths, scenarioPath, options);
    const merged = await blaming(path, () => mergeIntoScenario(document, found, options));
    if (!merged) return;
    const warnings = [...found.warnings, ...(merged.warnings ?? [])];
    for (const warning of warnings) warn(warning, path);
    accounts.push(`${path}: ${merged.account}`);
    told.push(...warnings);
    all.push(found);
    document = merged.document;
  }
  if (options.follow && !all.some((found) => found.kind === 'flightData' && found.attitude))
    throw new InputError('--follow needs a file with an attitude history.');
  warnOfIdleOptions(all, options);
  await blaming(scenarioPath, async () => {
    await deliver({ ...base, document }, scenarioPath, options, told);
    for (const account of accounts) tell(account);
  });
}

async function importAsTelemetry(
  paths: readonly string[],
  scenarioPath: string | undefined,
  options: ImportOptions,
): Promise<void> {
  const into = options.project;
  if (scenarioPath === undefined || into === undefined || options.out !== undefined || options.follow || options.crop)
    throw new InputError(
      'Telemetry becomes a run, so it needs --scenario and --project, and goes without --out, --follow and --crop.',
    );
  const loaded = await blaming(scenarioPath, () => loadScenario(scenarioPath));
  const files = loaded && (await readTelemetry(paths, startOf(loaded.document), options));
  if (!files) return;
  await addToProject(into, async (project) => {
    const { id, warnings, leftOut } = await importTelemetry(
      project,
      scenarioIdFor(project, loaded.document),
      files,
      options.moveStart,
    );
    for (const warning of warnings) warn(warning);
    const { tone, text } = verdictOf(project.runInfo(id));
    printLine(`${MARKS[tone]} ${text}`, tone);
    tell(
      `Added the telemetry to ${into} as run ${id}${leftOut.length > 0 ? `, without ${leftOut.join(' and ')}` : ''}.`,
    );
  });
}

export async function importFiles(paths: readonly string[], options: ImportOptions): Promise<void> {
  checkOptions(paths, options);
  if (options.telemetry) return importAsTelemetry(paths, options.scenario, options);
  if (options.scenario !== undefined) return importIntoScenario(paths, options.scenario, options);
  const all: Recognised[] = [];
  for (const path of paths) {
    await blaming(path, async () => {
      all.push(await read(path, undefined, options));
      await importAlone(path, all[all.length - 1], options);
    });
  }
  if (all.length === paths.length) warnOfIdleOptions(all, options);
}
