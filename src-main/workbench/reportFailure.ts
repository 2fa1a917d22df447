import type { Failure } from '../../src-core/api/events.ts';
import { toFailure } from '../../src-core/api/failure.ts';

/** An error as the window gets it. A bug's stack, which the window does not get, goes to the log. */
export function reportFailure(error: unknown): Failure {
  const failure = toFailure(error);
  if (failure.kind === 'bug') console.error(error);
  return failure;
}
