import type { Command } from 'commander';
import { wholeNumber, withCodeOptions } from '../options.ts';
import type { ReplayOptions } from '../replayStored.ts';
import { withRunner } from '../withRunner.ts';

const runNumbers = (text: string, earlier: number[] = []): number[] => [
  ...earlier,
  ...text.split(',').map(wholeNumber(0)),
];

export function addReplayCommand(program: Command): void {
  withCodeOptions(program.command('replay'))
    .description('fly runs of a stored campaign again, and add each to the project in full')
    .argument('<project>', 'a project file (.slew)')
    .argument('<runs...>', 'their numbers in the campaign, from 0', runNumbers)
    .option('--campaign <id>', 'its id in `slewbench list` (default: the latest)', wholeNumber(1))
    .option('--json', 'print a line of JSON for each run')
    .action((path: string, members: number[], options: ReplayOptions) =>
      withRunner({}, async (runner) =>
        (await import('../replayStored.ts')).replayStored(path, members, options, runner),
      ),
    );
}
