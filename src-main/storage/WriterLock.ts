import Database from 'better-sqlite3';
import { closeSync, existsSync, openSync, readFileSync, realpathSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { InputError } from '../../src-core/input/InputError.ts';

export class ProjectInUseError extends InputError {}

/** Where SQLite's header keeps `user_version`, into which the holder writes its process id. */
const HOLDER_OFFSET = 60;

/** Closing any descriptor of a file drops this process's POSIX locks on it, so these must not be opened. */
const heldHere = new Set<string>();

function holderOf(lockPath: string): string {
  try {
    const id = heldHere.has(lockPath) ? process.pid : readFileSync(lockPath).readInt32BE(HOLDER_OFFSET);
    return id > 0 ? ` (process ${id})` : '';
  } catch {
    // The holder has not signed yet, or is of a version that does not.
    return '';
  }
}

/**
 * The right to change a project. It is the operating system's lock on a small file beside it, which SQLite takes for
 * us on every platform, so a crash leaves no stale lock. The project itself stays free to be read and copied.
 */
export class WriterLock {
  readonly #path: string;
  readonly #holder: Database.Database;

  constructor(projectPath: string) {
    this.#path = `${existsSync(projectPath) ? realpathSync(projectPath) : join(realpathSync(dirname(projectPath)), basename(projectPath))}-lock`;
    let holder: Database.Database | undefined;
    while (!holder) holder = this.#take(projectPath);
    this.#holder = holder;
    heldHere.add(this.#path);
    try {
      // In the exclusive locking mode, the lock outlasts the commit.
      holder.exec(`PRAGMA user_version = ${process.pid}; COMMIT`);
    } catch {
      // On a full disk the lock holds without a name.
    }
  }

  /** Undefined if the last holder removed the file just as we opened it. */
  #take(projectPath: string): Database.Database | undefined {
    const inode = (): number | undefined => statSync(this.#path, { throwIfNoEntry: false })?.ino;
    if (inode() === undefined) closeSync(openSync(this.#path, 'a'));
    const opened = inode();
    const holder = new Database(this.#path, { timeout: 0 });
    try {
      holder.exec(
        'PRAGMA journal_mode = MEMORY; PRAGMA synchronous = OFF; PRAGMA locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE',
      );
    } catch (error) {
      holder.close();
      if ((error as { code?: string }).code !== 'SQLITE_BUSY') throw error;
      throw new ProjectInUseError(
        `${projectPath} is open for writing in another Slewbench${holderOf(this.#path)}. Close it there, or work in a copy`,
      );
    }
    if (opened !== undefined && inode() === opened) return holder;
    holder.close();
    return undefined;
  }

  release(): void {
    heldHere.delete(this.#path);
    // POSIX must remove it while it is held, so that nobody locks a file that is about to go. Windows cannot.
    if (process.platform === 'win32') this.#holder.close();
    try {
      rmSync(this.#path);
    } catch {
      // The next writer has it open already, or its folder is gone. A file left behind blocks nobody.
    }
    this.#holder.close();
  }
}
