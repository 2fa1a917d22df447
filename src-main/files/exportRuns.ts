import type { Stats } from 'node:fs';
import { stat } from 'node:fs/promises';
import { extname, join, parse } from 'node:path';
import { campaignCsvLines } from '../../src-core/writers/campaignCsv.ts';
import { aemLines, oemLines } from '../../src-core/writers/ccsds.ts';
import { commandTableLines, gainTableLines } from '../../src-core/writers/commandTable.ts';
import { czmlLines } from '../../src-core/writers/czml.ts';
import { whyNotExportable, type ExportFormat } from '../../src-core/writers/exportFormats.ts';
import type { ExportOptions } from '../../src-core/writers/exportOptions.ts';
import { fillBetweenRows } from '../../src-core/writers/fillBetweenRows.ts';
import { historyCsvLines } from '../../src-core/writers/historyCsv.ts';
import { jsonText } from '../../src-core/writers/jsonText.ts';
import { faultOfRun, datedHistoryOf, samplingWarnings } from '../../src-core/writers/datedHistoryOf.ts';
import { withPresentName } from '../../src-core/writers/scenarioNameOf.ts';
import { stkAttitudeLines } from '../../src-core/writers/stkAttitude.ts';
import { gainsAt, historyOnStep } from '../../src-core/writers/onStep.ts';
import { describeUplink, encodeUplink } from '../../src-core/writers/uplink/encodeUplink.ts';
import { fitUplink } from '../../src-core/writers/uplink/fitUplink.ts';
import { InputError, type Problem } from '../../src-core/input/InputError.ts';
import type { HistoryRun, PlanRun, Run } from '../../src-core/run/Run.ts';
import { buildMission } from '../../src-core/scenario/buildMission.ts';
import { parseScenario } from '../../src-core/scenario/checkScenario.ts';
import { scenarioJsonSchema } from '../../src-core/scenario/scenarioSchema.ts';
import { withSchedule, type Scheduled } from '../../src-core/schedule/Schedule.ts';
import { Instant } from '../../src-core/time/Instant.ts';
import { CampaignStore } from '../campaign/CampaignStore.ts';
import type { ProjectFile } from '../storage/ProjectFile.ts';
import { isSameFile } from './isSameFile.ts';
import { refuseToReplaceInput } from './commandInputs.ts';
import { reportOfRuns } from './reportOfRuns.ts';
import { contentsOfRun } from './runContents.ts';
import { saveRunFolder } from './saveRunFolder.ts';
import { writeFileSafely, type FileContent } from './writeFileSafely.ts';

export interface ExportRequest extends ExportOptions {
  readonly runIds: readonly number[];
  readonly format: ExportFormat;
  readonly path: string;
}

interface Output {
  readonly content: FileContent;
  /** A second file, in the same folder. */
  readonly beside?: { readonly path: string; readonly content: FileContent; readonly overwrite?: boolean };
  readonly warnings?: readonly Problem[];
  /** Good news about what was written. */
  readonly note?: string;
}

const SCHEMA_FILE = 'slewbench-scenario.schema.json';

export function gainsPathBeside(commandsPath: string): string {
  const { dir, name } = parse(commandsPath);
  return join(dir, `${name}.gains.csv`);
}

function motionOutput(
  format: 'commands' | 'uplink' | 'aem' | 'oem' | 'stk' | 'czml',
  run: HistoryRun,
  { path, aemVersion, overwriteGains, stepSeconds, toleranceDeg }: ExportRequest,
): Output {
  const { scenario } = parseScenario(withSchedule(run.scenario, run.summary as Scheduled));
  const motion = datedHistoryOf(run, scenario);
  const fault = faultOfRun(run);
  const faults = fault ? [{ message: fault }] : [];
  const warnings = [...faults, ...samplingWarnings(motion, format === 'oem' ? 'orbit' : 'attitude')];
  const mission = buildMission(scenario);
  const { spacecraft, orbit } = mission;
  switch (format) {
    case 'aem':
      return { content: aemLines(fillBetweenRows(motion, orbit), new Date(), aemVersion), warnings };
    case 'oem':
      return { content: oemLines(motion, new Date()), warnings };
    case 'stk':
      return { content: stkAttitudeLines(fillBetweenRows(motion, orbit)), warnings };
    case 'czml': {
      const scene = { axes: spacecraft.axes, earthFixedToInertial: (t: number) => orbit.earthFixedToInertial(t) };
      return { content: czmlLines(fillBetweenRows(motion, orbit), scene), warnings };
    }
    case 'uplink': {
      const uplink = fitUplink(scenario, (run as PlanRun).result, toleranceDeg);
      const { assessment, errors, tolerance } = uplink;
      const isLoose = errors.attitude > tolerance;
      const note = `${describeUplink(uplink)}${isLoose ? '. That is outside the tolerance' : ''}.`;
      const content = encodeUplink(uplink, motion);
      return assessment.passed && !isLoose
        ? { content, note, warnings: faults }
        : { content, warnings: [...faults, { message: note }] };
    }
    case 'commands': {
      const table = stepSeconds ? { ...motion, history: historyOnStep(motion.history, mission, stepSeconds) } : motion;
      const content = commandTableLines(table);
      if (run.kind === 'plan') {
        const gains = gainTableLines(
          table,
          stepSeconds ? gainsAt(run.result.gains, table.history.t) : run.result.gains,
        );
        const beside = { path: gainsPathBeside(path), content: gains, overwrite: overwriteGains };
        return { content, beside, warnings: faults };
      }
      const message = "These are the simulation's commands, as often as it recorded them. Only a plan has gains";
      return { content, warnings: [...faults, { message }] };
    }
  }
}

function outputOf(
  project: ProjectFile,
  format: Exclude<ExportFormat, 'folder'>,
  runs: readonly Run[],
  request: ExportRequest,
): Output {
  const [run] = runs;
  if (format === 'report') return { content: reportOfRuns(project, runs) };
  if (format === 'scenario') {
    const content = jsonText(Object.assign({ $schema: '' }, run.scenario, { $schema: `./${SCHEMA_FILE}` }));
    const path = join(parse(request.path).dir, SCHEMA_FILE);
    return { content, beside: { path, content: jsonText(scenarioJsonSchema()), overwrite: true } };
  }
  if (run.kind === 'campaign')
    return { content: campaignCsvLines(new CampaignStore(project, run.id).members(), run.summary) };
  return format === 'csv' ? { content: historyCsvLines(run.result.history) } : motionOutput(format, run, request);
}

/** What is at a path that is to be written. A project there is refused. */
async function statOfOutput(path: string, project: ProjectFile): Promise<Stats | null> {
  const existing = await stat(path).catch(() => null);
  if (existing && (extname(path) === '.slew' || isSameFile(path, project.path))) {
    throw new InputError(`${path} is a project, which an export never replaces. Choose another name.`);
  }
  refuseToReplaceInput(path);
  return existing;
}

/** Writes stored runs in one of the export formats. Returns every path written, the one asked for first. */
export async function exportRuns(
  project: ProjectFile,
  request: ExportRequest,
): Promise<{ paths: string[]; warnings: Problem[]; note?: string }> {
  const { runIds, format, path, overwrite, compress } = request;
  const obstacle = whyNotExportable(
    format,
    runIds.map((id) => project.runInfo(id)),
  );
  if (obstacle) throw new InputError(`The format "${format}" cannot be used here. ${obstacle}.`);
  const runs = runIds
    .map((id) => project.run(id))
    .map((run) => withPresentName(run, project.scenario(run.scenarioId).document));

  if (format === 'folder') {
    const run = runs[0] as HistoryRun;
    const start = Instant.parse(parseScenario(run.scenario).scenario.start).toIso();
    await saveRunFolder(path, contentsOfRun(run, start), compress);
    return { paths: [path], warnings: [] };
  }

  const { content, beside, note, warnings = [] } = outputOf(project, format, runs, request);
  const existing = await statOfOutput(path, project);
  // A pipe or a device has no folder to put a second file in.
  const second = !existing || existing.isFile() ? beside : undefined;
  if (second && (await statOfOutput(second.path, project)) && !second.overwrite) {
    throw new InputError({ path: ['overwriteGains'], message: `${second.path} already exists.` });
  }
  await writeFileSafely(path, content, { overwrite });
  if (second) await writeFileSafely(second.path, second.content, { overwrite: true });
  return { paths: second ? [path, second.path] : [path], warnings: [...warnings], ...(note && { note }) };
}
