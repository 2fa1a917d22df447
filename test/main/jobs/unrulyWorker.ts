import type { WorkerTask } from '../../../src-main/jobs/Job.ts';

/** Misbehaves as the scenario's name says. */
export default function run({ job, progressPort }: WorkerTask) {
  progressPort.postMessage({ label: 'Begun', fraction: 0 });
  if (job.document.name === 'exit') process.exit(7);
  if (job.document.name === 'throw') throw new TypeError('A bug');
  if (job.document.name === 'hang') Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
  return { ok: true, value: job.document.name };
}
