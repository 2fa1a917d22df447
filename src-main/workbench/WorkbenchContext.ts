import type { z } from 'zod';
import type { CALL_ARGUMENTS, CallName, CallResults } from '../../src-core/api/calls.ts';
import type { JobRunner } from '../jobs/JobRunner.ts';
import type { JobList } from './JobList.ts';
import type { ProjectSession } from './ProjectSession.ts';
import type { UserSettings } from './UserSettings.ts';

export type CheckedArgument<Name extends CallName> = z.output<(typeof CALL_ARGUMENTS)[Name]>;

export type Handlers = {
  [Name in CallName]: (argument: CheckedArgument<Name>) => CallResults[Name] | Promise<CallResults[Name]>;
};

/** What only the desktop can do. */
export interface DesktopServices {
  choosePath(request: CheckedArgument<'choosePath'>): Promise<string | null>;
}

/** What the handlers of the api work with. */
export interface WorkbenchContext {
  readonly session: ProjectSession;
  readonly jobs: JobList;
  readonly runner: JobRunner;
  readonly settings: UserSettings;
  readonly desktop?: DesktopServices;
}
