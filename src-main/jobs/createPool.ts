import { createRequire } from 'node:module';
import type { Piscina } from 'piscina';
import { workerPath } from '../installation.ts';

/** Piscina takes it for an error when the answer of a thread that it has just ended still arrives. */
const LATE_ANSWER = /^Unexpected message from Worker/;

export function createPool<Task, Result>(options: ConstructorParameters<typeof Piscina>[0]): Piscina<Task, Result> {
  // The packaged application sees each package twice, in its archive and beside it. A pool and its threads must load
  // the same Piscina, so this takes the one that the threads' scripts find.
  const Pool: typeof Piscina = createRequire(workerPath('jobs/jobWorker'))('piscina');
  const pool = new Pool<Task, Result>(options);
  // A thread that dies while idle has no task to fail, and an unheard error would end the process.
  pool.on('error', (error: Error) => {
    if (!LATE_ANSWER.test(error.message)) console.error('A worker thread stopped:', error);
  });
  return pool;
}
