import { randomUUID } from 'node:crypto';
import { rmSync } from 'node:fs';
import { dirname, parse } from 'node:path';
import type { Edit } from '../../src-core/api/edits.ts';
import type { ApiEvent } from '../../src-core/api/events.ts';
import type { ProjectState } from '../../src-core/api/project.ts';
import { ReadOnlyFileError } from '../storage/Connection.ts';
import { ProjectFile } from '../storage/ProjectFile.ts';
import { ProjectInUseError } from '../storage/WriterLock.ts';
import { reportFailure } from './reportFailure.ts';
import { UndoHistory } from './UndoHistory.ts';
import { UntitledProjects } from './UntitledProjects.ts';
import type { UserSettings } from './UserSettings.ts';

/** The project that the window has open. Another replaces it only once that one is known to be sound. */
export class ProjectSession {
  readonly #settings: UserSettings;
  readonly #emit: (event: ApiEvent) => void;
  readonly #untitled: UntitledProjects;
  #project: ProjectFile;
  #history: UndoHistory;
  #key = randomUUID();
  #notices: string[] = [];

  /** Opens `path`, which is made if it is missing; or else carries on with the last untitled project. */
  constructor(settings: UserSettings, emit: (event: ApiEvent) => void, path?: string) {
    this.#settings = settings;
    this.#emit = emit;
    this.#untitled = new UntitledProjects(settings.folder);
    const named = path === undefined ? undefined : this.#openNamed(path, true);
    const recovered = this.#untitled.recover();
    if (!named && recovered.length > 0) this.notify('Your untitled project was recovered. Use "Save as" to name it.');
    this.#project = named ?? recovered.shift() ?? this.#untitled.create();
    this.#history = new UndoHistory(this.#project);
    for (const project of recovered) this.#leave(project);
    if (named) settings.addRecentProject(named.path);
    this.judgeOldRuns();
  }

  get project(): ProjectFile {
    return this.#project;
  }

  /** The user's changes go through it. */
  get history(): UndoHistory {
    return this.#history;
  }

  get key(): string {
    return this.#key;
  }

  /** Where the project is kept, once it has a name. */
  get folder(): string | undefined {
    return this.#untitled.includes(this.#project) ? undefined : dirname(this.#project.path);
  }

  holds(path: string): boolean {
    return this.#project.isAt(path);
  }

  state(): ProjectState {
    const project = this.#project;
    const path = this.#untitled.includes(project) ? null : project.path;
    const name = path === null ? 'Untitled' : parse(path).name;
    const runs = project.runs();
    for (const id of new Set(runs.map(({ scenarioId }) => scenarioId))) this.#history.keepScenario(id);
    return {
      key: this.#key,
      path,
      name,
      readOnly: project.readOnly,
      scenarios: project.scenarios(),
      runs,
      history: this.#history.labels(),
    };
  }

  /** Sends the window the project as it now is, and anything that it has yet to be told. */
  announce(): ProjectState {
    const project = this.state();
    this.#emit({ type: 'projectChanged', project });
    for (const message of this.takeNotices()) this.#emit({ type: 'notice', message });
    return project;
  }

  /** Far less to send than the whole project, so it can follow typing. */
  announceEdit(edit: Edit): void {
    this.#emit({ type: 'edited', edit, history: this.#history.labels() });
  }

  /** In the background: the window shows each old run as predating the verdict until all are judged. */
  judgeOldRuns(): void {
    const project = this.#project;
    const judge = async (): Promise<void> => {
      if ((await project.judgeOldRuns()) > 0 && project.isOpen)
        this.#emit({ type: 'projectChanged', project: this.state() });
    };
    judge().catch(reportFailure);
  }

  /** Keeps a message until the window can hear it. */
  notify(message: string): void {
    this.#notices.push(message);
  }

  takeNotices(): string[] {
    return this.#notices.splice(0);
  }

  startUntitled(): void {
    this.#switchTo(this.#untitled.create());
  }

  open(path: string): void {
    if (this.holds(path) && !this.#project.readOnly) return;
    this.#switchTo(this.#openNamed(path, false));
    this.#settings.addRecentProject(this.#project.path);
  }

  saveAs(path: string, overwrite: boolean): void {
    if (this.holds(path) && !this.#project.readOnly) return;
    const leftBehind = this.#untitled.includes(this.#project) ? this.#project.path : undefined;
    this.#project.moveTo(path, { overwrite });
    if (leftBehind) rmSync(leftBehind, { force: true });
    this.#settings.addRecentProject(this.#project.path);
  }

  /** An untitled project with work in it stays, for the next launch. */
  close(): void {
    this.#history.clear();
    if (this.#isBlank(this.#project)) this.#untitled.discard(this.#project);
    else this.#project.close();
  }

  #openNamed(path: string, create: boolean): ProjectFile {
    let project: ProjectFile;
    try {
      project = ProjectFile.open(path, { create });
    } catch (error) {
      if (!(error instanceof ProjectInUseError || error instanceof ReadOnlyFileError)) throw error;
      project = ProjectFile.open(path, { readOnly: true });
      this.notify(`${error.message}. It is open here for reading only.`);
    }
    try {
      project.scenarios();
      project.runs();
    } catch (error) {
      project.close();
      throw error;
    }
    return project;
  }

  #switchTo(next: ProjectFile): void {
    const last = this.#project;
    this.#project = next;
    this.#history.clear();
    this.#history = new UndoHistory(next);
    this.#key = randomUUID();
    this.#leave(last);
    this.judgeOldRuns();
  }

  #leave(project: ProjectFile): void {
    if (!this.#untitled.includes(project)) project.close();
    else if (this.#isBlank(project)) this.#untitled.discard(project);
    else {
      const path = this.#untitled.shelve(project);
      this.#settings.addRecentProject(path);
      this.notify(`Your untitled project is kept among the recent projects, as "${parse(path).name}".`);
    }
  }

  #isBlank(project: ProjectFile): boolean {
    return this.#untitled.includes(project) && project.scenarios().length === 0;
  }
}
