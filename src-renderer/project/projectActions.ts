import { fileNameOf } from '../../src-core/input/fileNameOf.ts';
import { call } from '../api/client.ts';
import { importFiles } from '../import/importFiles.ts';
import { importProject } from '../import/importProject.ts';
import { useJobsStore } from '../stores/useJobsStore.ts';
import { useProjectStore } from '../stores/useProjectStore.ts';
import { useSavingStore } from '../stores/useSavingStore.ts';
import { confirmAction } from '../ui/questions.ts';
import { notify } from '../ui/toasts.ts';
import { useFilePicker } from '../files/useFilePicker.ts';

const extensions = ['slew'];

/** A named project is saved as it is edited, and an untitled one is kept among the recent ones. */
async function leaveProject(leave: (stopJobs: boolean) => Promise<unknown>): Promise<void> {
  const saving = useSavingStore();
  await saving.retry();
  const unsaved = { title: 'Leave without your last edits?', message: 'They could not be saved.', action: 'Leave' };
  if (saving.hasUnsavedEdits && !(await confirmAction(unsaved))) return;
  const stopJobs = useJobsStore().jobs.length > 0;
  const running = { title: 'Stop the running job?', message: 'Leaving the project stops it.', action: 'Stop' };
  if (!stopJobs || (await confirmAction(running))) await leave(stopJobs);
}

export function newProject(): Promise<void> {
  return leaveProject((stopJobs) => call('newProject', { stopJobs }));
}

export function openProject(path: string): Promise<void> {
  return leaveProject((stopJobs) => call('openProject', { path, stopJobs }));
}

export async function chooseAndOpenProject(): Promise<void> {
  const path = await useFilePicker().chooseToOpen({ title: 'Open project', extensions });
  if (path !== null) await openProject(path);
}

export async function saveProjectAs(): Promise<void> {
  const suggestedName = `${useProjectStore().state.name}.slew`;
  const path = await useFilePicker().chooseToSave({ title: 'Save project as', suggestedName, extensions });
  if (path === null) return;
  await call('saveProjectAs', { path, overwrite: true });
  // Edits that the old file refused go into the new one.
  await useSavingStore().save();
  notify(`Saved ${fileNameOf(path)}. From now on every edit and run goes into it as it happens.`);
}

export async function saveProjectCopy(withRuns: boolean): Promise<void> {
  await useSavingStore().save();
  const suggestedName = `${useProjectStore().state.name} copy.slew`;
  const path = await useFilePicker().chooseToSave({ title: 'Save a copy', suggestedName, extensions });
  if (path === null) return;
  await call('saveProjectCopy', { path, withRuns, overwrite: true });
  notify(`Saved a copy${withRuns ? '' : ' without runs'} as ${fileNameOf(path)}.`);
}

export async function importFromProject(): Promise<void> {
  const path = await useFilePicker().chooseToOpen({ title: 'Import from a project', extensions });
  if (path !== null) await importProject(path);
}

export async function chooseAndImportFile(): Promise<void> {
  const path = await useFilePicker().chooseToOpen({
    title: 'Import a scenario, an orbit, an attitude history or a table',
  });
  if (path !== null) await importFiles([{ name: fileNameOf(path), path, bytes: await call('readFile', { path }) }]);
}
