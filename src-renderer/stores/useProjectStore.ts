import { defineStore } from 'pinia';
import { computed, shallowRef, triggerRef, watch } from 'vue';
import type { ProjectState, ScenarioEntry } from '../../src-core/api/project.ts';
import { formatPath, type FieldPath } from '../../src-core/input/InputError.ts';
import { withValueAt, type JsonObject } from '../../src-core/input/json.ts';
import type { Run, RunInfo } from '../../src-core/run/Run.ts';
import { checkScenario } from '../../src-core/scenario/checkScenario.ts';
import { call } from '../api/client.ts';
import { fieldErrors } from './fieldErrors.ts';
import { attempt, notify } from '../ui/toasts.ts';
import { EditHistory, type Gesture } from './EditHistory.ts';
import { isOutOfDate as differsFrom } from './isOutOfDate.ts';
import { RunCache } from './RunCache.ts';
import { sameJson } from './sameJson.ts';
import { withoutEmptyGroups } from './withoutEmptyGroups.ts';

const NO_PROJECT: ProjectState = { key: '', path: null, name: '', readOnly: false, scenarios: [], runs: [] };

/** Keeps the old object wherever nothing changed, so that views which depend on it are left alone. */
function reuse<Item extends { id: number }>(fresh: readonly Item[], old: readonly Item[]): Item[] {
  const byId = new Map(old.map((item) => [item.id, item]));
  return fresh.map((item) => (sameJson(item, byId.get(item.id)) ? (byId.get(item.id) ?? item) : item));
}

/** The open project, what is selected in it, and edits to the selected scenario. Nothing here is deeply reactive. */
export const useProjectStore = defineStore('project', () => {
  const state = shallowRef(NO_PROJECT);
  const scenarioId = shallowRef<number | null>(null);
  const runId = shallowRef<number | null>(null);
  const histories = shallowRef(new Map<number, EditHistory<JsonObject>>());
  /** Edits that the project file does not have yet, by scenario. */
  const unsaved = new Map<number, JsonObject>();
  const cache = new RunCache((id) => call('getRun', { id }));

  const scenarios = computed(() => state.value.scenarios);
  const runs = computed(() => state.value.runs);
  const scenario = computed(() => scenarios.value.find(({ id }) => id === scenarioId.value) ?? null);
  const document = computed(() => scenario.value?.document ?? null);
  const checked = computed<ReturnType<typeof checkScenario>>(() => {
    if (!document.value) return { errors: [], warnings: [] };
    const result = checkScenario(document.value);
    return { ...result, errors: fieldErrors(result.errors, document.value) };
  });
  const run = computed(() => runs.value.find(({ id }) => id === runId.value) ?? null);
  /** The selected run with its histories. While the next run of the same scenario loads, the last one stays. */
  const loadedRun = shallowRef<Run | null>(null);

  function adopt(project: ProjectState): void {
    if (project.key !== state.value.key) {
      state.value = NO_PROJECT;
      histories.value = new Map();
      scenarioId.value = runId.value = loadedRun.value = null;
      unsaved.clear();
      cache.keepOnly([]);
    }
    const entries = project.scenarios.map((entry) => ({ ...entry, document: unsaved.get(entry.id) ?? entry.document }));
    state.value = { ...project, scenarios: reuse(entries, scenarios.value), runs: reuse(project.runs, runs.value) };
    cache.keepOnly(project.runs.map(({ id }) => id));
    // An id can be given out again once its scenario is deleted.
    for (const id of histories.value.keys()) if (!entries.some((entry) => entry.id === id)) histories.value.delete(id);

    if (!scenario.value) selectScenario(project.runs.at(-1)?.scenarioId ?? project.scenarios.at(0)?.id ?? null);
    else if (runId.value !== null && !run.value) selectScenario(scenarioId.value);
  }

  /** Also selects its latest plan or simulation. */
  function selectScenario(id: number | null): void {
    scenarioId.value = id;
    runId.value = runs.value.findLast((each) => each.scenarioId === id && each.kind !== 'campaign')?.id ?? null;
  }

  function selectRun(id: number): void {
    const chosen = runs.value.find((each) => each.id === id);
    if (!chosen) return;
    scenarioId.value = chosen.scenarioId;
    runId.value = id;
  }

  async function loadRun(id: number): Promise<Run> {
    const info = (): RunInfo | undefined => runs.value.find((each) => each.id === id);
    // A campaign has no bulk, and its summary grows as it runs.
    const heading = info();
    if (heading?.kind === 'campaign') return heading;
    const stored = await cache.get(id);
    const { name, note } = info() ?? stored;
    return name === stored.name && note === stored.note ? stored : { ...stored, name, note };
  }

  watch(run, async (wanted) => {
    if (wanted?.scenarioId !== loadedRun.value?.scenarioId) loadedRun.value = null;
    if (!wanted) return;
    // A run that was deleted or left while it loaded is no failure.
    const loaded = await attempt(() =>
      loadRun(wanted.id).catch((error: unknown) => (run.value === wanted ? Promise.reject(error) : undefined)),
    );
    if (run.value === wanted) loadedRun.value = loaded ?? null;
  });

  async function addScenario(added: JsonObject): Promise<number> {
    const { id } = await call('addScenario', { document: added });
    selectScenario(id);
    return id;
  }

  function patchEntry(id: number, patch: Partial<ScenarioEntry>): void {
    const entries = scenarios.value.map((entry) => (entry.id === id ? { ...entry, ...patch } : entry));
    state.value = { ...state.value, scenarios: entries };
  }

  function save(id: number, edited: JsonObject): void {
    patchEntry(id, { document: edited });
    triggerRef(histories);
    unsaved.set(id, edited);
    // If the write fails the edit stays in the window, and goes with the next one that succeeds.
    void attempt(async () => {
      await call('updateScenario', { id, document: edited });
      if (unsaved.get(id) === edited) unsaved.delete(id);
    });
  }

  function edit(entry: ScenarioEntry | null | undefined, edited: JsonObject, gesture: Gesture | null): void {
    if (!entry || sameJson(entry.document, edited)) return;
    const history = histories.value.get(entry.id) ?? new EditHistory();
    histories.value.set(entry.id, history);
    history.record(entry.document, gesture, performance.now());
    save(entry.id, edited);
  }

  /** Replaces the selected scenario, as one step of undo, or as a part of the gesture's. */
  function setDocument(edited: JsonObject, gesture: Gesture | null = null): void {
    edit(scenario.value, edited, gesture);
  }

  /** Sets one value of the selected scenario; undefined removes it, which brings back its default. */
  function setField(path: FieldPath, value: unknown): void {
    if (!document.value) return;
    // A copy, since a reactive proxy cannot be sent.
    const plain: unknown = value === undefined ? undefined : JSON.parse(JSON.stringify(value));
    let edited = withValueAt(document.value, path, plain);
    // A group left with nothing in it says no more than its absence.
    if (plain === undefined) edited = withoutEmptyGroups(edited, path.slice(0, -1));
    edit(scenario.value, edited, formatPath(path));
  }

  const history = (): EditHistory<JsonObject> | undefined => histories.value.get(scenarioId.value ?? 0);
  const canUndo = computed(() => history()?.canUndo ?? false);
  const canRedo = computed(() => history()?.canRedo ?? false);

  function travel(direction: 'undo' | 'redo'): void {
    const entry = scenario.value;
    const restored = entry && history()?.[direction](entry.document);
    if (entry && restored && restored !== entry.document) save(entry.id, restored);
  }

  function entryOf(id: number): ScenarioEntry | undefined {
    return scenarios.value.find((entry) => entry.id === id);
  }

  function scenarioName(id: number): string {
    const name = entryOf(id)?.document.name;
    return typeof name === 'string' && name.trim() !== '' ? name : 'Unnamed scenario';
  }

  function renameScenario(id: number, name: string): void {
    edit(entryOf(id), { ...entryOf(id)?.document, name }, null);
  }

  async function annotateScenario(id: number, note: string): Promise<void> {
    await call('updateScenario', { id, note });
    patchEntry(id, { note });
  }

  /** Puts the run's scenario back as it was when the run was made, keeping its present name. */
  function restoreSettings(from: RunInfo): void {
    const entry = entryOf(from.scenarioId);
    selectRun(from.id);
    edit(entry, withValueAt(from.scenario, ['name'], entry?.document.name), null);
    notify(`Restored the settings of ${from.name}. Undo brings back the ones before.`);
  }

  function isOutOfDate(of: RunInfo): boolean {
    const entry = entryOf(of.scenarioId);
    return entry !== undefined && differsFrom(of, entry.document);
  }

  return {
    state,
    scenarios,
    runs,
    scenario,
    document,
    checked,
    run,
    loadedRun,
    canUndo,
    canRedo,
    adopt,
    selectScenario,
    selectRun,
    loadRun,
    addScenario,
    setDocument,
    setField,
    undo: () => travel('undo'),
    redo: () => travel('redo'),
    scenarioName,
    renameScenario,
    annotateScenario,
    restoreSettings,
    isOutOfDate,
  };
});
