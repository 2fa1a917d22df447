import { app, dialog, type BrowserWindow } from 'electron';
import { join } from 'node:path';
import { InputError } from '../../src-core/input/InputError.ts';
import { makeFolder } from '../files/makeFolder.ts';
import { RENDERER_FOLDER } from '../installation.ts';
import { UserSettings } from '../workbench/UserSettings.ts';
import { Workbench } from '../workbench/Workbench.ts';
import type { DesktopServices } from '../workbench/WorkbenchContext.ts';
import { registerAppScheme, serveAppScheme } from './appScheme.ts';
import { choosePath } from './choosePath.ts';
import { connectWindow } from './connectWindow.ts';
import { createWindow } from './createWindow.ts';
import { projectArgument } from './launchArguments.ts';
import { lockDown } from './lockDown.ts';
import { offerTextMenu } from './offerTextMenu.ts';

interface Desktop {
  readonly window: BrowserWindow;
  readonly workbench: Workbench;
}

const NO_SANDBOX =
  "Slewbench was started without Chromium's sandbox. An AppImage does that by itself where the system forbids the " +
  'sandbox, as Ubuntu 24.04 does. Install the .deb package to run with it.';

/** A file that cannot be opened leaves the user in an untitled project, with the reason. */
function openWorkbench(settings: UserSettings, desktop: DesktopServices, project?: string): Workbench {
  try {
    return new Workbench({ settings, desktop, project });
  } catch (error) {
    if (project === undefined || !(error instanceof InputError)) throw error;
    const workbench = new Workbench({ settings, desktop });
    workbench.session.notify(error.message);
    return workbench;
  }
}

function openDesktop(settings: UserSettings, project?: string): Desktop {
  serveAppScheme(RENDERER_FOLDER);
  lockDown();
  const services: DesktopServices = { choosePath: (request) => choosePath(window, request, workbench.session.folder) };
  const workbench = openWorkbench(settings, services, project);
  const window = createWindow(settings, (message) => workbench.session.notify(message));
  connectWindow(window, workbench);
  offerTextMenu(window);
  workbench.warmUp();
  if (app.commandLine.hasSwitch('no-sandbox')) workbench.session.notify(NO_SANDBOX);
  // There is one window, so closing it quits, on macOS too. Quitting waits until the jobs have stored their work.
  app.on('window-all-closed', () => app.quit());
  app.on('will-quit', (event) => {
    event.preventDefault();
    void workbench.close().finally(() => app.exit());
  });
  return { window, workbench };
}

async function bringForward({ window, workbench }: Desktop, path?: string): Promise<void> {
  if (window.isDestroyed()) return;
  if (window.isMinimized()) window.restore();
  window.focus();
  if (path === undefined) return;
  const reply = await workbench.call('openProject', { path });
  if (!reply.ok) await dialog.showMessageBox(window, { type: 'error', message: reply.failure.message });
}

/** All that must happen before Electron is ready is done before the first `await`. */
export async function startDesktop(): Promise<void> {
  const settings = new UserSettings();
  // Electron refuses a folder that does not exist yet.
  const caches = join(settings.folder, 'electron');
  makeFolder(caches);
  app.setPath('userData', caches);
  const { project: named, refusal } = projectArgument();
  if (refusal) console.error(refusal);
  let project = named;
  // Chromium reorders the arguments that it passes to the first instance, so the path travels as data.
  if (!app.requestSingleInstanceLock({ project })) return app.quit();
  registerAppScheme();

  let desktop: Desktop | undefined = undefined;
  const open = (path?: string): void => {
    if (desktop) void bringForward(desktop, path);
    else project = path ?? project;
  };
  app.on('second-instance', (_event, _argv, _folder, data) => open((data as { project?: string } | null)?.project));
  // macOS gives the file that started us in this way, before we are ready.
  app.on('open-file', (event, path) => {
    event.preventDefault();
    open(path);
  });

  await app.whenReady();
  desktop = openDesktop(settings, project);
  if (refusal) desktop.workbench.session.notify(refusal);
}
