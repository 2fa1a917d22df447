import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import type { ExportFormat } from '../../../src-core/writers/exportFormats.ts';
import { exportRuns } from '../../../src-main/files/exportRuns.ts';
import { ProjectFile, type NewRun } from '../../../src-main/storage/ProjectFile.ts';
import { scratchFolder } from '../scratchFolder.ts';

/** A project in a scratch folder that holds these runs, with the ids 1, 2… */
export function projectWith(...runs: Omit<NewRun, 'scenarioId'>[]) {
  const folder = scratchFolder();
  const project = ProjectFile.open(join(folder, 'Test.slew'), { create: true });
  onTestFinished(() => project.close());
  for (const run of runs) project.addRun({ ...run, scenarioId: project.addScenario(run.scenario) });
  const write = (format: ExportFormat, name: string = format, runIds = [1]) =>
    exportRuns(project, { runIds, format, path: join(folder, name) });
  return { folder, project, write };
}
