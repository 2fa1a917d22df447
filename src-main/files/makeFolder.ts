import { existsSync, mkdirSync } from 'node:fs';

/** Makes a folder and those above it, unless it is there: Windows refuses to make a drive's root, even so. */
export function makeFolder(path: string): void {
  if (!existsSync(path)) mkdirSync(path, { recursive: true });
}
