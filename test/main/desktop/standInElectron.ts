import type { MenuItemConstructorOptions, Rectangle } from 'electron';
import { EventEmitter } from 'node:events';
import { statSync } from 'node:fs';
import { vi } from 'vitest';

/** An event that can be prevented, as Electron's can. */
export function electronEvent(fields = {}) {
  const event = { ...fields, prevented: false, preventDefault: () => void (event.prevented = true) };
  return event;
}

function standInMenu(template: MenuItemConstructorOptions[]) {
  const items = template.flatMap((item) => (item.submenu as MenuItemConstructorOptions[] | undefined) ?? item);
  return { items, popup: vi.fn(), getMenuItemById: (id: string) => items.find((item) => item.id === id) ?? null };
}

/** As much of Electron as the shell uses. It keeps Electron's rules on what must come before and after `ready`. */
export function standInElectron() {
  let isReady = false;
  const when = (ready: boolean, what: string) => {
    if (isReady !== ready) throw new Error(`${what} must be used ${ready ? 'after' : 'before'} the app is ready`);
  };
  const ready = Promise.withResolvers<undefined>();
  const exited = Promise.withResolvers<undefined>();
  const windows: BrowserWindow[] = [];
  const workArea = { x: 0, y: 0, width: 1920, height: 1080 };

  const app = Object.assign(new EventEmitter(), {
    isPackaged: true,
    commandLine: { hasSwitch: (name: string) => process.argv.includes(`--${name}`) },
    setPath: (_name: string, folder: string) => void statSync(folder),
    getPath: () => '/documents',
    requestSingleInstanceLock: vi.fn(() => true),
    whenReady: () => ready.promise,
    exit: vi.fn(() => exited.resolve(undefined)),
    quit() {
      const event = electronEvent();
      app.emit('will-quit', event);
      if (!event.prevented) app.exit();
    },
  });

  class BrowserWindow extends EventEmitter {
    options: Rectangle & { webPreferences: object };
    destroyed = false;
    maximised = false;
    webContents = Object.assign(new EventEmitter(), {
      send: vi.fn((_: string, event: unknown) => structuredClone(event)),
      reload: vi.fn(),
      setWindowOpenHandler: vi.fn(),
      isDestroyed: () => this.destroyed,
      isCrashed: () => false,
    });
    loadURL = vi.fn(async () => undefined);
    focus = vi.fn();
    isDestroyed = () => this.destroyed;
    isMinimized = () => false;
    isMaximized = () => this.maximised;
    maximize = () => (this.maximised = true);
    getNormalBounds = () => ({
      x: this.options.x,
      y: this.options.y,
      width: this.options.width,
      height: this.options.height,
    });

    constructor(options: BrowserWindow['options']) {
      super();
      when(true, 'BrowserWindow');
      this.options = options;
      windows.push(this);
      app.emit('web-contents-created', electronEvent(), this.webContents);
    }

    close() {
      const event = electronEvent();
      this.emit('close', event);
      if (event.prevented) return;
      this.destroyed = true;
      app.emit('window-all-closed');
    }
  }

  const defaultSession = {
    setPermissionRequestHandler: vi.fn(),
    setPermissionCheckHandler: vi.fn(),
    setSpellCheckerEnabled: vi.fn(),
    webRequest: { onBeforeRequest: vi.fn() },
  };

  const electron = {
    app,
    BrowserWindow,
    ipcMain: Object.assign(new EventEmitter(), { handle: vi.fn() }),
    webUtils: { getPathForFile: (file: File) => `/documents/${file.name}` },
    ipcRenderer: Object.assign(new EventEmitter(), { invoke: vi.fn(), send: vi.fn() }),
    contextBridge: { exposeInMainWorld: vi.fn() },
    nativeTheme: { shouldUseDarkColors: false },
    dialog: { showMessageBox: vi.fn(), showMessageBoxSync: vi.fn(), showOpenDialog: vi.fn(), showSaveDialog: vi.fn() },
    Menu: { buildFromTemplate: vi.fn(standInMenu), setApplicationMenu: vi.fn() },
    protocol: {
      registerSchemesAsPrivileged: vi.fn(() => when(false, 'registerSchemesAsPrivileged')),
      handle: vi.fn<(scheme: string, handler: (request: { url: string }) => Promise<Response>) => void>(() =>
        when(true, 'handle'),
      ),
    },
    screen: { getPrimaryDisplay: () => ({ workArea }), getDisplayMatching: () => ({ workArea }) },
    session: {
      get defaultSession() {
        when(true, 'session');
        return defaultSession;
      },
    },
  };
  const becomeReady = () => {
    isReady = true;
    ready.resolve(undefined);
  };
  return { electron, windows, becomeReady, exited: exited.promise };
}
