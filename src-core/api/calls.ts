import { z } from 'zod';
import { EXPORT_FORMATS } from '../writers/exportFormats.ts';
import { EXPORT_OPTIONS } from '../writers/exportOptions.ts';
import type { Problem } from '../input/InputError.ts';
import { isJsonObject, type JsonObject } from '../input/json.ts';
import type { Run } from '../run/Run.ts';
import { CAMPAIGN_ARGUMENTS, type CampaignResults } from './campaignCalls.ts';
import { editSchema } from './edits.ts';
import type { AppState, FolderListing, ProjectState, RunView, UndoneStep } from './project.ts';

const none = z.strictObject({});
const id = z.int().positive();
const path = z.string().min(1).max(4096);
const text = z.string().max(100_000);
const document = z.custom<JsonObject>(isJsonObject, 'must be a JSON object');
const bytes = z.custom<Uint8Array>((value) => value instanceof Uint8Array, 'must be bytes');
/** Without it, a project that has a running job is not left. */
const stopJobs = z.boolean().default(false);
/** False for what the window does by itself, which is no step of the user's. */
const undoable = z.boolean().default(true);

/** The argument of each call, checked on arrival in the main process. */
export const CALL_ARGUMENTS = {
  getAppState: none,
  setPreferences: z.strictObject({ preferences: document }),

  newProject: z.strictObject({ stopJobs }),
  openProject: z.strictObject({ path, stopJobs }),
  saveProjectAs: z.strictObject({ path, overwrite: z.boolean().default(false) }),
  saveProjectCopy: z.strictObject({ path, withRuns: z.boolean(), overwrite: z.boolean().default(false) }),
  importProject: z.strictObject({ path }),

  /** The desktop's native dialog. In a browser the window builds its own from `listFolder`. */
  choosePath: z.strictObject({
    mode: z.enum(['open', 'save']),
    title: text,
    suggestedName: text.optional(),
    extensions: z.array(text).optional(),
  }),
  listFolder: z.strictObject({ path: path.optional() }),
  makeFolder: z.strictObject({ path }),
  readFile: z.strictObject({ path }),
  writeFile: z.strictObject({ path, bytes, overwrite: z.boolean().default(false) }),

  /** `key` is that of the project it was made in. Edits in a row with one `gesture` are one step of undo. */
  edit: z.strictObject({ key: text, edit: editSchema, gesture: text.optional() }),
  undo: none,
  redo: none,

  addScenario: z.strictObject({ document, note: text.optional() }),
  updateScenario: z.strictObject({ id, document: document.optional(), note: text.optional() }),
  deleteScenario: z.strictObject({ id }),

  getRun: z.strictObject({ id }),
  /** `span`, in seconds, is wanted in more detail than the rest. */
  getRunView: z.strictObject({ id, span: z.tuple([z.number(), z.number()]).readonly().optional() }),
  /** One of a few runs that are in no project, for the window to warm up on. There are none once a job has begun. */
  getPracticeRun: z.strictObject({ index: z.int().nonnegative() }),
  updateRun: z.strictObject({ id, name: text.optional(), note: text.optional(), undoable }),
  duplicateRun: z.strictObject({ id }),
  deleteRun: z.strictObject({ id, undoable }),

  plan: z.strictObject({ scenarioId: id, shortest: z.boolean().default(false) }),
  /** With `planId`, it flies that stored plan and plans nothing. */
  simulate: z.strictObject({ scenarioId: id, planId: id.optional() }),
  /** `path` is that of a log of sensor readings. */
  estimate: z.strictObject({ scenarioId: id, path }),
  sweep: z.strictObject({
    scenarioId: id,
    kind: z.enum(['plan', 'simulation']),
    path: text,
    values: z.array(z.number()).min(1).max(100),
  }),
  cancelJob: z.strictObject({ jobId: id }),
  ...CAMPAIGN_ARGUMENTS,

  /** Several runs make sense only for a report, which then compares them. */
  exportRuns: z.strictObject({ runIds: z.array(id).min(1), format: z.enum(EXPORT_FORMATS), path, ...EXPORT_OPTIONS }),
  importTelemetry: z.strictObject({
    scenarioId: id,
    files: z
      .array(z.strictObject({ name: text, bytes, choices: document.optional() }))
      .min(1)
      .max(100),
    moveStart: z.boolean().default(false),
  }),
  importRunFolder: z.strictObject({ manifest: bytes, arrays: bytes.optional() }),
};

export interface CallResults extends CampaignResults {
  getAppState: AppState;
  setPreferences: null;
  newProject: ProjectState;
  openProject: ProjectState;
  saveProjectAs: ProjectState;
  saveProjectCopy: null;
  importProject: ProjectState;
  choosePath: string | null;
  listFolder: FolderListing;
  makeFolder: null;
  readFile: Uint8Array;
  writeFile: null;
  edit: null;
  undo: UndoneStep | null;
  redo: UndoneStep | null;
  addScenario: { id: number };
  updateScenario: null;
  deleteScenario: null;
  getRun: Run;
  getRunView: RunView;
  getPracticeRun: RunView | null;
  updateRun: null;
  duplicateRun: { id: number };
  deleteRun: null;
  plan: { jobId: number };
  simulate: { jobId: number };
  estimate: { jobId: number };
  sweep: { jobId: number };
  cancelJob: null;
  exportRuns: { paths: string[]; warnings: Problem[]; note?: string };
  importTelemetry: { id: number; warnings: Problem[]; leftOut: string[] };
  importRunFolder: { id: number; warnings: Problem[] };
}

export type CallName = keyof typeof CALL_ARGUMENTS;
export type CallArgument<Name extends CallName> = z.input<(typeof CALL_ARGUMENTS)[Name]>;
