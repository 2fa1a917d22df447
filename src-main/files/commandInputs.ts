import { resolve } from 'node:path';
import { InputError } from '../../src-core/input/InputError.ts';
import { keysOf } from './isSameFile.ts';

/** The keys of every input. The window keeps none: there the user agrees to each replacement. */
let inputs: Set<string> | undefined;

/** From now on, no file that this process reads can be replaced by one that it writes. */
export function protectInputs(): void {
  inputs = new Set();
}

/** `readInputFile` calls it. Call it for an input that is opened in another way. */
export function noteInput(path: string): void {
  if (inputs) for (const key of keysOf(path)) inputs.add(key);
}

/** `writeFileSafely` calls it. Call it before long work too, so that the refusal comes at once. */
export function refuseToReplaceInput(path: string): void {
  if (!inputs || !keysOf(resolve(path)).some((key) => inputs?.has(key))) return;
  throw new InputError(`${path} is an input of this command, so it is not replaced. Choose another name or folder.`);
}
