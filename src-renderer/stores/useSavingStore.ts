import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import { withEdit, type Edit } from '../../src-core/api/edits.ts';
import type { ProjectState, UndoLabels, UndoneStep } from '../../src-core/api/project.ts';
import { InputError } from '../../src-core/input/InputError.ts';
import { sameJson } from '../../src-core/input/sameJson.ts';
import { call } from '../api/client.ts';
import { CONNECTION_LOST } from '../api/SocketTransport.ts';
import { clearToasts, dismissText, notify } from '../ui/toasts.ts';
import { Gestures, type Gesture } from './Gestures.ts';
import { UnsavedEdits } from './UnsavedEdits.ts';

const NO_PROJECT: ProjectState = {
  key: '',
  path: null,
  name: '',
  readOnly: false,
  scenarios: [],
  runs: [],
  history: { undo: null, redo: null },
};
const NOT_SAVED = 'This cannot be done until the project can be saved.';
const UNSAVED_STEP = 'the last edit';

/** Keeps the old objects wherever nothing changed, so that views which depend on them are left alone. */
function reuse<Item extends { id: number }>(fresh: readonly Item[], old: readonly Item[]): readonly Item[] {
  const byId = new Map(old.map((item) => [item.id, item]));
  const items = fresh.map((item) => (sameJson(item, byId.get(item.id)) ? (byId.get(item.id) ?? item) : item));
  return items.length === old.length && items.every((item, index) => item === old[index]) ? old : items;
}

function reusing(fresh: ProjectState, old: ProjectState | undefined): ProjectState {
  if (old?.key !== fresh.key) return fresh;
  return { ...fresh, scenarios: reuse(fresh.scenarios, old.scenarios), runs: reuse(fresh.runs, old.runs) };
}

/** The project as it is stored, the edits on their way to it, and whether the two can be brought together. */
export const useSavingStore = defineStore('saving', () => {
  const stored = shallowRef(NO_PROJECT);
  const isConnected = shallowRef(true);
  const unsaved = new UnsavedEdits((queued) => call('edit', { key: stored.value.key, ...queued }));
  const gestures = new Gestures();

  /** What the window shows. */
  const shown = computed<ProjectState>((before) =>
    reusing(
      unsaved.queue.value.reduce((project, { edit }) => withEdit(project, edit), stored.value),
      before,
    ),
  );
  /** Why what is shown may not be what is stored; null if it is, or will be in a moment. */
  const problem = computed(() => (isConnected.value ? unsaved.refusal.value : CONNECTION_LOST));
  const hasUnsavedEdits = computed(() => unsaved.refusal.value !== null);

  watch(problem, (now) => now === null && [NOT_SAVED, CONNECTION_LOST].forEach((text) => dismissText(text)));

  function adopt(project: ProjectState): void {
    const isAnother = project.key !== stored.value.key;
    const lost = isAnother && unsaved.queue.value.length > 0 && stored.value.name;
    if (isAnother) clearToasts();
    if (lost) notify(`Another project was opened, and the last edits to ${lost} were not saved.`, 'bad');
    const hasNewFile = project.path !== stored.value.path;
    stored.value = reusing(project, stored.value);
    const has = ({ of, id }: Edit): boolean => project[`${of}s`].some((item) => item.id === id);
    unsaved.drop((edit) => isAnother || !has(edit));
    // Another window may have used Save as.
    if (hasNewFile) void unsaved.flush();
  }

  function noteEdit(edit: Edit, history: UndoLabels): void {
    stored.value = { ...withEdit(stored.value, edit), history };
  }

  function edit(made: Edit, gesture: Gesture | null = null): void {
    unsaved.add({ edit: made, gesture: gestures.nameOf(`${made.of} ${made.id}`, gesture, performance.now()) });
  }

  /** Resolves once the project file has all that is shown, and throws if it cannot have it. */
  async function save(): Promise<void> {
    await unsaved.flush();
    if (problem.value !== null) throw new InputError(NOT_SAVED);
  }

  const labels = computed<UndoLabels>(() => {
    const { undo, redo } = stored.value.history;
    const isAhead = unsaved.queue.value.length > 0;
    return {
      undo: isAhead ? UNSAVED_STEP : undo,
      redo: unsaved.undone.value.length > 0 ? UNSAVED_STEP : isAhead ? null : redo,
    };
  });

  async function travel(direction: keyof UndoLabels): Promise<UndoneStep | null> {
    gestures.end();
    const waiting = direction === 'undo' ? hasUnsavedEdits.value && unsaved.queue.value : unsaved.undone.value.at(-1);
    const last = waiting ? waiting.at(-1)?.edit : undefined;
    if (last) {
      unsaved[direction]();
      return { label: UNSAVED_STEP, of: last.of, id: last.id };
    }
    if (labels.value[direction] === null) return null;
    const step = await call(direction, {});
    unsaved.undone.value = [];
    return step;
  }

  return {
    shown,
    problem,
    isConnected,
    hasUnsavedEdits,
    labels,
    adopt,
    noteEdit,
    edit,
    save,
    retry: () => unsaved.flush(),
    discard: () => unsaved.drop(),
    travel,
  };
});
