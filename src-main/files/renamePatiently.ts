import { renameSync } from 'node:fs';

const PAUSES_MS = [10, 20, 50, 100, 200, 400, 800];
const HELD = ['EPERM', 'EACCES', 'EBUSY'];

/** On Windows, a virus scanner or the search index holds a new file for a moment, and a rename fails meanwhile. */
export function renamePatiently(from: string, to: string): void {
  for (const pause of process.platform === 'win32' ? PAUSES_MS : []) {
    try {
      return renameSync(from, to);
    } catch (error) {
      if (!HELD.includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  renameSync(from, to);
}
