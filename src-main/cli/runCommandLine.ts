import { Command, CommanderError } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { COMMANDS } from './commands.ts';
import { guardInputs } from './guardInputs.ts';
import { EXIT, ignoreClosedPipes, raiseExit, reportError } from './terminal.ts';

const STATUSES = `
Exit status:
  0  The command is done.
  2  The input is wrong.
  3  The command finished, but a plan is not feasible, a requirement is missed or a run failed.
  1  Slewbench has a bug.`;

function buildProgram(): Command {
  const program = new Command('slewbench')
    .description('Schedule, plan, simulate and export small-satellite attitude manoeuvres.')
    .version(manifest.version)
    .enablePositionalOptions()
    .addHelpText('after', STATUSES)
    .hook('preAction', (_, command) => guardInputs(command))
    .exitOverride();
  for (const addCommand of COMMANDS) addCommand(program);
  return program;
}

export function commandNames(): string[] {
  return [...buildProgram().commands.map((command) => command.name()), 'help'];
}

/** Runs the command that the words give, and sets the exit status. */
export async function runCommandLine(words: readonly string[]): Promise<void> {
  ignoreClosedPipes();
  try {
    await buildProgram().parseAsync(words, { from: 'user' });
  } catch (error) {
    // Commander has already said what is wrong.
    if (error instanceof CommanderError) raiseExit(error.exitCode === 0 ? EXIT.done : EXIT.badInput);
    else reportError(error);
  }
}
