import type { Command } from 'commander';
import { InputError } from '../../../src-core/input/InputError.ts';
import { projectToOpen } from '../projectToOpen.ts';
import { tell, warn } from '../terminal.ts';
import { serveUntilStopped } from './serve.ts';

async function openWindow({ args: [first, second], commands }: Command): Promise<void> {
  const names = commands.map((command) => command.name());
  const project = first === undefined ? undefined : projectToOpen(first, names);
  if (second !== undefined)
    throw new InputError(`The window opens one project; "${second}" is not understood. See --help.`);
  const { launchDesktop } = await import('../../desktop/launchDesktop.ts');
  const launch = await launchDesktop(project);
  if (launch.started) return void (process.exitCode = launch.status);
  warn(`${launch.reason}. Serving the same application to a browser instead.`);
  if (launch.remedy) tell(launch.remedy);
  await serveUntilStopped(project);
}

export function addDesktopCommand(program: Command): void {
  program
    .argument('[project]', 'with no command: open the desktop window, on this project file (.slew)')
    .usage('[project] | <command> [options]')
    .helpCommand(true)
    .action(() => openWindow(program))
    .allowExcessArguments();
}
