import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import { valueAt, type JsonObject } from '../../src-core/input/json.ts';
import { isOutOfDate } from '../../src-core/run/settingsOfRun.ts';
import { call } from '../api/client.ts';
import { badTexts } from '../ui/badText.ts';
import { useJobsStore } from './useJobsStore.ts';
import { useProjectStore } from './useProjectStore.ts';
import { useSavingStore } from './useSavingStore.ts';
import { inheritColour } from './colours.ts';
import { attempt, notify } from '../ui/toasts.ts';

const PRESET = ['planner', 'preset'];
const RUN_NAME = 'Live plan';

interface LiveSession {
  readonly presetBefore: unknown;
  /** The scenario of the latest plan, which may still be running. */
  planned?: JsonObject;
  runId?: number;
}

/** Replans the selected scenario whenever it changes, one plan at a time, each taking the place of the one before. */
export const useLivePlanStore = defineStore('live plan', () => {
  const project = useProjectStore();
  const jobs = useJobsStore();
  const saving = useSavingStore();
  const isBlocked = computed(() => saving.problem !== null || badTexts().length > 0);

  /** It lasts until it is switched off or another scenario is selected. */
  const session = shallowRef<LiveSession | null>(null);
  /** One that was switched off, and still owes a plan with the scenario's own preset. */
  let ending: LiveSession | null = null;
  let isPlanning = false;

  async function replanOnce(state: LiveSession, document: JsonObject, isLast: boolean): Promise<void> {
    state.planned = document;
    const { key } = project.state;
    const [id] = (await jobs.plan())?.runIds ?? [];
    if (id === undefined || project.state.key !== key) return;
    // A live plan that was given a name or a note, or was flown, is one that the user wants.
    const last = project.runOf(state.runId);
    const wasFlown = project.runs.some(({ flownPlan }) => last && flownPlan?.id === last.id);
    const replaced = last?.name === RUN_NAME && last.note === '' && !wasFlown ? last : undefined;
    state.runId = id;
    if (replaced) inheritColour(id, replaced.id);
    if (!isLast) await call('updateRun', { id, name: RUN_NAME, undoable: false });
    if (replaced) await call('deleteRun', { id: replaced.id, undoable: false });
  }

  async function catchUp(): Promise<void> {
    if (isPlanning || isBlocked.value) return;
    const [state, { document, checked }] = [session.value ?? ending, project];
    ending = null;
    if (!state || !document || !checked.scenario) return;
    if (state.planned && !isOutOfDate({ kind: 'plan', scenario: state.planned }, document)) return;
    isPlanning = true;
    await attempt(() => replanOnce(state, document, state !== session.value));
    isPlanning = false;
    await catchUp();
  }

  function toggle(): void {
    const preset = valueAt(project.document, PRESET);
    if (session.value) {
      if (preset === 'fast') project.setField(PRESET, session.value.presetBefore);
      [ending, session.value] = [session.value, null];
      return;
    }
    // The preset goes into the scenario, so that each live plan can be repeated from what it stores.
    const isAutomatic = project.checked.scenario?.planner.passes.length === 0;
    if (isAutomatic) project.setField(PRESET, 'fast');
    session.value = { presetBefore: preset };
    notify(
      `Replanning as you edit, with ${isAutomatic ? 'the fast preset' : 'your passes'}. Try dragging a number’s label.`,
    );
  }

  watch(
    () => `${project.state.key} ${project.scenario?.id}`,
    () => (session.value = ending = null),
    { flush: 'sync' },
  );
  watch([session, isBlocked, () => project.document], catchUp);

  return { isOn: computed(() => session.value !== null), toggle };
});
