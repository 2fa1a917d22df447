import type { EventEmitter } from 'node:events';

/** Piscina takes it for an error when the answer of a thread that it has just ended still arrives. */
const LATE_ANSWER = /^Unexpected message from Worker/;

/** A thread of a pool that dies while idle has no task to fail, and an unheard error would end the process. */
export function logIdleFailures(pool: EventEmitter): void {
  pool.on('error', (error: Error) => {
    if (!LATE_ANSWER.test(error.message)) console.error('A worker thread stopped:', error);
  });
}
