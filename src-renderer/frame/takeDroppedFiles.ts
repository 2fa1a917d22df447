import { InputError } from '../../src-core/input/InputError.ts';
import { call } from '../api/client.ts';
import { desktop } from '../commands/desktop.ts';
import { useFilePicker } from '../files/useFilePicker.ts';
import { importFiles } from '../import/importFiles.ts';
import { readDropped } from '../import/IncomingFile.ts';
import { openProject } from '../project/projectActions.ts';
import { confirmAction } from '../ui/questions.ts';

const pathOf = (file: File): string | undefined => desktop()?.pathOf(file) || undefined;

/** A browser gives the page a file's bytes but not its place, and a project needs a place to be saved in. */
async function placeCopy(file: File): Promise<string | null> {
  const { name, bytes } = await readDropped(file);
  const agreed = await confirmAction({
    title: `Open a copy of ${name}?`,
    message:
      'A browser does not tell where a dropped file is. Choose where to keep a copy, or use Open project to work in the file itself.',
    action: 'Choose a place',
  });
  if (!agreed) return null;
  const path = await useFilePicker().chooseToSave({
    title: 'Keep the copy',
    suggestedName: name,
    extensions: ['slew'],
  });
  // Never over another file: that could be a project which is open.
  if (path !== null) await call('writeFile', { path, bytes });
  return path;
}

/** Opens a project, and imports anything else. */
export async function takeDroppedFiles(files: readonly File[]): Promise<void> {
  const project = files.find(({ name }) => /\.slew$/i.test(name));
  if (!project) {
    return importFiles(
      await Promise.all(files.map(async (file) => ({ ...(await readDropped(file)), path: pathOf(file) }))),
    );
  }
  if (files.length > 1) throw new InputError(`${project.name} is a project. Drop it alone to open it`);
  const path = pathOf(project) ?? (await placeCopy(project));
  if (path !== null) await openProject(path);
}
