import { randomUUID } from 'node:crypto';
import { existsSync, readdirSync, rmSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError } from '../../src-core/input/InputError.ts';
import { makeFolder } from '../files/makeFolder.ts';
import { renamePatiently } from '../files/renamePatiently.ts';
import { ProjectFile } from '../storage/ProjectFile.ts';

/** A project with no name yet is a file like any other, in the user's data folder, so it outlives a crash. */
export class UntitledProjects {
  readonly #folder: string;
  readonly #shelf: string;

  constructor(dataFolder: string) {
    this.#folder = join(dataFolder, 'untitled');
    this.#shelf = join(dataFolder, 'unsaved');
  }

  includes(project: ProjectFile): boolean {
    return dirname(project.path) === this.#folder;
  }

  create(): ProjectFile {
    return ProjectFile.open(join(this.#folder, `${randomUUID()}.slew`), { create: true });
  }

  /** Opens, newest first, each one that has work in it and that no running Slewbench holds. */
  recover(): ProjectFile[] {
    const names = existsSync(this.#folder) ? readdirSync(this.#folder).filter((name) => name.endsWith('.slew')) : [];
    const changedAt = (path: string): number => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
    const paths = names.map((name) => join(this.#folder, name)).sort((a, b) => changedAt(b) - changedAt(a));
    return paths.flatMap((path) => {
      let project: ProjectFile | undefined;
      try {
        project = ProjectFile.open(path, { create: true });
        if (project.scenarios().length > 0) return [project];
        this.discard(project);
      } catch (error) {
        project?.close();
        if (!(error instanceof InputError)) throw error;
      }
      return [];
    });
  }

  /** Closes it and gives it a name, so that it is kept but no longer recovered. Returns its new path. */
  shelve(project: ProjectFile): string {
    const stamp = new Date().toISOString().slice(0, 19).replace('T', ' ').replaceAll(':', '.');
    const pathOf = (copy: number): string => join(this.#shelf, `Untitled ${stamp}${copy > 1 ? ` (${copy})` : ''}.slew`);
    let copy = 1;
    while (existsSync(pathOf(copy))) copy++;
    project.close();
    makeFolder(this.#shelf);
    renamePatiently(project.path, pathOf(copy));
    return pathOf(copy);
  }

  discard(project: ProjectFile): void {
    project.close();
    rmSync(project.path, { force: true });
  }
}
