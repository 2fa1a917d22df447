import { stat } from 'node:fs/promises';
import { extname, join, parse } from 'node:path';
import { campaignCsvLines } from '../../src-core/writers/campaignCsv.ts';
import { aemLines, oemLines, type AemVersion } from '../../src-core/writers/ccsds.ts';
import { commandTableLines, gainTableLines } from '../../src-core/writers/commandTable.ts';
import { czmlLines } from '../../src-core/writers/czml.ts';
import { whyNotExportable, type ExportFormat } from '../../src-core/writers/exportFormats.ts';
import { fillBetweenRows } from '../../src-core/writers/fillBetweenRows.ts';
import { historyCsvLines } from '../../src-core/writers/historyCsv.ts';
import { jsonText } from '../../src-core/writers/jsonText.ts';
import { faultOfRun, motionOfRun, samplingWarnings } from '../../src-core/writers/motionOfRun.ts';
import { stkAttitudeLines } from '../../src-core/writers/stkAttitude.ts';
import { InputError, type Problem } from '../../src-core/input/InputError.ts';
import type { PlanRun, Run, SimulationRun } from '../../src-core/run/Run.ts';
import { buildMission } from '../../src-core/scenario/buildMission.ts';
import { parseScenario } from '../../src-core/scenario/checkScenario.ts';
import { scenarioJsonSchema } from '../../src-core/scenario/scenarioSchema.ts';
import { Instant } from '../../src-core/time/Instant.ts';
import { CampaignStore } from '../campaign/CampaignStore.ts';
import { isSameFile, type ProjectFile } from '../storage/ProjectFile.ts';
import { reportOfRuns } from './reportOfRuns.ts';
import { contentsOfRun } from './runContents.ts';
import { saveRunFolder } from './saveRunFolder.ts';
import { writeFileSafely, type FileContent } from './writeFileSafely.ts';

export interface ExportRequest {
  readonly runIds: readonly number[];
  readonly format: ExportFormat;
  readonly path: string;
  /** A run folder is never replaced. */
  readonly overwrite?: boolean;
  /** For a run folder; true by default. */
  readonly compress?: boolean;
  readonly aemVersion?: AemVersion;
}

interface Output {
  readonly content: FileContent;
  /** A second file, and its name in the same folder. */
  readonly beside?: { readonly name: string; readonly content: FileContent };
  readonly warnings?: readonly Problem[];
}

const SCHEMA_FILE = 'slewbench-scenario.schema.json';

function motionOutput(
  format: 'commands' | 'aem' | 'oem' | 'stk' | 'czml',
  run: PlanRun | SimulationRun,
  { path, aemVersion }: ExportRequest,
): Output {
  const { scenario } = parseScenario(run.scenario);
  const motion = motionOfRun(run, scenario);
  const fault = faultOfRun(run);
  const faults = fault ? [{ message: fault }] : [];
  const warnings = [...faults, ...samplingWarnings(motion, format === 'oem' ? 'orbit' : 'attitude')];
  const { spacecraft, orbit } = buildMission(scenario);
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
    case 'commands': {
      const content = commandTableLines(motion);
      if (run.kind === 'plan') {
        const beside = { name: `${parse(path).name}.gains.csv`, content: gainTableLines(motion, run.result.gains) };
        return { content, beside, warnings: faults };
      }
      const message = "These are the simulation's commands at the times that it recorded. Only a plan has gains";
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
    return { content, beside: { name: SCHEMA_FILE, content: jsonText(scenarioJsonSchema()) } };
  }
  if (run.kind === 'campaign') return { content: campaignCsvLines(new CampaignStore(project, run.id).members()) };
  return format === 'csv' ? { content: historyCsvLines(run.result.history) } : motionOutput(format, run, request);
}

/** Writes stored runs in one of the export formats. Returns every path written, the one asked for first. */
export async function exportRuns(
  project: ProjectFile,
  request: ExportRequest,
): Promise<{ paths: string[]; warnings: Problem[] }> {
  const { runIds, format, path, overwrite, compress } = request;
  const obstacle = whyNotExportable(
    format,
    runIds.map((id) => project.runInfo(id)),
  );
  if (obstacle) throw new InputError(`The format "${format}" cannot be used here. ${obstacle}.`);
  const runs = runIds.map((id) => project.run(id));

  if (format === 'folder') {
    const run = runs[0] as PlanRun | SimulationRun;
    const start = Instant.parse(parseScenario(run.scenario).scenario.start).toIso();
    await saveRunFolder(path, contentsOfRun(run, start), compress);
    return { paths: [path], warnings: [] };
  }

  const existing = await stat(path).catch(() => null);
  if (existing && (extname(path) === '.slew' || isSameFile(path, project.path))) {
    throw new InputError(`${path} is a project, which an export never replaces. Choose another name.`);
  }
  const { content, beside, warnings = [] } = outputOf(project, format, runs, request);
  await writeFileSafely(path, content, { overwrite });
  // A pipe or a device has no folder to put a second file in.
  if (!beside || (existing && !existing.isFile())) return { paths: [path], warnings: [...warnings] };

  const besidePath = join(parse(path).dir, beside.name);
  await writeFileSafely(besidePath, beside.content, { overwrite: true });
  return { paths: [path, besidePath], warnings: [...warnings] };
}
