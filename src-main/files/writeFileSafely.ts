import { randomBytes } from 'node:crypto';
import { realpath, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { InputError } from '../../src-core/input/InputError.ts';
import { refuseToReplaceInput } from './commandInputs.ts';
import { fileError } from './fileError.ts';
import { makeFolder } from './makeFolder.ts';
import { renamePatiently } from './renamePatiently.ts';

/** Text may come in pieces, since a long table does not fit in one string. */
export type FileContent = string | Uint8Array | Iterable<string>;

const CHUNK_LENGTH = 1 << 18;

function* inChunks(pieces: Iterable<string>): Generator<string> {
  let chunk = '';
  for (const piece of pieces) {
    chunk += piece;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}

/** An unused name in the same folder, from which a rename to `path` is atomic. */
function draftPathBeside(path: string): string {
  return join(dirname(path), `.slewbench-${randomBytes(6).toString('hex')}.tmp`);
}

/** Writes the whole file or, on a failure, leaves what was there. Missing folders are made. */
export async function writeFileSafely(path: string, content: FileContent, { overwrite = false } = {}): Promise<void> {
  const data = typeof content === 'string' || content instanceof Uint8Array ? content : inChunks(content);
  try {
    refuseToReplaceInput(path);
    const existing = await stat(path).catch(() => null);
    if (existing && !overwrite) throw new InputError(`${path} already exists. Choose another name.`);
    // A rename would put a file in the place of a pipe or a device.
    if (existing && !existing.isFile()) return await writeFile(path, data);

    const target = existing ? await realpath(path) : path;
    makeFolder(dirname(target));
    const draft = draftPathBeside(target);
    try {
      await writeFile(draft, data, { flag: 'wx', mode: existing?.mode });
      renamePatiently(draft, target);
    } finally {
      await rm(draft, { force: true });
    }
  } catch (error) {
    throw fileError(error, 'written', path);
  }
}
