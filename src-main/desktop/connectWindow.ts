import { dialog, ipcMain, Menu, type BrowserWindow, type IpcMainEvent } from 'electron';
import type { ApiEvent } from '../../src-core/api/events.ts';
import type { Workbench } from '../workbench/Workbench.ts';
import { APP_ADDRESS } from './appScheme.ts';
import { buildMenu, showMenuState } from './buildMenu.ts';
import { CALL_CHANNEL, EVENT_CHANNEL, MENU_CHANNEL } from './channels.ts';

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

/** The page holds back its closing while it has unsaved edits. Electron would obey that without a word. */
function askBeforeLosingEdits(window: BrowserWindow): void {
  window.webContents.on('will-prevent-unload', (event) => {
    const response = dialog.showMessageBoxSync(window, {
      type: 'warning',
      message: 'Your last edits are not saved. Close anyway?',
      detail: 'To keep them, go back and use Save project as.',
      buttons: ['Close and lose them', 'Go back'],
      defaultId: 1,
      cancelId: 1,
      noLink: true,
    });
    if (response === 0) event.preventDefault();
  });
}

/** Carries the window's calls to the workbench, and its events and the native menu's commands back. */
export function connectWindow(window: BrowserWindow, workbench: Workbench): void {
  const contents = window.webContents;
  // The frame is null once it has navigated away.
  const isOurPage = ({ sender, senderFrame }: Pick<IpcMainEvent, 'sender' | 'senderFrame'>): boolean =>
    sender === contents && senderFrame?.parent === null && senderFrame.url.startsWith(APP_ADDRESS);
  const send = (event: ApiEvent): void => {
    if (!contents.isDestroyed() && !contents.isCrashed()) contents.send(EVENT_CHANNEL, event);
  };
  ipcMain.handle(CALL_CHANNEL, (event, name: unknown, argument: unknown) => {
    if (!isOurPage(event)) throw new Error('Only the Slewbench window may call the api');
    return workbench.call(name, argument);
  });
  workbench.listen(send);

  const menu = buildMenu((id) => send({ type: 'command', id }));
  Menu.setApplicationMenu(menu);
  ipcMain.on(MENU_CHANNEL, (event, state: unknown) => isOurPage(event) && showMenuState(menu, state));
  askBeforeClosingOnJobs(window, workbench);
  askBeforeLosingEdits(window);
}
