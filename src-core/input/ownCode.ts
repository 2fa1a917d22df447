import { InputError } from './InputError.ts';

/** Something thrown by the user's own code is their mistake, not a bug of ours. `where` names the code. */
export function ownCodeError(where: string, error: unknown): InputError {
  if (error instanceof InputError) return error;
  const place =
    error instanceof Error
      ? error.stack
          ?.split('\n')
          .find((line) => /^\s+at /.test(line))
          ?.trim()
      : undefined;
  return new InputError(
    `${where} failed: ${error instanceof Error ? error.message : String(error)}${place ? ` (${place})` : ''}`,
  );
}

export function runOwnCode<T>(where: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw ownCodeError(where, error);
  }
}
