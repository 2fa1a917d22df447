import { createReadStream } from 'node:fs';
import { checkFileSize } from '../../src-core/readers/sizeLimits.ts';
import { noteInput } from './commandInputs.ts';
import { fileError } from './fileError.ts';

/** A file's bytes, or those of standard input for `-`. A pipe has no size to ask for, so it is counted as it comes. */
export async function readInputFile(path: string): Promise<Uint8Array> {
  noteInput(path);
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === '-' ? process.stdin : createReadStream(path, { highWaterMark: 2 ** 20 })) {
      chunks.push(chunk as Buffer);
      checkFileSize((size += (chunk as Buffer).length));
    }
  } catch (error) {
    throw fileError(error, 'read', path);
  }
  return Buffer.concat(chunks);
}
