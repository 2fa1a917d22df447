import { join, parse } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import type { CampaignSummary } from '../../src-core/campaign/CampaignSummary.ts';
import { formatTimeLeft } from '../../src-core/campaign/formatTimeLeft.ts';
import { tabulateMembers } from '../../src-core/campaign/MemberTable.ts';
import { prepareCampaign, type Campaign } from '../../src-core/campaign/prepareCampaign.ts';
import { readConditions } from '../../src-core/readers/readConditions.ts';
import { campaignCsvLines } from '../../src-core/writers/campaignCsv.ts';
import { campaignRecord } from '../../src-core/writers/campaignRecord.ts';
import { formatProblem, type Problem } from '../../src-core/input/InputError.ts';
import { withValueAt, type JsonObject } from '../../src-core/input/json.ts';
import { sameJson } from '../../src-core/input/sameJson.ts';
import type { PlanRun } from '../../src-core/run/Run.ts';
import { parseScenario } from '../../src-core/scenario/checkScenario.ts';
import { planOfRun } from '../../src-core/scenario/PlanToFly.ts';
import { CampaignStore } from '../campaign/CampaignStore.ts';
import { describeQueue } from '../campaign/describeQueue.ts';
import { MemoryLedger } from '../campaign/MemoryLedger.ts';
import type { Placement } from '../campaign/openExecutor.ts';
import { runCampaign, type CampaignProgress } from '../campaign/runCampaign.ts';
import { refuseToReplaceInput } from '../files/commandInputs.ts';
import { loadScenario } from '../files/loadScenario.ts';
import { readInputFile } from '../files/readInputFile.ts';
import { scenarioIdFor } from '../files/scenarioIdFor.ts';
import { writeFileSafely } from '../files/writeFileSafely.ts';
import { VERSION } from '../installation.ts';
import type { CodeFiles } from '../jobs/loadFlightCode.ts';
import { ProjectFile } from '../storage/ProjectFile.ts';
import { chosenCode } from './chosenCode.ts';
import { chosenPlan, keepPlanIn } from './chosenPlan.ts';
import { interruptible } from './interrupt.ts';
import type { PlanChoice, ResultOptions } from './options.ts';
import { printCampaign } from './printCampaign.ts';
import { ProgressLine } from './ProgressLine.ts';
import { blaming, EXIT, printJson, raiseExit, tell, warn } from './terminal.ts';

export interface CampaignCommandOptions extends ResultOptions, PlanChoice, CodeFiles, Omit<Placement, 'code'> {
  readonly runs?: number;
  readonly seed?: number;
  readonly table?: string;
}

const LISTED = 5;

async function withOptions(written: JsonObject, { runs, seed, table }: CampaignCommandOptions): Promise<JsonObject> {
  let document = written;
  const set = (name: string, value: unknown): void =>
    void (document = withValueAt(document, ['campaign', name], value));
  if (table !== undefined) {
    const warnings: Problem[] = [];
    set('table', readConditions(await readInputFile(table), warnings));
    for (const warning of warnings) warn(warning, table);
  }
  if (table !== undefined || runs !== undefined) set('runs', runs);
  if (seed !== undefined) set('seed', seed);
  return document;
}

/** The unfinished campaign of this very scenario, plan and code, or else a new one. */
function storeFor(
  project: ProjectFile,
  written: JsonObject,
  document: JsonObject,
  campaign: Campaign,
  plan?: PlanRun,
): CampaignStore {
  const flownPlan = plan && keepPlanIn(project, plan);
  const asStored: unknown = JSON.parse(JSON.stringify(document));
  for (const run of project.runs().reverse()) {
    if (run.kind !== 'campaign' || run.summary.completed === run.summary.runs) continue;
    if (run.productVersion !== VERSION || run.flownPlan?.id !== flownPlan?.id || !sameJson(run.scenario, asStored))
      continue;
    if (run.summary.ownCode !== campaign.ownCode) continue;
    tell(`Resuming ${run.name}: ${run.summary.completed} of its ${run.summary.runs} runs are done.`);
    return new CampaignStore(project, run.id);
  }
  return CampaignStore.create(project, scenarioIdFor(project, written), document, campaign, flownPlan);
}

function hasSucceeded({ failed, completed, runs, verdict }: CampaignSummary): boolean {
  const missesRequirement = verdict?.criteria.some(
    ({ kind, isBinding, met }) => kind === 'goal' && isBinding && met < completed,
  );
  return failed === 0 && completed === runs && !missesRequirement;
}

export async function runCampaignFile(path: string, options: CampaignCommandOptions): Promise<void> {
  const { json, csv, workers, queue } = options;
  if (queue !== undefined) describeQueue(queue);
  const plan = await chosenPlan(options);
  const code = await chosenCode(options);
  const loaded = await blaming(path, () => loadScenario(path));
  const document = loaded && (await blaming(options.table ?? path, () => withOptions(loaded.document, options)));
  const campaign =
    document &&
    (await blaming(path, () =>
      prepareCampaign(parseScenario(document).scenario, { plan: plan && planOfRun(plan), ownCode: code?.label }),
    ));
  if (!campaign) return;
  const target = csv === undefined ? undefined : join(csv, `${parse(path).name}.csv`);
  if (target !== undefined) refuseToReplaceInput(target);
  const { name } = loaded.scenario;
  const warnings = [...loaded.warnings, ...campaign.warnings];
  for (const warning of warnings) warn(warning, path);

  const project = options.project === undefined ? undefined : ProjectFile.open(options.project, { create: true });
  const progress = new ProgressLine(name);
  // Results wait a moment for each save, which V8 takes as a reason to keep doubling this thread's nursery.
  setFlagsFromString('--semi-space-growth-factor=1');
  try {
    const start = performance.now();
    const store = project && storeFor(project, loaded.document, document, campaign, plan);
    const ledger = store ?? new MemoryLedger();
    const onProgress = (now: CampaignProgress): void =>
      progress.update(now.fraction, now.label + formatTimeLeft(now.remainingMs));
    const onNotice = (message: string): void => warn(message, path);
    const summary = await interruptible((signal) =>
      runCampaign(campaign, ledger, { workers, queue, code: code?.files, signal, onProgress, onNotice }).finally(() =>
        progress.clear(),
      ),
    );
    const computeMs = performance.now() - start;

    const table = tabulateMembers(summary.columns, ledger.outcomes());
    for (const { row, cause } of table.failures.slice(0, LISTED))
      warn(`Run ${table.members[row]} failed: ${cause}`, path);
    if (summary.failed > LISTED) warn(`${summary.failed - LISTED} more runs failed; --csv lists every cause`, path);
    if (summary.completed < summary.runs) {
      tell(store ? 'The same command resumes it.' : 'Give --project to make a campaign that can be resumed.');
    }
    if (!hasSucceeded(summary)) raiseExit(EXIT.failed);
    if (target !== undefined) {
      await blaming(path, () => writeFileSafely(target, campaignCsvLines(table, summary), { overwrite: true }));
    }
    if (!json) return printCampaign(plan ? `${name}, flying ${plan.name}` : name, summary, table);
    const record = { name, file: path, id: store?.runId, ...campaignRecord(summary), compute_ms: computeMs };
    printJson({ ...record, flown_plan: plan?.name ?? null, warnings: warnings.map(formatProblem) });
  } finally {
    project?.close();
  }
}
