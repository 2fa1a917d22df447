import { InputError, type Problem } from './InputError.ts';

/** Runs `work`. If that refuses its input, `place` adds to each problem what only the caller knows, such as the line. */
export function placeProblems<T>(place: (problem: Problem) => Problem, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.problems.map(place)) : error;
  }
}
