import { inlineOrbitFile, orbitFileOf } from '../../src-core/formats/read/orbitFile.ts';
import type { ScenarioFile } from '../../src-core/formats/read/readScenarioText.ts';
import { fileNameOf } from '../../src-core/input/fileNameOf.ts';
import { formatProblem, type Problem } from '../../src-core/input/InputError.ts';
import { placeProblems } from '../../src-core/input/placeProblems.ts';
import { checkScenario } from '../../src-core/scenario/checkScenario.ts';
import { call } from '../api/client.ts';
import { addAndShow } from '../project/scenarioActions.ts';
import { showDialog } from '../ui/dialogs.ts';
import { notify } from '../ui/toasts.ts';
import { useFilePicker } from '../ui/useFilePicker.ts';
import { findCompanion, type IncomingFile } from './IncomingFile.ts';
import RefusalDialog from './RefusalDialog.vue';

async function askForOrbitFile(relativePath: string): Promise<Uint8Array | undefined> {
  const path = await useFilePicker().chooseToOpen({
    title: `Where is the scenario's orbit, ${fileNameOf(relativePath)}?`,
  });
  return path === null ? undefined : call('readFile', { path });
}

/** Adds a scenario, with the data of its orbit's file. One with faults may still be taken in, to be mended here. */
export async function importScenario(
  source: IncomingFile,
  file: ScenarioFile,
  textWarnings: readonly Problem[],
  batch: readonly IncomingFile[],
): Promise<void> {
  let loaded = { document: file.document, warnings: [] as Problem[] };
  const reference = orbitFileOf(file.document);
  if (reference) {
    const bytes =
      (await findCompanion(reference.path, source, batch))?.bytes ?? (await askForOrbitFile(reference.path));
    if (!bytes) return;
    loaded = placeProblems(file.locate, () => inlineOrbitFile(file.document, reference, bytes));
  }
  const { errors } = checkScenario(loaded.document);
  if (errors.length > 0) {
    const props = { name: source.name, problems: errors.map(file.locate), canGoOn: true };
    if (!(await showDialog<true>(RefusalDialog, props))) return;
  }
  await addAndShow({ name: source.name.replace(/\.\w+$/, ''), ...loaded.document });
  notify(`Imported the scenario in ${source.name}.`);
  for (const warning of [...textWarnings, ...loaded.warnings]) notify(formatProblem(warning), 'warning');
}
