import { isDeepStrictEqual } from 'node:util';
import type { MemberOutcome } from '../../src-core/campaign/Member.ts';
import { formatProblem, InputError } from '../../src-core/input/InputError.ts';
import { firstDifference } from '../../src-core/run/firstDifference.ts';
import type { HistoryRun, RunInfo } from '../../src-core/run/Run.ts';
import { withSchedule } from '../../src-core/schedule/Schedule.ts';
import { CampaignStore } from '../campaign/CampaignStore.ts';
import { MemoryLedger } from '../campaign/MemoryLedger.ts';
import { runCampaign } from '../campaign/runCampaign.ts';
import { VERSION } from '../installation.ts';
import { isJobRun, type JobKind, type Progress } from '../jobs/Job.ts';
import { JobRunner, type JobOptions } from '../jobs/JobRunner.ts';
import type { CodeFiles } from '../jobs/loadFlightCode.ts';
import { planFlownBy } from '../storage/planFlownBy.ts';
import type { ProjectFile } from '../storage/ProjectFile.ts';
import { withProject } from '../storage/withProject.ts';
import { chosenCode, type ChosenCode } from './chosenCode.ts';
import { chosenRunIds } from './chosenRunIds.ts';
import { ProgressLine } from './ProgressLine.ts';
import { blaming, EXIT, MARKS, printJson, printLine, raiseExit, warn } from './terminal.ts';

export interface RerunOptions extends CodeFiles {
  readonly run?: number[];
  readonly all?: boolean;
  readonly json?: boolean;
}

interface RepeatOptions extends JobOptions {
  readonly code?: ChosenCode;
}

async function runDifference(
  project: ProjectFile,
  run: HistoryRun<JobKind>,
  runner: JobRunner,
  { code, ...options }: RepeatOptions,
): Promise<string | undefined> {
  const planning = run.kind === 'plan' && { shortest: run.summary.shortest, stopAt: run.result.stoppedAt };
  // A plan that was cut short may have been of a schedule under repair, so that very schedule is planned.
  const document =
    run.kind === 'plan' && run.result.stoppedAt !== null ? withSchedule(run.scenario, run.summary) : run.scenario;
  const log = run.kind === 'estimate' ? run.result.history : undefined;
  const job = { kind: run.kind, document, log, code: code?.files, plan: planFlownBy(project, run), ...planning };
  const { result } = await runner.run(job, options);
  const difference = firstDifference(run.result, result);
  if (difference && run.productVersion === VERSION) {
    // One of these says so if the run was flown with the user's own code.
    const repeated = new Set(result.warnings.map(formatProblem));
    for (const warning of run.result.warnings.map(formatProblem))
      if (!repeated.has(warning)) warn(warning, `the stored run ${run.id}`);
  }
  return difference;
}

/** Of an unfinished campaign, only the runs that it has are compared. */
async function campaignDifference(
  store: CampaignStore,
  { code, ...options }: RepeatOptions,
): Promise<string | undefined> {
  const campaign = store.campaign();
  if (campaign.ownCode && !code)
    throw new InputError(`It was flown with ${campaign.ownCode}. Give the same --controller and --estimator.`);
  const ledger = new MemoryLedger();
  await runCampaign(campaign, ledger, { ...options, code: campaign.ownCode ? code?.files : undefined });
  const again = new Map(ledger.outcomes().map((outcome) => [outcome.member, outcome]));
  // A campaign from before the verdict has none to compare.
  const differing = store
    .outcomes()
    .filter((outcome) =>
      Object.entries(outcome).some(
        ([key, value]) => !isDeepStrictEqual(value, again.get(outcome.member)?.[key as keyof MemberOutcome]),
      ),
    );
  if (differing.length === 0) return undefined;
  return `the drawn values or figures differ in ${differing.length} of its runs, first in run ${differing[0].member}`;
}

const isRepeatable = (run: RunInfo): boolean => isJobRun(run) || run.kind === 'campaign';

/** Computes stored runs again from their scenarios, and says of each whether it came out the same. */
export async function rerunStored(path: string, { run: asked, all, json, ...files }: RerunOptions): Promise<void> {
  const code = await chosenCode(files);
  await withProject(path, async (project) => {
    const ids = chosenRunIds(
      project,
      all
        ? project
            .runs()
            .filter(isRepeatable)
            .map(({ id }) => id)
        : asked,
    );
    const runner = new JobRunner({ reusesPieces: false });
    const rerun = async (id: number): Promise<void> => {
      const run = project.run(id);
      const { kind, name, productVersion: version } = run;
      if (!isRepeatable(run)) throw new InputError(`${name} comes from imported data, so it cannot be computed again.`);
      const progress = new ProgressLine(name);
      const options = { code, onProgress: ({ fraction, label }: Progress) => progress.update(fraction, label) };
      const difference = await (
        isJobRun(run)
          ? runDifference(project, run, runner, options)
          : campaignDifference(new CampaignStore(project, id), options)
      ).finally(() => progress.clear());

      if (difference) raiseExit(EXIT.failed);
      if (json) return printJson({ id, kind, name, version, same: !difference, difference: difference ?? null });
      if (!difference) return printLine(`${MARKS.good} Run ${id} (${name}) is the same, bit for bit.`, 'good');
      const cause = version === VERSION ? '' : ` It was made by Slewbench ${version}, and this is ${VERSION}.`;
      printLine(`${MARKS.bad} Run ${id} (${name}) is not the same: ${difference}.${cause}`, 'bad');
    };
    for (const id of ids) await blaming(`run ${id}`, () => rerun(id));
    await runner.close();
  });
}
