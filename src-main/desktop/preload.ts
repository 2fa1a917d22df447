import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { MenuState } from '../../src-core/api/commands.ts';
import type { ApiEvent } from '../../src-core/api/events.ts';
import type { Transport } from '../../src-core/api/Transport.ts';
import { CALL_CHANNEL, EVENT_CHANNEL, MENU_CHANNEL } from './channels.ts';

const transport: Transport = {
  call: (name, argument) => ipcRenderer.invoke(CALL_CHANNEL, name, argument),
  listen(listener) {
    // Electron's own event would hand the page ipcRenderer, so it stays here.
    const forward = (_: unknown, event: ApiEvent): void => listener(event);
    ipcRenderer.on(EVENT_CHANNEL, forward);
    return () => void ipcRenderer.off(EVENT_CHANNEL, forward);
  },
};

contextBridge.exposeInMainWorld('slewbench', transport);
contextBridge.exposeInMainWorld('slewbenchDesktop', {
  showMenuState: (state: MenuState) => ipcRenderer.send(MENU_CHANNEL, state),
  pathOf: (file: File) => webUtils.getPathForFile(file),
});
