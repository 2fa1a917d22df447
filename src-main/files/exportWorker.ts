import { parentPort, workerData } from 'node:worker_threads';
import { toFailure } from '../../src-core/api/failure.ts';
import { InputError } from '../../src-core/input/InputError.ts';
import { withProject } from '../storage/withProject.ts';
import { exportRuns, type ExportRequest } from './exportRuns.ts';

const { projectPath, request } = workerData as { projectPath: string; request: ExportRequest };
try {
  const value = await withProject(projectPath, (project) => exportRuns(project, request));
  parentPort?.postMessage({ ok: true, value });
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  parentPort?.postMessage({ ok: false, failure: toFailure(error) });
}
