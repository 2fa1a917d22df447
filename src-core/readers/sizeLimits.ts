import { InputError } from '../input/InputError.ts';
import { MAX_FILE_BYTES, MAX_LINES, MAX_PASSED_BYTES, MAX_SAMPLES } from '../input/limits.ts';

export function checkFileSize(bytes: number): void {
  if (bytes > MAX_FILE_BYTES)
    throw new InputError(`the file is larger than the limit of ${MAX_FILE_BYTES / 2 ** 20} MiB`);
}

export function checkPassedSize(name: string, bytes: number): void {
  if (bytes > MAX_PASSED_BYTES)
    throw new InputError(`${name} is larger than the window's limit of ${MAX_PASSED_BYTES / 2 ** 20} MiB`);
}

export function checkSampleCount(count: number, what: string): void {
  if (count > MAX_SAMPLES) {
    throw new InputError(`the file holds more ${what} than the limit of ${MAX_SAMPLES}; keep only those that you need`);
  }
}

/** Counts no further than just past `limit`. */
export function countUpTo(limit: number, text: string, part: string): number {
  let count = 0;
  for (let at = text.indexOf(part); at >= 0 && count <= limit; at = text.indexOf(part, at + 1)) count++;
  return count;
}

export function checkLineCount(text: string): void {
  if (countUpTo(MAX_LINES, text, '\n') > MAX_LINES || countUpTo(MAX_LINES, text, '\r') > MAX_LINES) {
    throw new InputError(`the file has more lines than the limit of ${MAX_LINES}`);
  }
}
