import type { JsonObject } from '../input/json.ts';
import type { RunInfo } from '../run/Run.ts';

/** A scenario as the user left it. It is saved even while it is not valid. Its name is `document.name`. */
export interface ScenarioEntry {
  readonly id: number;
  readonly document: JsonObject;
  readonly note: string;
}

export interface ProjectState {
  /** Changes whenever another project is opened, since ids then mean something else. */
  readonly key: string;
  /** Null until it is first saved under a name. */
  readonly path: string | null;
  readonly name: string;
  readonly readOnly: boolean;
  readonly scenarios: readonly ScenarioEntry[];
  readonly runs: readonly RunInfo[];
}

export interface Example {
  readonly id: string;
  readonly document: JsonObject;
}

export interface AppState {
  readonly version: string;
  readonly host: 'desktop' | 'browser';
  readonly project: ProjectState;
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
