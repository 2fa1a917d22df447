import { homedir } from 'node:os';
import { resolve } from 'node:path';

/** The absolute form of a path typed into the window, where no shell has expanded `~`. */
export function expandHome(path: string): string {
  return resolve(path.replace(/^~(?=$|[\\/])/, () => homedir()));
}
