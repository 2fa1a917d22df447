import { Command, CommanderError } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { COMMANDS } from './commands.ts';
import { guardInputs } from './guardInputs.ts';
import { EXIT, ignoreClosedPipes, raiseExit, reportError } from './terminal.ts';

const STATUSES = `
Exit status:
  0  done
  2  bad input
  3  finished, but a plan is not feasible or a run failed
  1  a bug`;

ignoreClosedPipes();

const program = new Command('slewbench')
  .description('Plan, simulate and export small-satellite attitude manoeuvres.')
  .version(manifest.version)
  .enablePositionalOptions()
  .addHelpText('after', STATUSES)
  .hook('preAction', (_, command) => guardInputs(command))
  .exitOverride();
for (const addCommand of COMMANDS) addCommand(program);

try {
  await program.parseAsync();
} catch (error) {
  // Commander has already said what is wrong.
  if (error instanceof CommanderError) raiseExit(error.exitCode === 0 ? EXIT.done : EXIT.badInput);
  else reportError(error);
}
