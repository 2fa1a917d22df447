import type { Command } from 'commander';
import { noteInput, protectInputs } from '../files/commandInputs.ts';

/** The options that name a project. Other files are noted as they are read. */
const PROJECT_OPTIONS = ['project', 'plan'];

/** Keeps a command's outputs off its inputs. The two commands that open the window leave that to its dialogs. */
export function guardInputs(command: Command): void {
  if (!command.parent || command.name() === 'serve') return;
  protectInputs();
  const named = command.name() === 'example' ? [] : command.args;
  for (const path of [...named, ...PROJECT_OPTIONS.map((name) => command.getOptionValue(name))]) {
    if (typeof path === 'string') noteInput(path);
  }
}
