import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import { changesBetween } from '../../src-core/api/edits.ts';
import type { RunView, ScenarioEntry, UndoLabels } from '../../src-core/api/project.ts';
import { formatPath, type FieldPath } from '../../src-core/input/InputError.ts';
import { valueAt, withValueAt, type JsonObject } from '../../src-core/input/json.ts';
import { sameJson } from '../../src-core/input/sameJson.ts';
import type { RunInfo } from '../../src-core/run/Run.ts';
import { hasHistory } from '../../src-core/run/runKinds.ts';
import { isOutOfDate as differsFrom, restoredScenario } from '../../src-core/run/settingsOfRun.ts';
import { checkScenario } from '../../src-core/scenario/checkScenario.ts';
import { scenarioNameOf } from '../../src-core/writers/scenarioNameOf.ts';
import { call } from '../api/client.ts';
import { attempt, notify } from '../ui/toasts.ts';
import { fieldErrors } from './fieldErrors.ts';
import type { Gesture } from './Gestures.ts';
import { RunCache } from './RunCache.ts';
import { recall, remember } from './tabMemory.ts';
import { useSavingStore } from './useSavingStore.ts';
import { withoutEmptyGroups } from './withoutEmptyGroups.ts';

/** A copy, since a reactive proxy cannot be sent. */
const plain = <T>(value: T): T => (value === undefined ? value : JSON.parse(JSON.stringify(value)));

/** The open project, what is selected in it, and edits to the selected scenario. Nothing here is deeply reactive. */
export const useProjectStore = defineStore('project', () => {
  const saving = useSavingStore();
  const state = computed(() => saving.shown);
  const scenarioId = shallowRef<number | null>(null);
  const runId = shallowRef<number | null>(null);
  const cache = new RunCache(async (id) => sharingDocument(await call('getRunView', { id })));

  const scenarios = computed(() => state.value.scenarios);
  const runs = computed(() => state.value.runs);
  const entryOf = (id: unknown): ScenarioEntry | undefined => scenarios.value.find((entry) => entry.id === id);
  const runOf = (id: unknown): RunInfo | undefined => runs.value.find((each) => each.id === id);

  const scenario = computed(() => entryOf(scenarioId.value) ?? null);
  const document = computed(() => scenario.value?.document ?? null);
  const checked = computed<ReturnType<typeof checkScenario>>(() => {
    if (!document.value) return { errors: [], warnings: [] };
    const result = checkScenario(document.value);
    return { ...result, errors: fieldErrors(result.errors, document.value) };
  });
  const run = computed(() => runOf(runId.value) ?? null);
  /** The selected run with its histories. While the next run of the same scenario loads, the last one stays. */
  const loadedRun = shallowRef<RunView | null>(null);

  /** Also selects its latest run that has a history. */
  function selectScenario(id: number | null): void {
    select(id, runs.value.findLast((each) => each.scenarioId === id && hasHistory(each))?.id ?? null);
  }

  function selectRun(id: number): void {
    const chosen = runOf(id);
    if (chosen) select(chosen.scenarioId, id);
  }

  function select(scenario: number | null, run: number | null): void {
    [scenarioId.value, runId.value] = [scenario, run];
    remember('selection', { key: state.value.key, scenario, run });
  }

  /** Keeps the selection on something that exists: after a deletion, on the neighbour of what went. */
  function mendSelection(): void {
    const gone = scenarioId.value;
    if (scenario.value) return void (runId.value !== null && !run.value && selectScenario(gone));
    const neighbour =
      gone === null ? undefined : (scenarios.value.find(({ id }) => id > gone) ?? scenarios.value.at(-1));
    selectScenario(neighbour?.id ?? runs.value.at(-1)?.scenarioId ?? scenarios.value.at(0)?.id ?? null);
  }

  watch(
    state,
    ({ key, runs: now }, before) => {
      if (key !== before.key) {
        const last = recall('selection');
        const [lastKey, lastScenario, lastRun] = ['key', 'scenario', 'run'].map((name) => valueAt(last, [name]));
        scenarioId.value = (lastKey === key && entryOf(lastScenario)?.id) || null;
        runId.value = (lastKey === key && runOf(lastRun)?.id) || null;
        loadedRun.value = null;
        cache.keepOnly([]);
      } else if (now !== before.runs) cache.keepOnly(now.map(({ id }) => id));
      mendSelection();
    },
    { flush: 'sync' },
  );

  /** The views keep what they have built from a document, so a run of the scenario as it stands takes that very one. */
  function sharingDocument(view: RunView): RunView {
    const current = entryOf(view.scenarioId)?.document;
    return current && sameJson(view.scenario, current) ? { ...view, scenario: current } : view;
  }

  /** A long history is thinned, except within `span`. */
  async function loadView(id: number, span?: readonly [number, number]): Promise<RunView> {
    // A campaign has no bulk, and its summary grows as it runs.
    const heading = runOf(id);
    if (heading && !hasHistory(heading)) return heading;
    const stored = await (span ? call('getRunView', { id, span }) : cache.get(id));
    const { name, note, display } = runOf(id) ?? stored;
    const isSame = name === stored.name && note === stored.note && display === stored.display;
    return isSame ? stored : { ...stored, name, note, display };
  }

  let lastLoad = 0;
  async function loadSelected(span?: readonly [number, number]): Promise<void> {
    const [wanted, load] = [run.value, ++lastLoad];
    if (wanted?.scenarioId !== loadedRun.value?.scenarioId) loadedRun.value = null;
    if (!wanted) return;
    // A run that was deleted or left while it loaded is no failure.
    const loaded = await attempt(() =>
      loadView(wanted.id, span).catch((error: unknown) => (load === lastLoad ? Promise.reject(error) : undefined)),
    );
    if (load === lastLoad) loadedRun.value = loaded ?? null;
  }
  watch(run, () => loadSelected());
  watch(
    () => saving.isConnected,
    (isConnected) => isConnected && !loadedRun.value && loadSelected(),
  );

  async function addScenario(added: JsonObject, note?: string): Promise<number> {
    const { id } = await call('addScenario', { document: added, note });
    selectScenario(id);
    return id;
  }

  function edit(entry: ScenarioEntry | null | undefined, edited: JsonObject, gesture: Gesture | null): void {
    const changes = entry ? changesBetween(entry.document, edited) : [];
    if (entry && changes.length > 0) saving.edit({ of: 'scenario', id: entry.id, changes: plain(changes) }, gesture);
  }

  /** Replaces the selected scenario, as one step of undo, or as a part of the gesture's. */
  function setDocument(edited: JsonObject, gesture: Gesture | null = null): void {
    edit(scenario.value, edited, gesture);
  }

  /** Sets one value of the selected scenario; undefined removes it, which brings back its default. */
  function setField(path: FieldPath, value: unknown): void {
    if (!document.value) return;
    let edited = withValueAt(document.value, path, plain(value));
    // A group left with nothing in it says no more than its absence.
    if (value === undefined) edited = withoutEmptyGroups(edited, path.slice(0, -1));
    edit(scenario.value, edited, formatPath(path));
  }

  /** A `display` of null removes it. Changes of `display` in quick succession are one step of undo. */
  function editRun(id: number, changes: { name?: string; note?: string; display?: JsonObject | null }): void {
    if (runOf(id)) saving.edit({ of: 'run', id, ...plain(changes) }, 'display' in changes ? 'display' : null);
  }

  /** Undo covers the whole project, so it shows what it has changed, and says so where that was out of sight. */
  async function travel(direction: keyof UndoLabels): Promise<void> {
    const before = scenarioId.value;
    const step = await saving.travel(direction);
    if (!step) return;
    const isInSight = step.of === 'scenario' && step.id === before && step.id === scenarioId.value;
    if (step.of === 'run') selectRun(step.id);
    else if (!isInSight && entryOf(step.id)) selectScenario(step.id);
    if (!isInSight) notify(`${direction === 'undo' ? 'Undid' : 'Redid'} ${step.label}.`);
  }

  /** Puts back the settings that the run depended on, and no others. */
  function restoreSettings(from: RunInfo): void {
    const entry = entryOf(from.scenarioId);
    if (!entry) return;
    selectRun(from.id);
    edit(entry, restoredScenario(from, entry.document), null);
  }

  /** Every row of the tree asks at every keystroke, so the answer is kept with the document that it is for. */
  const staleness = new WeakMap<JsonObject, WeakMap<RunInfo, boolean>>();

  function isOutOfDate(of: RunInfo): boolean {
    const now = entryOf(of.scenarioId)?.document;
    if (!now) return false;
    if (of.replayOf) return differsFrom(of, now, runOf(of.replayOf.campaignId)?.scenario);
    const known = staleness.get(now) ?? new WeakMap<RunInfo, boolean>();
    staleness.set(now, known.set(of, known.get(of) ?? differsFrom(of, now)));
    return known.get(of) === true;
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
    runOf,
    selectScenario,
    selectRun,
    loadRun: (id: number) => loadView(id),
    loadSelected,
    addScenario,
    setDocument,
    setField,
    editRun,
    undoLabel: computed(() => saving.labels.undo),
    redoLabel: computed(() => saving.labels.redo),
    canUndo: computed(() => saving.labels.undo !== null),
    canRedo: computed(() => saving.labels.redo !== null),
    undo: () => travel('undo'),
    redo: () => travel('redo'),
    scenarioName: (id: number) => scenarioNameOf({ scenario: entryOf(id)?.document ?? {} }),
    renameScenario: (id: number, name: string) => edit(entryOf(id), { ...entryOf(id)?.document, name }, null),
    annotateScenario: (id: number, note: string) => entryOf(id) && saving.edit({ of: 'scenario', id, note }),
    restoreSettings,
    isOutOfDate,
  };
});
