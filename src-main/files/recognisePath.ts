import { open, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import {
  recogniseFile,
  recogniseOpenedByPath,
  SIGNATURE_BYTES,
  type ReadOptions,
  type Recognised,
} from '../../src-core/readers/recogniseFile.ts';
import type { Instant } from '../../src-core/time/Instant.ts';
import { fileError } from './fileError.ts';
import { readInputFile } from './readInputFile.ts';

/** A project or a run folder may be far larger than a file that is read whole, so its first bytes must do. */
async function peek(path: string): Promise<Recognised | undefined> {
  try {
    const stats = await stat(path);
    if (!stats.isFile()) return stats.isDirectory() ? { kind: 'runFolder', warnings: [] } : undefined;
    const file = await open(path);
    const { buffer } = await file.read(Buffer.alloc(SIGNATURE_BYTES)).finally(() => file.close());
    return recogniseOpenedByPath(buffer);
  } catch (error) {
    throw fileError(error, 'read', path);
  }
}

/** `-` is standard input. */
export async function recognisePath(path: string, start?: Instant, options?: ReadOptions): Promise<Recognised> {
  if (path === '-') return recogniseFile(await readInputFile(path), 'Standard input', start, options);
  return (await peek(path)) ?? recogniseFile(await readInputFile(path), basename(path), start, options);
}
