import { BrowserWindow, dialog, nativeTheme, screen, type Rectangle } from 'electron';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../installation.ts';
import type { UserSettings } from '../workbench/UserSettings.ts';
import { APP_ADDRESS } from './appScheme.ts';

const FIRST_SIZE = { width: 1440, height: 900 };

/** A second crash this soon would only repeat for ever, so the user is asked. */
const CRASH_LOOP_MS = 10_000;

/** The remembered place, moved and shrunk onto a display that is still there. */
function placeOnScreen(saved: Rectangle | undefined): Rectangle {
  const area = (saved ? screen.getDisplayMatching(saved) : screen.getPrimaryDisplay()).workArea;
  const width = Math.min((saved ?? FIRST_SIZE).width, area.width);
  const height = Math.min((saved ?? FIRST_SIZE).height, area.height);
  const within = (wanted: number | undefined, start: number, room: number): number =>
    wanted === undefined ? start + Math.round(room / 2) : Math.min(Math.max(wanted, start), start + room);
  return {
    x: within(saved?.x, area.x, area.width - width),
    y: within(saved?.y, area.y, area.height - height),
    width,
    height,
  };
}

/** The project and the jobs live in the main process, so loading the page again loses nothing. */
function recoverFromCrashes(window: BrowserWindow, notify: (message: string) => void): void {
  let crashedAt = -Infinity;
  window.webContents.on('render-process-gone', async (_, { reason }) => {
    if (reason === 'clean-exit') return;
    const isLoop = performance.now() - crashedAt < CRASH_LOOP_MS;
    crashedAt = performance.now();
    if (isLoop) {
      const { response } = await dialog.showMessageBox(window, {
        type: 'error',
        message: `The window keeps stopping (${reason}).`,
        detail: 'Your project is saved.',
        buttons: ['Quit', 'Try again'],
        cancelId: 0,
      });
      if (response === 0) return window.close();
    }
    notify('The window stopped and was started again. Your project is as you left it.');
    // Loading from within this event can crash Electron itself.
    setImmediate(() => window.isDestroyed() || window.webContents.reload());
  });
}

export function createWindow(settings: UserSettings, notify: (message: string) => void): BrowserWindow {
  const saved = settings.read().window;
  const window = new BrowserWindow({
    ...placeOnScreen(saved),
    minWidth: 960,
    minHeight: 600,
    title: 'Slewbench',
    icon: join(PACKAGE_ROOT, 'resources', 'icon.png'),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#14171c' : '#ffffff',
    webPreferences: {
      preload: join(PACKAGE_ROOT, 'out', 'preload', 'preload.cjs'),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  if (saved?.maximised) window.maximize();
  window.on('close', () =>
    settings.update({ window: { ...window.getNormalBounds(), maximised: window.isMaximized() } }),
  );
  recoverFromCrashes(window, notify);
  window.loadURL(APP_ADDRESS).catch((error) => console.error('The window did not load:', error));
  return window;
}
