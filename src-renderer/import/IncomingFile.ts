import { checkPassedSize } from '../../src-core/readers/sizeLimits.ts';
import { fileNameOf } from '../../src-core/input/fileNameOf.ts';
import { InputError } from '../../src-core/input/InputError.ts';
import { call } from '../api/client.ts';

export interface IncomingFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  /** Known for a file that was chosen, but not for one that was dropped. */
  readonly path?: string;
}

export async function readDropped(file: File): Promise<IncomingFile> {
  checkPassedSize(file.name, file.size);
  // A folder arrives as a file that cannot be read.
  const buffer = await file.arrayBuffer().catch(() => {
    throw new InputError(`${file.name} cannot be read. If it is a folder, drop the files that are in it`);
  });
  return { name: file.name, bytes: new Uint8Array(buffer) };
}

/** A file that another refers to: one dropped with it, or else read from beside it. Undefined if there is no telling where. */
export async function findCompanion(
  relativePath: string,
  of: IncomingFile,
  batch: readonly IncomingFile[],
): Promise<IncomingFile | undefined> {
  const name = fileNameOf(relativePath);
  const dropped = batch.find((file) => file.name === name);
  if (dropped || of.path === undefined) return dropped;
  const isAbsolute = /^([a-z]:)?[/\\]/i.test(relativePath);
  const path = (isAbsolute ? '' : of.path.slice(0, -fileNameOf(of.path).length)) + relativePath.replaceAll('\\', '/');
  return { name, path, bytes: await call('readFile', { path }) };
}
