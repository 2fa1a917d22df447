import { existsSync, fstatSync, statSync } from 'node:fs';
import { resolve } from 'node:path';

/** A file is known by its place, and once it exists by its inode, which links and letter case do not hide. */
export function keysOf(path: string): string[] {
  try {
    const stats = path === '-' ? fstatSync(0, { bigint: true }) : statSync(path, { bigint: true });
    // Writing to a pipe or a terminal replaces nothing.
    if (!stats.isFile()) return [];
    // Some network disks give every file the inode 0.
    return stats.ino === 0n ? [resolve(path)] : [resolve(path), `${stats.dev}:${stats.ino}`];
  } catch {
    return [resolve(path)];
  }
}

/** False if there is no such file. */
export function isSameFile(a: string, b: string): boolean {
  const keys = keysOf(resolve(b));
  return existsSync(a) && keysOf(resolve(a)).some((key) => keys.includes(key));
}
