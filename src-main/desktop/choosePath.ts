import { app, dialog, type BrowserWindow } from 'electron';
import { basename, extname, join } from 'node:path';
import type { CheckedArgument } from '../workbench/WorkbenchContext.ts';

/** The system's open or save dialog, starting in `folder`. Null if it is cancelled. */
export async function choosePath(
  window: BrowserWindow,
  { mode, title, suggestedName = '', extensions: dotted = [] }: CheckedArgument<'choosePath'>,
  folder = app.getPath('documents'),
): Promise<string | null> {
  // Electron wants them bare, and knows only a last part such as "json" of "schema.json".
  const extensions = dotted.map((extension) => extension.replace(/^.*\./, ''));
  const filters = extensions.length > 0 ? [{ name: extensions.map((name) => `*.${name}`).join(', '), extensions }] : [];
  if (mode === 'open') {
    const { canceled, filePaths } = await dialog.showOpenDialog(window, {
      title,
      defaultPath: folder,
      filters: [...filters, { name: 'All files', extensions: ['*'] }],
      properties: ['openFile'],
    });
    return canceled ? null : filePaths[0];
  }
  // Linux adds no extension itself, so the suggested name carries it.
  const name = basename(suggestedName);
  const ending = name && !extname(name) && extensions.length > 0 ? `.${extensions[0]}` : '';
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    title,
    defaultPath: join(folder, name + ending),
    filters,
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  return canceled ? null : filePath;
}
