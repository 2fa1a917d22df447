import { withConditions } from '../../src-core/readers/applyImport.ts';
import { ARRAYS_FILE, MANIFEST_FILE } from '../../src-core/runFolder/RunFolder.ts';
import { fileNameOf } from '../../src-core/input/fileNameOf.ts';
import { formatProblem, InputError, type Problem } from '../../src-core/input/InputError.ts';
import type { ConditionsTable } from '../../src-core/scenario/campaignSchema.ts';
import { call } from '../api/client.ts';
import { countOf } from '../../src-core/math/countOf.ts';
import { useProjectStore } from '../stores/useProjectStore.ts';
import { useViewStore } from '../stores/useViewStore.ts';
import { showDialog } from '../ui/dialogs.ts';
import { notify } from '../ui/toasts.ts';
import { importFlightData } from './importFlightData.ts';
import { importMassProperties, importSites } from './importIntoScenario.ts';
import { importProject } from './importProject.ts';
import { importScenario } from './importScenario.ts';
import { importTelemetry } from './importTelemetry.ts';
import { findCompanion, type IncomingFile } from './IncomingFile.ts';
import type { Found } from './readerWorker.ts';
import { readInBackground } from './readInBackground.ts';
import RefusalDialog from './RefusalDialog.vue';

async function importRunFolder(file: IncomingFile, batch: readonly IncomingFile[]): Promise<void> {
  const [manifest, arrays] = await Promise.all(
    [MANIFEST_FILE, ARRAYS_FILE].map((name) => findCompanion(name, file, batch)),
  );
  if (!manifest)
    throw new InputError(`this is a part of a run folder; drop its ${MANIFEST_FILE} and ${ARRAYS_FILE} together`);
  const { id, warnings } = await call('importRunFolder', { manifest: manifest.bytes, arrays: arrays?.bytes });
  useProjectStore().selectRun(id);
  notify('Imported the run and its scenario.');
  for (const warning of warnings) notify(formatProblem(warning), 'warning');
}

export function importConditions(
  name: string,
  { table, warnings }: { table: ConditionsTable; warnings: readonly Problem[] },
): void {
  const project = useProjectStore();
  if (!project.document)
    throw new InputError('this is a table of initial conditions; select the scenario that it is for first');
  project.setDocument(withConditions(project.document, table));
  useViewStore().tab = 'campaign';
  notify(
    `The campaign now takes its conditions from the ${countOf(table.rows.length, 'row')} of ${name}. Undo takes them out again.`,
  );
  for (const warning of warnings) notify(formatProblem(warning), 'warning');
}

async function importRecognised(file: IncomingFile, found: Found, batch: readonly IncomingFile[]): Promise<void> {
  switch (found.kind) {
    case 'scenario':
      return importScenario(file, found.orbitFile, batch);
    case 'flightData':
    case 'unreadTable':
      return importFlightData({ file, found, start: useProjectStore().document?.start, options: {} });
    case 'telemetry':
      return importTelemetry([file]);
    case 'massProperties':
      return importMassProperties(file.name, found.report);
    case 'sites':
      return importSites(file.name, found.sites, found.leftOut);
    case 'conditions':
      return importConditions(file.name, found);
    case 'runFolder':
      return importRunFolder(file, batch);
    case 'project':
      if (file.path === undefined)
        throw new InputError('this is a project; use Open project, or Import from a project');
      return importProject(file.path);
  }
}

/** A refusal is shown under the file's name, and does not stop the other files. */
async function refusing<T>(file: IncomingFile, work: () => T | Promise<T>): Promise<T | undefined> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    await showDialog(RefusalDialog, { name: file.name, problems: error.problems });
    return undefined;
  }
}

/** The files of a batch that come in as a part of this one. */
function partsOf(found: Found): string[] {
  if (found.kind === 'runFolder') return [MANIFEST_FILE, ARRAYS_FILE];
  return found.kind === 'scenario' && found.orbitFile ? [fileNameOf(found.orbitFile.path)] : [];
}

/** The tables of a batch that make one record: all but those of an orbit alone, if any is plainly telemetry. */
async function telemetryAmong(files: readonly IncomingFile[]): Promise<IncomingFile[]> {
  if (files.length < 2) return [];
  const tables: { file: IncomingFile; isTelemetry: boolean }[] = [];
  for (const file of files) {
    // A refusal is shown when the file has its own turn.
    const found = await readInBackground('anyFile', file, useProjectStore().document?.start).catch(() => undefined);
    if (!found || !('reading' in found) || !found.reading || (found.kind === 'flightData' && !found.attitude)) continue;
    const { questions } = found.reading;
    tables.push({
      file,
      isTelemetry:
        found.kind === 'telemetry' || questions.some(({ choice }) => choice === 'rateUnit' || choice === 'wheelUnit'),
    });
  }
  return tables.some(({ isTelemetry }) => isTelemetry) ? tables.map(({ file }) => file) : [];
}

/** Files that were dropped or chosen. JSON goes first, so that what is dropped with a scenario goes into it. */
export async function importFiles(files: readonly IncomingFile[]): Promise<void> {
  const isJson = ({ name }: IncomingFile): boolean => /\.jsonc?$/i.test(name);
  const done = new Set<string>();
  const importEach = async (batch: readonly IncomingFile[]): Promise<void> => {
    for (const file of batch) {
      if (done.has(file.name)) continue;
      await refusing(file, async () => {
        const found = await readInBackground('anyFile', file, useProjectStore().document?.start);
        if (!found) return;
        for (const name of partsOf(found)) done.add(name);
        return importRecognised(file, found, files);
      });
    }
  };
  await importEach(files.filter(isJson));
  const others = files.filter((file) => !isJson(file) && !done.has(file.name));
  const record = await telemetryAmong(others);
  await importEach(others.filter((file) => !record.includes(file)));
  if (record.length > 0) await refusing(record[0], () => importTelemetry(record));
}

export function importText(text: string): Promise<void> {
  return importFiles([{ name: 'Pasted text', bytes: new TextEncoder().encode(text) }]);
}
