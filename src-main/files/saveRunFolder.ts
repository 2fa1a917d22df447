import { mkdir, rm, writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { encodeRunFolder } from '../../src-core/runFolder/encodeRunFolder.ts';
import type { FolderContents } from '../../src-core/runFolder/RunFolder.ts';
import { fileError } from './fileError.ts';
import { makeFolder } from './makeFolder.ts';

/** Makes the folder, which must not exist, and removes it again if it cannot be finished. */
export async function saveRunFolder(path: string, contents: FolderContents, compress = true): Promise<void> {
  const directory = resolve(path);
  const files = encodeRunFolder(contents, { directory, created: new Date(), compress });
  try {
    await makeFolder(dirname(directory));
    await mkdir(directory);
    try {
      for (const [name, bytes] of Object.entries(files)) await writeFile(join(directory, name), bytes);
    } catch (error) {
      await rm(directory, { recursive: true, force: true });
      throw error;
    }
  } catch (error) {
    throw fileError(error, 'written', path);
  }
}
