import type { Command } from 'commander';
import { interruptible } from '../interrupt.ts';
import { wholeNumber } from '../options.ts';
import { EXIT, printJson, printLine, raiseExit } from '../terminal.ts';

const runNumbers = (text: string, earlier: number[] = []): number[] => [
  ...earlier,
  ...text.split(',').map(wholeNumber(0)),
];

export function addReplayCommand(program: Command): void {
  program
    .command('replay')
    .description('fly runs of a stored campaign again, and add each to the project in full')
    .argument('<project>', 'a project file (.slew)')
    .argument('<runs...>', 'their numbers in the campaign, from 0', runNumbers)
    .option('--campaign <id>', 'its id in `slewbench list` (default: the latest)', wholeNumber(1))
    .option('--json', 'print a line of JSON for each run')
    .action(async (path: string, members: number[], options: { campaign?: number; json?: boolean }) => {
      const { InputError } = await import('../../../src-core/input/InputError.ts');
      const { replayMembers } = await import('../../campaign/replayMembers.ts');
      const { JobRunner } = await import('../../jobs/JobRunner.ts');
      const { ProjectFile } = await import('../../storage/ProjectFile.ts');
      const project = ProjectFile.open(path);
      const runner = new JobRunner();
      try {
        const campaignId = options.campaign ?? project.runs().findLast(({ kind }) => kind === 'campaign')?.id;
        if (campaignId === undefined) throw new InputError('The project has no campaign');
        await interruptible(async (signal) => {
          for await (const { member, runId, same } of replayMembers(project, runner, campaignId, members, { signal })) {
            if (!same) raiseExit(EXIT.failed);
            const likeness = same ? 'the same as in the campaign, bit for bit' : 'NOT the same as in the campaign';
            if (options.json) printJson({ run: member, id: runId, same });
            else printLine(`Run ${member} is stored with id ${runId}: ${likeness}`, same ? undefined : 'bad');
          }
        });
      } finally {
        project.close();
        await runner.close();
      }
    });
}
