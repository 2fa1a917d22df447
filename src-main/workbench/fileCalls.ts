import { readdir, readFile, stat } from 'node:fs/promises';
import { dirname, join, sep } from 'node:path';
import type { FolderListing } from '../../src-core/api/project.ts';
import { checkPassedSize } from '../../src-core/readers/sizeLimits.ts';
import { InputError } from '../../src-core/input/InputError.ts';
import { fileError } from '../files/fileError.ts';
import { makeFolder } from '../files/makeFolder.ts';
import { writeFileSafely } from '../files/writeFileSafely.ts';
import { expandHome } from './expandHome.ts';
import type { Handlers, WorkbenchContext } from './WorkbenchContext.ts';

async function reading<T>(path: string, read: (path: string) => Promise<T>): Promise<T> {
  try {
    return await read(path);
  } catch (error) {
    throw fileError(error, 'read', path);
  }
}

async function listFolder(path: string): Promise<FolderListing> {
  const visible = (await readdir(path, { withFileTypes: true })).filter(({ name }) => !name.startsWith('.'));
  const entries = await Promise.all(
    visible.map(async (entry) => {
      const target = entry.isSymbolicLink() ? await stat(join(path, entry.name)).catch(() => entry) : entry;
      return { name: entry.name, isFolder: target.isDirectory() };
    }),
  );
  const { compare } = new Intl.Collator('en', { numeric: true });
  entries.sort((a, b) => Number(b.isFolder) - Number(a.isFolder) || compare(a.name, b.name));
  return { path, parent: dirname(path) === path ? null : dirname(path), separator: sep, entries };
}

export function readOrdinaryFile(path: string): Promise<Uint8Array> {
  return reading(path, async () => {
    const stats = await stat(path);
    if (!stats.isFile()) throw new InputError(`${path} is not a file`);
    checkPassedSize(path, stats.size);
    // A small Buffer is a view of a pool that holds other data, all of which a clone would carry to the window.
    return new Uint8Array(await readFile(path));
  });
}

type Names = 'choosePath' | 'listFolder' | 'makeFolder' | 'readFile' | 'writeFile';

export function fileCalls({ session, desktop }: WorkbenchContext): Pick<Handlers, Names> {
  return {
    choosePath(request) {
      if (!desktop) throw new InputError('Only the desktop application has native dialogs');
      return desktop.choosePath(request);
    },
    listFolder: ({ path }) => reading(expandHome(path ?? session.folder ?? '.'), listFolder),
    makeFolder({ path }) {
      try {
        makeFolder(expandHome(path));
      } catch (error) {
        throw fileError(error, 'written', path);
      }
      return null;
    },
    readFile: ({ path }) => readOrdinaryFile(expandHome(path)),
    async writeFile({ path, bytes, overwrite }) {
      if (session.holds(expandHome(path))) throw new InputError(`${path} is the project that is open`);
      await writeFileSafely(expandHome(path), bytes, { overwrite });
      return null;
    },
  };
}
