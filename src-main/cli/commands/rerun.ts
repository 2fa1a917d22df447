import { Option, type Command } from 'commander';
import { idList, withCodeOptions } from '../options.ts';
import type { RerunOptions } from '../rerunStored.ts';

export function addRerunCommand(program: Command): void {
  withCodeOptions(program.command('rerun'))
    .description('compute a stored run again, and check that its numbers are the same, bit for bit')
    .argument('<project>', 'a project file (.slew); it is not changed')
    .option('--run <id>', 'the latest by default; several as in --run 2,5', idList)
    .addOption(new Option('--all', 'every run of the project').conflicts('run'))
    .option('--json', 'print a line of JSON for each run')
    .action(async (path: string, options: RerunOptions) => {
      const { rerunStored } = await import('../rerunStored.ts');
      await rerunStored(path, options);
    });
}
