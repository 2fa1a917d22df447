import type { Problem } from '../../src-core/input/InputError.ts';
import type { JsonObject } from '../../src-core/input/json.ts';
import { withSchedule } from '../../src-core/schedule/Schedule.ts';
import { buildTelemetry } from '../../src-core/telemetry/buildTelemetry.ts';
import type { TelemetryFile } from '../../src-core/telemetry/Channel.ts';
import { changesSince } from '../../src-core/run/settingsOfRun.ts';
import type { ProjectFile } from '../storage/ProjectFile.ts';

/** Activities are judged as the scenario's latest plan scheduled them, if that plan is still up to date. */
function scheduled(project: ProjectFile, scenarioId: number): JsonObject {
  const { document } = project.scenario(scenarioId);
  const plan = project.runs().findLast((run) => run.kind === 'plan' && run.scenarioId === scenarioId);
  return plan?.kind === 'plan' && changesSince(plan, document).length === 0
    ? withSchedule(document, plan.summary)
    : document;
}

/** Adds the files to a scenario of the project, as one run. */
export async function importTelemetry(
  project: ProjectFile,
  scenarioId: number,
  files: readonly TelemetryFile[],
  moveStart = false,
): Promise<{ id: number; warnings: Problem[]; leftOut: string[] }> {
  const began = performance.now();
  const { scenario, result, leftOut } = buildTelemetry(scheduled(project, scenarioId), files, { moveStart });
  const run = {
    kind: 'telemetry',
    scenarioId,
    scenario,
    summary: result.summary,
    result,
    note: result.sources.join('\n'),
  } as const;
  const id = await project.addRunInSteps({ ...run, computeMs: performance.now() - began });
  return { id, warnings: [...result.warnings], leftOut: [...leftOut] };
}
