import { InputError } from '../input/InputError.ts';
import type { Failure } from './events.ts';
import type { Reply } from './Transport.ts';

export function toFailure(error: unknown): Failure {
  return error instanceof InputError
    ? { kind: 'input', message: error.message, problems: error.problems }
    : { kind: 'bug', message: error instanceof Error ? error.message : String(error), problems: [] };
}

function fromFailure({ kind, message, problems }: Failure): Error {
  return kind === 'input' ? new InputError(problems) : new Error(message);
}

export function valueOf<Value>(reply: Reply<Value>): Value {
  if (!reply.ok) throw fromFailure(reply.failure);
  return reply.value;
}
