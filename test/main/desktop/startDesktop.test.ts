import type { MenuItemConstructorOptions } from 'electron';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { COMMANDS } from '../../../src-core/api/commands.ts';
import { ProjectFile } from '../../../src-main/storage/ProjectFile.ts';
import { UserSettings } from '../../../src-main/workbench/UserSettings.ts';
import { ENDLESS_FLIGHT } from '../sampleScenarios.ts';
import { scratchFolder } from '../scratchFolder.ts';
import { electronEvent, standInElectron } from './standInElectron.ts';

type StandIn = ReturnType<typeof standInElectron>;

function freshElectron(): StandIn {
  const standIn = standInElectron();
  vi.stubEnv('SLEWBENCH_DATA_DIR', scratchFolder());
  vi.resetModules();
  vi.doMock('electron', () => standIn.electron);
  return standIn;
}

async function start({
  folder = scratchFolder(),
  args = [] as string[],
  beforeReady = vi.fn() as (standIn: StandIn) => void,
} = {}) {
  const standIn = freshElectron();
  vi.stubEnv('SLEWBENCH_DATA_DIR', folder);
  vi.spyOn(process, 'argv', 'get').mockReturnValue(['slewbench', ...args]);
  const { startDesktop } = await import('../../../src-main/desktop/startDesktop.ts');
  const started = startDesktop();
  beforeReady(standIn);
  standIn.becomeReady();
  await started;
  const { electron, windows, exited } = standIn;
  onTestFinished(() => (electron.app.quit(), exited));
  const [window] = windows;
  const invoke = electron.ipcMain.handle.mock.calls[0][1];
  const sender = { sender: window.webContents, senderFrame: { parent: null, url: 'app://slewbench/' } };
  const call = async (name: string, argument = {}) => structuredClone(await invoke(sender, name, argument)).value;
  return { ...electron, folder, window, exited, invoke, sender, call };
}

describe('the desktop shell', () => {
  it('opens one sandboxed window that can go nowhere else', async () => {
    const { window, session } = await start();
    expect(window.loadURL).toHaveBeenCalledWith('app://slewbench/');
    expect(window.options.webPreferences).toMatchObject({
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
    });
    expect(window.webContents.setWindowOpenHandler.mock.calls[0][0]()).toEqual({ action: 'deny' });
    const isStopped = (url: string) => {
      const event = electronEvent({ url });
      window.webContents.emit('will-navigate', event);
      return event.prevented;
    };
    expect(['app://slewbench/', 'file:///dropped.json', 'https://site.invalid/'].map(isStopped)).toEqual([
      false,
      true,
      true,
    ]);
    expect(session.defaultSession.setPermissionCheckHandler.mock.calls[0][0](null, 'geolocation')).toBe(false);
  });

  it('answers its own page and no other sender', async () => {
    const { call, invoke, sender, window } = await start();
    expect(await call('getAppState')).toMatchObject({ host: 'desktop' });
    await call('addScenario', { document: {} });
    expect(window.webContents.send.mock.lastCall).toMatchObject(['slewbench:event', { type: 'projectChanged' }]);
    const frames = [null, { parent: {}, url: 'app://slewbench/' }, { parent: null, url: 'app://slewbench.invalid/' }];
    for (const other of [{ sender: {} }, ...frames.map((senderFrame) => ({ senderFrame }))]) {
      expect(() => invoke({ ...sender, ...other }, 'getAppState', {})).toThrow(/Only the Slewbench window/);
    }
  });

  it('opens the file that started it, and later ones, in the same window', async () => {
    const folder = scratchFolder();
    const [a, b, c] = ['a', 'b', 'c'].map((name) => join(folder, `${name}.slew`));
    for (const path of [a, b, c]) ProjectFile.open(path, { create: true }).close();
    const { app, call, window, dialog } = await start({ args: ['--some-switch', a] });
    const openPath = async () => (await call('getAppState')).project.path;
    expect(await openPath()).toBe(a);
    app.emit('second-instance', electronEvent(), [], folder, { project: b });
    expect(await openPath()).toBe(b);
    expect(window.focus).toHaveBeenCalled();
    app.emit('open-file', electronEvent(), join(folder, 'missing.slew'));
    await vi.waitFor(() => expect(dialog.showMessageBox.mock.lastCall?.[1].message).toMatch(/no such file/));

    const mac = await start({ beforeReady: ({ electron }) => void electron.app.emit('open-file', electronEvent(), c) });
    expect((await mac.call('getAppState')).project.path).toBe(c);
  });

  it('starts untitled, with the reason, on a file that is no project', async () => {
    const path = join(scratchFolder(), 'notes.txt');
    writeFileSync(path, 'Some notes');
    const { call } = await start({ args: [path] });
    expect(await call('getAppState')).toMatchObject({
      project: { path: null },
      notices: [expect.stringContaining(path)],
    });
  });

  it('leaves at once when it is the second instance', async () => {
    const { electron, windows, exited } = freshElectron();
    electron.app.requestSingleInstanceLock.mockReturnValue(false);
    await (await import('../../../src-main/desktop/startDesktop.ts')).startDesktop();
    await exited;
    expect(windows).toEqual([]);
  });

  it('opens a file:// address, and makes no project of a stray word', async () => {
    const path = join(scratchFolder(), 'my study.slew');
    const { call } = await start({ args: [pathToFileURL(path).href] });
    expect((await call('getAppState')).project.path).toBe(path);
    vi.spyOn(console, 'error').mockReturnValueOnce();
    expect(await (await start({ args: ['plann'] })).call('getAppState')).toMatchObject({
      project: { path: null },
      notices: [expect.stringContaining('Did you mean "plan"?')],
    });
    expect(existsSync('plann')).toBe(false);
  });

  it('runs a command with no window, and leaves with its status', async () => {
    const { electron, windows } = freshElectron();
    const out = join(scratchFolder(), 'turn.json');
    vi.spyOn(process, 'argv', 'get').mockReturnValue([
      'slewbench',
      '--no-sandbox',
      'example',
      'half-turn',
      '--out',
      out,
    ]);
    await import('../../../src-main/desktop/main.ts');
    expect([existsSync(out), windows, electron.app.exit.mock.calls]).toEqual([true, [], [[0]]]);
  });

  it('says so when it runs without the sandbox', async () => {
    const { call } = await start({ args: ['--no-sandbox'] });
    expect((await call('getAppState')).notices).toEqual([expect.stringContaining("without Chromium's sandbox")]);
  });

  it('has every command in its menu, to be chosen by mouse or by keyboard', async () => {
    const { Menu, window } = await start();
    const menu = Menu.buildFromTemplate.mock.results[0].value;
    const items: MenuItemConstructorOptions[] = menu.items;
    expect(items.flatMap(({ id }) => id ?? []).sort()).toEqual(Object.keys(COMMANDS).sort());
    for (const triggeredByAccelerator of [false, true])
      menu.getMenuItemById('plan').click({}, undefined, { triggeredByAccelerator });
    const sent = ['slewbench:event', { type: 'command', id: 'plan' }];
    expect(window.webContents.send.mock.calls).toEqual([sent, sent]);
  });

  it('greys and ticks its menu as its own page says', async () => {
    const { Menu, ipcMain, sender } = await start();
    const item = Menu.buildFromTemplate.mock.results[0].value.getMenuItemById('toggleLive');
    ipcMain.emit('slewbench:menu', sender, [{ id: 'toggleLive', enabled: false, checked: true }]);
    ipcMain.emit('slewbench:menu', { ...sender, sender: {} }, [{ id: 'toggleLive', enabled: true, checked: false }]);
    ipcMain.emit('slewbench:menu', sender, 'nonsense');
    expect(item).toMatchObject({ type: 'checkbox', enabled: false, checked: true });
  });

  it('has a context menu for text, and for nothing else', async () => {
    const { Menu, window } = await start();
    const offered = (isEditable: boolean, selectionText: string) => {
      Menu.buildFromTemplate.mockClear();
      window.webContents.emit('context-menu', electronEvent(), { isEditable, selectionText, editFlags: {} });
      return Menu.buildFromTemplate.mock.lastCall?.[0].flatMap(({ role }) => role ?? []);
    };
    expect(offered(true, '')).toEqual(['cut', 'copy', 'paste', 'selectAll']);
    expect(offered(false, '0.01°')).toEqual(['copy']);
    expect(offered(false, '')).toBeUndefined();
  });

  it('uses the native dialogs', async () => {
    const { call, dialog } = await start();
    dialog.showOpenDialog.mockResolvedValue({ canceled: true, filePaths: [] });
    dialog.showSaveDialog.mockResolvedValue({ canceled: false, filePath: '/documents/b.slew' });
    const request = { title: 'Save', extensions: ['slew'], suggestedName: '../Mission' };
    expect(await call('choosePath', { ...request, mode: 'open' })).toBeNull();
    expect(await call('choosePath', { ...request, mode: 'save' })).toBe('/documents/b.slew');
    expect(dialog.showSaveDialog.mock.lastCall?.[1].defaultPath).toBe(join('/documents', 'Mission.slew'));
  });

  it('remembers its bounds, and brings them back from a display that has gone', async () => {
    const { window, folder, exited } = await start();
    Object.assign(window.options, { x: 3000, y: 40, width: 1000, height: 2000 });
    window.maximize();
    window.close();
    await exited;
    expect(new UserSettings(folder).read().window).toMatchObject({ x: 3000, maximised: true });
    expect((await start({ folder })).window).toMatchObject({
      maximised: true,
      options: { x: 920, y: 0, width: 1000, height: 1080 },
    });
  });

  it('asks before quitting on a running job, and stores its work', async () => {
    const path = join(scratchFolder(), 'a.slew');
    const { call, window, dialog, exited } = await start({ args: [path] });
    await call('addScenario', { document: ENDLESS_FLIGHT });
    await call('simulate', { scenarioId: 1 });
    const progress = () => (window.webContents.send.mock.lastCall?.[1] as { fraction: number }).fraction;
    await vi.waitFor(() => expect(progress()).toBeGreaterThan(0), 60_000);
    dialog.showMessageBox.mockResolvedValueOnce({ response: 1 }).mockResolvedValueOnce({ response: 0 });
    window.close();
    await call('getAppState');
    expect(window.destroyed).toBe(false);
    window.close();
    await exited;
    const project = ProjectFile.open(path);
    expect(project.runs()).toMatchObject([{ summary: { failure: { kind: 'cancelled' } } }]);
    project.close();
  });

  it('asks before it closes on unsaved edits', async () => {
    const { window, dialog } = await start();
    const closes = (response: number) => {
      dialog.showMessageBoxSync.mockReturnValue(response);
      const event = electronEvent();
      window.webContents.emit('will-prevent-unload', event);
      return event.prevented;
    };
    expect([closes(1), closes(0)]).toEqual([false, true]);
  });

  it('reloads a crashed page, and asks when it crashes again at once', async () => {
    const { call, window, dialog, exited } = await start();
    const crash = () => window.webContents.emit('render-process-gone', electronEvent(), { reason: 'oom' });
    crash();
    await vi.waitFor(() => expect(window.webContents.reload).toHaveBeenCalledOnce());
    expect((await call('getAppState')).notices).toEqual([expect.stringContaining('started again')]);
    dialog.showMessageBox.mockResolvedValue({ response: 0 });
    crash();
    await exited;
    expect(window.webContents.reload).toHaveBeenCalledOnce();
  });

  it('serves the built window, with its policy, and nothing beside it', async () => {
    const { electron, becomeReady } = freshElectron();
    const folder = scratchFolder();
    mkdirSync(join(folder, 'page'));
    for (const name of ['page/index.html', 'page/a b.js', 'private.txt']) writeFileSync(join(folder, name), name);
    becomeReady();
    (await import('../../../src-main/desktop/appScheme.ts')).serveAppScheme(join(folder, 'page'));
    const load = (url: string) => electron.protocol.handle.mock.calls[0][1]({ url });
    const page = await load('app://slewbench/');
    expect(await page.text()).toBe('page/index.html');
    expect(page.headers.get('content-security-policy')).toContain("default-src 'self'");
    expect((await load('app://slewbench/a%20b.js')).headers.get('content-type')).toBe('text/javascript');
    for (const url of ['app://slewbench/..%2Fprivate.txt', 'app://other/index.html', 'app://slewbench/%']) {
      expect((await load(url)).status).toBe(404);
    }
  });

  it('gives the page calls and events, and nothing of Electron', async () => {
    const { contextBridge, ipcRenderer } = freshElectron().electron;
    await import('../../../src-main/desktop/preload.ts');
    const [name, transport] = contextBridge.exposeInMainWorld.mock.calls[0];
    expect([name, Object.keys(transport)]).toEqual(['slewbench', ['call', 'listen']]);
    transport.call('getRun', { id: 1 });
    expect(ipcRenderer.invoke).toHaveBeenCalledWith('slewbench:call', 'getRun', { id: 1 });
    const heard = vi.fn();
    const stop = transport.listen(heard);
    ipcRenderer.emit('slewbench:event', { sender: ipcRenderer }, 'first');
    stop();
    ipcRenderer.emit('slewbench:event', { sender: ipcRenderer }, 'second');
    expect(heard.mock.calls).toEqual([['first']]);
  });
});
