import { z } from 'zod';
import { doublesOf, historyItems, historyOfItems, orbitHistoryAmong } from '../../src-core/runFolder/historyItems.ts';
import { float64Array } from '../../src-core/runFolder/npy.ts';
import type { FolderContents, FolderItem } from '../../src-core/runFolder/RunFolder.ts';
import { estimationRecord } from '../../src-core/estimation/describeEstimation.ts';
import { summaryRecord } from '../../src-core/writers/summaryRecord.ts';
import { widthOf, type History } from '../../src-core/history/History.ts';
import { formatPath, InputError, type FieldPath } from '../../src-core/input/InputError.ts';
import type { Plan } from '../../src-core/planner/Plan.ts';
import type { HistoryRun, RunResults } from '../../src-core/run/Run.ts';
import type { NewRun } from '../storage/ProjectFile.ts';
import { fromStoredJson, toStoredJson } from '../storage/storedJson.ts';
import { documentShape, planShape, RESULT_SHAPES } from '../storage/storedShapes.ts';

const GAIN_TIMES = 'gains_t_s';
const GAINS = 'gains';
const SNAPSHOTS = 'iteration_snapshots';
const PLANNED = 'planned_';
const stagePrefix = (index: number): string => (index === 0 ? 'warm_start_' : `pass${index}_`);

function planParts({ history, gains, stages, iterations, ...rest }: Plan): { items: FolderItem[]; result: object } {
  const states = 6 + widthOf(history, 'wheelMomentum');
  const commands = gains.values.length / (gains.t.length * states) || 0;
  const snapshots = new Float32Array(iterations.reduce((sum, { snapshot }) => sum + snapshot.length, 0));
  let offset = 0;
  const steps = iterations.map(({ snapshot, ...step }) => {
    snapshots.set(snapshot, offset);
    offset += snapshot.length;
    return { ...step, snapshotLength: snapshot.length };
  });
  return {
    items: [
      ...historyItems(history),
      { label: GAIN_TIMES, ...float64Array(gains.t) },
      { label: GAINS, ...float64Array(gains.values, [gains.t.length, commands, states]) },
      ...stages.flatMap((stage, index) => historyItems(stage.history, stagePrefix(index))),
      { label: SNAPSHOTS, dtype: 'float32', shape: [snapshots.length], values: snapshots },
    ],
    result: { ...rest, stages: stages.map(({ summary }) => ({ summary })), iterations: steps },
  };
}

function recordedParts({ history, planned, ...result }: { history: History; planned?: History }): {
  items: FolderItem[];
  result: object;
} {
  return { items: [...historyItems(history), ...(planned ? historyItems(planned, PLANNED) : [])], result };
}

/** All of a run, as a run folder holds it: the arrays as items, and the rest as JSON. */
export function contentsOfRun(run: HistoryRun, start: string): FolderContents {
  const { kind, name, note, createdAt, productVersion, computeMs, scenario } = run;
  const { items, result } = run.kind === 'plan' ? planParts(run.result) : recordedParts(run.result);
  // The plan's id means nothing outside its project.
  const flownPlan = run.flownPlan && { name: run.flownPlan.name };
  const stored = { kind, name, note, createdAt, productVersion, computeMs, flownPlan, result };
  const figures = run.kind === 'estimate' ? estimationRecord(run.summary) : summaryRecord(run.summary);
  return {
    items,
    orbitHistories: run.result.history.signals.position ? [orbitHistoryAmong(items, 'orbit', start)] : [],
    values: { start, figures, scenario, run: JSON.parse(toStoredJson(stored)) },
  };
}

const valuesShape = z.object({
  scenario: documentShape,
  run: z.object({
    kind: z.enum(Object.keys(RESULT_SHAPES) as (keyof RunResults)[]),
    name: z.string(),
    note: z.string(),
    createdAt: z.iso.datetime(),
    productVersion: z.string(),
    computeMs: z.number(),
    flownPlan: z.object({ name: z.string() }).optional(),
    result: z.looseObject({
      stages: z.array(z.looseObject({})).max(100).optional(),
      iterations: z.array(z.looseObject({ snapshotLength: z.int().nonnegative() })).optional(),
    }),
  }),
});
type StoredResult = z.output<typeof valuesShape>['run']['result'];

function checked<T>(shape: z.ZodType<T>, value: unknown): T {
  const { data, error } = shape.safeParse(value);
  if (!error) return data;
  const [{ path, message }] = error.issues;
  throw new InputError(`The folder's run is damaged at ${formatPath(path as FieldPath)}: ${message}`);
}

function planOf({ stages, iterations, ...rest }: StoredResult, items: readonly FolderItem[]): Plan {
  const item = (label: string): FolderItem | undefined => items.find((candidate) => candidate.label === label);
  const snapshots = item(SNAPSHOTS)?.values;
  let offset = 0;
  return checked(planShape, {
    ...rest,
    history: historyOfItems(items),
    gains: { t: doublesOf(item(GAIN_TIMES), GAIN_TIMES), values: doublesOf(item(GAINS), GAINS) },
    stages: stages?.map((stage, index) => ({ ...stage, history: historyOfItems(items, stagePrefix(index)) })),
    iterations: iterations?.map(({ snapshotLength, ...step }) => {
      const snapshot = snapshots?.slice(offset, (offset += snapshotLength));
      return { ...step, snapshot: snapshot?.length === snapshotLength ? snapshot : undefined };
    }),
  });
}

/** The reverse of `contentsOfRun`. The folder may come from anyone, so it is checked as a project's runs are. */
export function runOfContents({ items, values }: FolderContents): Omit<NewRun, 'scenarioId'> {
  const { scenario, run } = checked(valuesShape, fromStoredJson(toStoredJson(values)));
  const planned = historyOfItems(items, PLANNED);
  const result =
    run.kind === 'plan'
      ? planOf(run.result, items)
      : checked<HistoryRun['result']>(RESULT_SHAPES[run.kind], {
          ...run.result,
          history: historyOfItems(items),
          ...(planned && { planned }),
        });
  return { ...run, scenario, summary: result.summary, result };
}
