import { app, dialog } from 'electron';
import { startDesktop } from './startDesktop.ts';

// Not awaited: Electron becomes ready only after this module has finished loading.
startDesktop().catch((error: Error) => {
  dialog.showErrorBox('Slewbench could not start', error.message);
  app.exit(1);
});
