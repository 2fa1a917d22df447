import { CALL_ARGUMENTS, type CallName } from '../../src-core/api/calls.ts';
import type { ApiEvent } from '../../src-core/api/events.ts';
import type { Reply } from '../../src-core/api/Transport.ts';
import { InputError, type FieldPath } from '../../src-core/input/InputError.ts';
import { JobRunner } from '../jobs/JobRunner.ts';
import { createHandlers } from './handlers.ts';
import { JobList } from './JobList.ts';
import { ProjectSession } from './ProjectSession.ts';
import { reportFailure } from './reportFailure.ts';
import { UserSettings } from './UserSettings.ts';
import type { DesktopServices, Handlers } from './WorkbenchContext.ts';

export interface WorkbenchOptions {
  /** The project to open, or to make. */
  readonly project?: string;
  readonly settings?: UserSettings;
  readonly desktop?: DesktopServices;
}

/** The main process's side of the api. It knows nothing of how calls and events travel. */
export class Workbench {
  readonly session: ProjectSession;
  readonly jobs: JobList;
  readonly #runner: JobRunner;
  readonly #handlers: Handlers;
  readonly #listeners = new Set<(event: ApiEvent) => void>();
  #closed: Promise<void> | undefined;

  constructor({ project, settings = new UserSettings(), desktop }: WorkbenchOptions = {}) {
    const emit = (event: ApiEvent): void => this.#listeners.forEach((listener) => listener(event));
    this.session = new ProjectSession(settings, emit, project);
    this.jobs = new JobList(this.session, emit);
    this.#runner = new JobRunner();
    this.#handlers = createHandlers({
      session: this.session,
      jobs: this.jobs,
      runner: this.#runner,
      settings,
      desktop,
    });
  }

  /** Trusts neither the name nor the argument, and never rejects. */
  async call(name: unknown, argument: unknown): Promise<Reply<unknown>> {
    try {
      if (this.#closed) throw new InputError('Slewbench is closing');
      if (!isCallName(name)) throw new InputError(`The api has no call named "${String(name)}"`);
      const { data, error } = CALL_ARGUMENTS[name].safeParse(argument);
      if (error) throw new InputError(error.issues.map(({ message, path }) => ({ message, path: path as FieldPath })));
      return { ok: true, value: await this.#handlers[name](data as never) };
    } catch (error) {
      return { ok: false, failure: reportFailure(error) };
    }
  }

  /** Compiles the planner in an idle thread, so that the first plan is as quick as the later ones. */
  warmUp(): void {
    void this.#runner.warmUp();
  }

  listen(listener: (event: ApiEvent) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** Running jobs are cancelled, and store what they have. */
  close(): Promise<void> {
    return (this.#closed ??= this.jobs.stop().then(() => {
      this.session.close();
      return this.#runner.close();
    }));
  }
}

function isCallName(name: unknown): name is CallName {
  return typeof name === 'string' && Object.hasOwn(CALL_ARGUMENTS, name);
}
