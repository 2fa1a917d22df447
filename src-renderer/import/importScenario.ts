import type { OrbitFileReference } from '../../src-core/readers/orbitFile.ts';
import { fileNameOf } from '../../src-core/input/fileNameOf.ts';
import { formatProblem } from '../../src-core/input/InputError.ts';
import { call } from '../api/client.ts';
import { addAndShow } from '../actions/scenarioActions.ts';
import { showDialog } from '../ui/dialogs.ts';
import { notify } from '../ui/toasts.ts';
import { useFilePicker } from '../files/useFilePicker.ts';
import { findCompanion, type IncomingFile } from './IncomingFile.ts';
import { readInBackground } from './readInBackground.ts';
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
  reference: OrbitFileReference | undefined,
  batch: readonly IncomingFile[],
): Promise<void> {
  const bytes =
    reference &&
    ((await findCompanion(reference.path, source, batch))?.bytes ?? (await askForOrbitFile(reference.path)));
  if (reference && !bytes) return;
  const read = await readInBackground('scenario', source, reference && bytes && { reference, bytes });
  if (!read) return;
  if (read.errors.length > 0) {
    if (!(await showDialog<true>(RefusalDialog, { name: source.name, problems: read.errors, canGoOn: true }))) return;
  }
  await addAndShow({ name: source.name.replace(/\.\w+$/, ''), ...read.document });
  notify(`Imported the scenario in ${source.name}.`);
  for (const warning of read.warnings) notify(formatProblem(warning), 'warning');
}
