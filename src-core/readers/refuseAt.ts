import { InputError } from '../input/InputError.ts';
import { placeProblems } from '../input/placeProblems.ts';

export function refuseAt(line: number, message: string): never {
  throw new InputError({ line, message });
}

/** Runs `work`, and gives whatever it refuses this line, and a subject such as a keyword or a column's name. */
export function atLine<T>(line: number, subject: string, work: () => T): T {
  return placeProblems(({ message }) => ({ line, message: subject ? `${subject}: ${message}` : message }), work);
}
