import { lookup } from 'mrmime';
import { readFile } from 'node:fs/promises';
import { isAbsolute, join, relative } from 'node:path';

export interface WindowFile {
  readonly type: string;
  readonly bytes: Buffer<ArrayBuffer>;
}

/** The file of the built window that an address names, for both hosts. Nothing outside `folder` is ever found. */
export async function readWindowFile(folder: string, pathname: string): Promise<WindowFile | undefined> {
  try {
    const path = join(folder, decodeURIComponent(pathname).replace(/^\/$/, 'index.html'));
    const inside = relative(folder, path);
    if (inside.startsWith('..') || isAbsolute(inside)) return undefined;
    const type = lookup(path) ?? 'application/octet-stream';
    // Node reads inside the packaged archive whatever the fuses say of `file://`.
    return { type: /^text\/(html|plain)/.test(type) ? `${type}; charset=utf-8` : type, bytes: await readFile(path) };
  } catch {
    return undefined;
  }
}
