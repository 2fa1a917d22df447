import Database from 'better-sqlite3';
import { closeSync, existsSync, openSync, realpathSync, rmSync, statSync } from 'node:fs';
import { InputError } from '../../src-core/input/InputError.ts';

export class ProjectInUseError extends InputError {}

/**
 * The right to change a project. It is the operating system's lock on an empty file beside it, which SQLite takes for
 * us on every platform, so a crash leaves no stale lock. The project itself stays free to be read and copied.
 */
export class WriterLock {
  readonly #path: string;
  readonly #holder: Database.Database;

  constructor(projectPath: string) {
    this.#path = `${existsSync(projectPath) ? realpathSync(projectPath) : projectPath}-lock`;
    let holder: Database.Database | undefined;
    while (!holder) holder = this.#take(projectPath);
    this.#holder = holder;
  }

  /** Undefined if the last holder removed the file just as we opened it. */
  #take(projectPath: string): Database.Database | undefined {
    const inode = (): number | undefined => statSync(this.#path, { throwIfNoEntry: false })?.ino;
    // Closing any descriptor of a file drops this process's POSIX locks on it, so an existing one is not opened here.
    if (inode() === undefined) closeSync(openSync(this.#path, 'a'));
    const opened = inode();
    const holder = new Database(this.#path, { timeout: 0 });
    try {
      holder.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
    } catch (error) {
      holder.close();
      if ((error as { code?: string }).code !== 'SQLITE_BUSY') throw error;
      throw new ProjectInUseError(
        `${projectPath} is open for writing in another Slewbench. Close it there, or work in a copy`,
      );
    }
    if (opened !== undefined && inode() === opened) return holder;
    holder.close();
    return undefined;
  }

  release(): void {
    // POSIX must remove it while it is held, so that nobody locks a file that is about to go. Windows cannot.
    if (process.platform === 'win32') this.#holder.close();
    try {
      rmSync(this.#path);
    } catch {
      // The next writer has it open already, or its folder is gone. An empty file left behind blocks nobody.
    }
    this.#holder.close();
  }
}
