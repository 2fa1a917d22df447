import { InputError } from '../../src-core/input/InputError.ts';
import { replayMembers } from '../campaign/replayMembers.ts';
import type { JobRunner } from '../jobs/JobRunner.ts';
import type { CodeFiles } from '../jobs/loadFlightCode.ts';
import { ProjectFile } from '../storage/ProjectFile.ts';
import { chosenCode } from './chosenCode.ts';
import { interruptible } from './interrupt.ts';
import { EXIT, printJson, printLine, raiseExit } from './terminal.ts';

export interface ReplayOptions extends CodeFiles {
  readonly campaign?: number;
  readonly json?: boolean;
}

export async function replayStored(
  path: string,
  members: readonly number[],
  options: ReplayOptions,
  runner: JobRunner,
): Promise<void> {
  const code = await chosenCode(options);
  const project = ProjectFile.open(path);
  try {
    const campaignId = options.campaign ?? project.runs().findLast(({ kind }) => kind === 'campaign')?.id;
    if (campaignId === undefined) throw new InputError('The project has no campaign');
    await interruptible(async (signal) => {
      for await (const { member, runId, same } of replayMembers(project, runner, campaignId, members, {
        signal,
        code,
      })) {
        if (!same) raiseExit(EXIT.failed);
        const likeness = same ? 'the same as in the campaign, bit for bit' : 'NOT the same as in the campaign';
        if (options.json) printJson({ run: member, id: runId, same });
        else printLine(`Run ${member} is stored with id ${runId}: ${likeness}`, same ? undefined : 'bad');
      }
    });
  } finally {
    project.close();
  }
}
