import { dialog, ipcMain, type BrowserWindow } from 'electron';
import type { Workbench } from '../workbench/Workbench.ts';
import { APP_ADDRESS } from './appScheme.ts';
import { CALL_CHANNEL, EVENT_CHANNEL } from './channels.ts';

function askBeforeClosingOnJobs(window: BrowserWindow, { jobs }: Workbench): void {
  let state: 'open' | 'asking' | 'agreed' = 'open';
  window.on('close', async (event) => {
    if (state === 'agreed' || jobs.count === 0) return;
    event.preventDefault();
    if (state === 'asking') return;
    state = 'asking';
    const { response } = await dialog.showMessageBox(window, {
      type: 'question',
      message: 'A job is still running. Stop it and quit?',
      detail: 'What it has done so far is kept in the project.',
      buttons: ['Stop and quit', 'Keep running'],
      defaultId: 1,
      cancelId: 1,
      noLink: true,
    });
    state = response === 0 ? 'agreed' : 'open';
    if (state === 'agreed') window.close();
  });
}

/** Carries the window's calls to the workbench, and its events back. */
export function connectWindow(window: BrowserWindow, workbench: Workbench): void {
  const contents = window.webContents;
  ipcMain.handle(CALL_CHANNEL, ({ sender, senderFrame }, name: unknown, argument: unknown) => {
    // The frame is null once it has navigated away.
    const isOurPage = sender === contents && senderFrame?.parent === null && senderFrame.url.startsWith(APP_ADDRESS);
    if (!isOurPage) throw new Error('Only the Slewbench window may call the api');
    return workbench.call(name, argument);
  });
  workbench.listen((event) => {
    if (!contents.isDestroyed() && !contents.isCrashed()) contents.send(EVENT_CHANNEL, event);
  });
  askBeforeClosingOnJobs(window, workbench);
}
