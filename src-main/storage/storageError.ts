import { InputError } from '../../src-core/input/InputError.ts';
import { fileError } from '../files/fileError.ts';

const NOTHING_LOST = 'This change was not saved; everything before it is safe';

export function damaged(path: string, detail: string): InputError {
  return new InputError(
    `${path} is damaged or cut short (${detail}). It has been left as it is; copy it again from its source or a backup`,
  );
}

export function notAProject(path: string, what: string): InputError {
  return new InputError(`${path} is not a Slewbench project: it is ${what}. It has been left as it is`);
}

export function moved(path: string): InputError {
  return new InputError(`${path} was moved or deleted while it was open. Use "Save as" to keep the project`);
}

/** What went wrong with a project file, in the user's terms. An error that is our own bug is returned as it is. */
export function storageError(error: unknown, path: string, action: 'read' | 'written' = 'written'): unknown {
  const { code, syscall, message } = error as NodeJS.ErrnoException;
  if (syscall) return fileError(error, action, path);
  if (code === 'SQLITE_IOERR_SHORT_READ') return damaged(path, 'its last page is not whole');
  if (code === 'SQLITE_ERROR' && message === 'unsupported file format') return damaged(path, 'its header is wrong');
  switch (code?.match(/^SQLITE_([A-Z]+)/)?.[1]) {
    case 'FULL':
      return new InputError(`The disk that holds ${path} is full. ${NOTHING_LOST}. Free some space, or save elsewhere`);
    case 'IOERR':
      return new InputError(
        `${path} could not be read or written (${code}): its disk may be full, over quota or disconnected. ${NOTHING_LOST}`,
      );
    case 'READONLY':
    case 'PERM':
      if (code === 'SQLITE_READONLY_DBMOVED') return moved(path);
      return new InputError(`${path} or its folder is read-only. ${NOTHING_LOST}. Save the project somewhere else`);
    case 'BUSY':
    case 'LOCKED':
      return new InputError(`Another program is using ${path}. Nothing was changed; try again when it has finished`);
    case 'CANTOPEN':
      return new InputError(`${path} cannot be opened: check that its folder exists and that you may write there`);
    case 'NOTADB':
      return notAProject(path, 'another kind of file');
    case 'CORRUPT':
      return damaged(path, 'its pages do not add up');
    case 'TOOBIG':
      return new InputError('The run is too large to store (over 500 MB). Record less often, or shorten it');
    default:
      return error;
  }
}

/** Runs `work`, and explains its failure. */
export function withStorageErrors<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw storageError(error, path);
  }
}
