import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { CallResults } from '../../src-core/api/calls.ts';
import { valueOf } from '../../src-core/api/failure.ts';
import { workerPath } from '../installation.ts';
import type { ExportRequest } from './exportRuns.ts';

/** A long run takes seconds to compress, and the desktop's window hears no input while the main thread is busy. */
export async function exportInThread(projectPath: string, request: ExportRequest): Promise<CallResults['exportRuns']> {
  const worker = new Worker(workerPath('files/exportWorker'), { workerData: { projectPath, request } });
  const [reply] = await once(worker, 'message');
  return valueOf(reply);
}
