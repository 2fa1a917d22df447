import { closest } from 'fastest-levenshtein';
import { existsSync } from 'node:fs';
import { extname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError } from '../../src-core/input/InputError.ts';

/** File managers pass a file as its address. */
function pathOf(word: string): string {
  if (!/^file:\/\//i.test(word)) return word;
  try {
    return fileURLToPath(word);
  } catch {
    throw new InputError(`${word} is not a file on this machine.`);
  }
}

/** The project that the window is started on. A misspelt command arrives here too, and must not become a new file. */
export function projectToOpen(word: string, commands: readonly string[]): string {
  const path = pathOf(word);
  if (existsSync(path) || extname(path).toLowerCase() === '.slew') return resolve(path);
  const hint = /[./\\]/.test(path)
    ? 'The name of a new project ends in .slew.'
    : `Did you mean "${closest(path, commands)}"?`;
  throw new InputError(`"${path}" is neither a command nor a project file. ${hint}`);
}
