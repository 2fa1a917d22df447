import { app, dialog } from 'electron';
import { runCommandLine } from '../cli/runCommandLine.ts';
import { commandWords } from './launchArguments.ts';
import { startDesktop } from './startDesktop.ts';

const words = commandWords();
if (words) {
  // Electron becomes ready only after this module has finished loading, so a command never gets as far as a window.
  await runCommandLine(words);
  await Promise.all([process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write('', done))));
  app.exit(Number(process.exitCode ?? 0));
} else {
  // For the same reason, this must not be awaited.
  startDesktop().catch((error: Error) => {
    dialog.showErrorBox('Slewbench could not start', error.message);
    app.exit(1);
  });
}
