import type { JsonObject } from '../input/json.ts';
import type { Run, RunInfo } from '../run/Run.ts';
import type { JobProgress } from './jobs.ts';

/** A scenario as the user left it. It is saved even while it is not valid. Its name is `document.name`. */
export interface ScenarioEntry {
  readonly id: number;
  readonly document: JsonObject;
  readonly note: string;
}

/** The next step in each direction, in words that follow "Undo" or "Redo"; null if there is none. */
export interface UndoLabels {
  readonly undo: string | null;
  readonly redo: string | null;
}

/** A step that was undone or redone, and the scenario or run that it touched. */
export interface UndoneStep {
  readonly label: string;
  readonly of: 'scenario' | 'run';
  readonly id: number;
}

/** A run as the window draws it: long histories are thinned, and a plan has no gains. */
export type RunView = Run & {
  /** How many rows its history has in the project, if that is more than it has here. */
  readonly storedRows?: number;
};

export interface ProjectState {
  /** Changes whenever another project is opened, since ids then mean something else. */
  readonly key: string;
  /** Null until it is first saved under a name. */
  readonly path: string | null;
  readonly name: string;
  readonly readOnly: boolean;
  readonly scenarios: readonly ScenarioEntry[];
  readonly runs: readonly RunInfo[];
  readonly history: UndoLabels;
}

export interface Example {
  readonly id: string;
  readonly document: JsonObject;
}

export interface AppState {
  readonly version: string;
  readonly host: 'desktop' | 'browser';
  readonly project: ProjectState;
  /** Those that are running. */
  readonly jobs: readonly JobProgress[];
  readonly recentProjects: readonly string[];
  readonly examples: readonly Example[];
  /** Whatever the window asked to have remembered: theme, pane sizes… */
  readonly preferences: JsonObject;
  /** Things to tell the user once, such as that an untitled project was recovered. */
  readonly notices: readonly string[];
}

export interface FolderListing {
  readonly path: string;
  readonly parent: string | null;
  readonly separator: string;
  readonly entries: readonly { readonly name: string; readonly isFolder: boolean }[];
}
