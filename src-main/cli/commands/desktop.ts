import type { Command } from 'commander';
import { closest } from 'fastest-levenshtein';
import { existsSync } from 'node:fs';
import { InputError } from '../../../src-core/input/InputError.ts';
import { warn } from '../terminal.ts';
import { serveUntilStopped } from './serve.ts';

/** With no command the first word is a project, so a misspelt command arrives here. */
function refuseMisspeltCommand(program: Command): void {
  const [first, ...rest] = program.args;
  if (first === undefined) return;
  if (!/[./\\]/.test(first) && !existsSync(first)) {
    const nearest = closest(
      first,
      program.commands.map((command) => command.name()),
    );
    throw new InputError(`"${first}" is neither a command nor a project file. Did you mean "${nearest}"?`);
  }
  if (rest.length > 0)
    throw new InputError(`The window opens one project; "${rest[0]}" is not understood. See --help.`);
}

export function addDesktopCommand(program: Command): void {
  program
    .argument('[project]', 'with no command: open the desktop window, on this project file (.slew)')
    .usage('[project] | <command> [options]')
    .helpCommand(true)
    .action(async (project: string | undefined) => {
      refuseMisspeltCommand(program);
      const { launchDesktop } = await import('../../desktop/launchDesktop.ts');
      const launch = await launchDesktop(project);
      if (launch.started) {
        process.exitCode = launch.status;
      } else {
        warn(`${launch.reason}. Serving the same application to a browser instead.`);
        await serveUntilStopped(project);
      }
    })
    .allowExcessArguments();
}
