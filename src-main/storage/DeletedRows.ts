import type { Database } from 'better-sqlite3';
import { copyRun } from './copyRun.ts';
import { temporaryDatabase } from './openDatabase.ts';
import type { ProjectFile } from './ProjectFile.ts';

/** A scenario with its runs, or one run. */
export interface ProjectItem {
  readonly of: 'scenario' | 'run';
  readonly id: number;
}

function copyItem(from: Database, to: Database, { of, id }: ProjectItem): void {
  if (of === 'run') return void copyRun(from, to, id, { id });
  const row = from.prepare('SELECT id, note, document FROM scenarios WHERE id = ?').get(id);
  if (!row) return;
  to.prepare('INSERT INTO scenarios (id, note, document) VALUES (@id, @note, @document)').run(row);
  const runIds = from.prepare<[number], number>('SELECT id FROM runs WHERE scenario_id = ?').pluck().all(id);
  for (const runId of runIds) copyRun(from, to, runId, { id: runId });
}

/** A copy of what is about to be deleted, for undo. It is kept outside the project file, which may be shared. */
export class DeletedRows {
  readonly #item: ProjectItem;
  readonly #copy = temporaryDatabase();

  constructor(project: ProjectFile, item: ProjectItem) {
    this.#item = item;
    try {
      project.read((database) => this.#copy.transaction(() => copyItem(database, this.#copy, item))());
    } catch (error) {
      this.discard();
      throw error;
    }
  }

  /** Under the same ids, which are never given to anything else. */
  putBack(project: ProjectFile): void {
    project.write((database) => copyItem(this.#copy, database, this.#item));
    this.discard();
  }

  discard(): void {
    this.#copy.close();
  }
}
