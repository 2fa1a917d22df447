import type { Database } from 'better-sqlite3';
import { accessSync, constants, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { InputError } from '../../src-core/input/InputError.ts';
import { makeFolder } from '../files/makeFolder.ts';
import { openDatabase } from './openDatabase.ts';
import { moved, notAProject, storageError, withStorageErrors } from './storageError.ts';
import { WriterLock } from './WriterLock.ts';

export interface OpenOptions {
  /** Takes no lock and changes nothing, so it works beside a writer. */
  readonly readOnly?: boolean;
  /** Makes the file if it is missing. */
  readonly create?: boolean;
}

export class ReadOnlyFileError extends InputError {}

/** The database of a project file, with the writer's lock if it may be changed. */
export class Connection {
  readonly path: string;
  readonly readOnly: boolean;
  #lock: WriterLock | undefined;
  readonly #database: Database;
  readonly #inode: bigint | undefined;

  constructor(path: string, { readOnly = false, create = false }: OpenOptions, lock?: WriterLock) {
    // An absolute path cannot be mistaken for SQLite's ":memory:" or "file:" names.
    this.path = resolve(path);
    this.readOnly = readOnly;
    this.#lock = lock;
    try {
      const stats = statSync(this.path, { throwIfNoEntry: !create });
      if (stats && !stats.isFile()) throw notAProject(this.path, stats.isDirectory() ? 'a folder' : 'not a file');
      if (!readOnly) {
        if (!stats) makeFolder(dirname(this.path));
        checkWritable(this.path, stats?.mode);
        this.#lock ??= new WriterLock(this.path);
      }
      this.#database = openDatabase(this.path, { write: !readOnly, create });
      this.#inode = inodeOf(this.path);
    } catch (error) {
      this.#lock?.release();
      throw storageError(error, this.path, create ? 'written' : 'read');
    }
  }

  get isOpen(): boolean {
    return this.#database.open;
  }

  /** The path no longer leads to the file that is open. */
  get wasMoved(): boolean {
    return inodeOf(this.path) !== this.#inode;
  }

  read<T>(work: (database: Database) => T): T {
    return withStorageErrors(this.path, () => work(this.#database));
  }

  write<T>(work: (database: Database) => T): T {
    if (this.readOnly) throw new InputError(`${this.path} is open read-only. Use "Save as" to work in a copy`);
    // SQLite notices only once there is a page to write, which for a job is after all its work.
    if (!this.#database.inTransaction && this.wasMoved) throw moved(this.path);
    return this.read((database) => database.transaction(work).immediate(database));
  }

  /** A consistent copy, flushed to its disk. Failures are SQLite's own, for the caller to name the right file. */
  copyInto(path: string): void {
    // SQLite counts the copy as a write, though this file is only read.
    this.#database.pragma('query_only = OFF');
    try {
      this.#database.prepare('VACUUM INTO ?').run(path);
    } finally {
      this.#database.pragma(`query_only = ${this.readOnly}`);
    }
  }

  /** Lets another Connection take this one's path. */
  releaseLock(): void {
    this.#lock?.release();
    this.#lock = undefined;
  }

  close(): void {
    if (!this.#database.open) return;
    this.#database.close();
    this.releaseLock();
  }
}

function inodeOf(path: string): bigint | undefined {
  try {
    return statSync(path, { bigint: true }).ino;
  } catch {
    return undefined;
  }
}

/** The journal and the lock go beside the file, so its folder must be writable too. */
export function checkWritable(path: string, mode: number | undefined): void {
  const refuse = (what: string): never => {
    throw new ReadOnlyFileError(`${what} is read-only. Make it writable, or save the project somewhere else`);
  };
  const check = (place: string, what: string): void => {
    try {
      accessSync(place, constants.W_OK);
    } catch {
      refuse(what);
    }
  };
  if (mode !== undefined) {
    // An administrator may write to anything, but the file's owner still meant it to stay as it is.
    if ((mode & 0o222) === 0) refuse(path);
    check(path, path);
  }
  check(dirname(path), `The folder of ${path}`);
}
