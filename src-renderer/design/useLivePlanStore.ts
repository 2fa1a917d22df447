import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import { valueAt, type JsonObject } from '../../src-core/input/json.ts';
import { call } from '../api/client.ts';
import { isOutOfDate } from '../stores/isOutOfDate.ts';
import { useJobsStore } from '../stores/useJobsStore.ts';
import { useProjectStore } from '../stores/useProjectStore.ts';
import { attempt, notify } from '../ui/toasts.ts';

const PRESET = ['planner', 'preset'];
const RUN_NAME = 'Live plan';

/** Replans the selected scenario whenever it changes, one plan at a time, each taking the place of the one before. */
export const useLivePlanStore = defineStore('live plan', () => {
  const project = useProjectStore();
  const jobs = useJobsStore();

  /** It lasts until it is switched off or another scenario is selected. */
  const session = shallowRef<{ presetBefore: unknown; planned?: JsonObject; runId?: number } | null>(null);
  let isPlanning = false;

  async function replanOnce(state: NonNullable<typeof session.value>, document: JsonObject): Promise<void> {
    state.planned = document;
    const { key } = project.state;
    const [id] = (await jobs.plan())?.runIds ?? [];
    if (id === undefined || project.state.key !== key) return;
    // A live plan that was given a name or a note is one that the user wants.
    const replaced = project.runs.find((run) => run.id === state.runId && run.name === RUN_NAME && run.note === '');
    state.runId = id;
    await call('updateRun', { id, name: RUN_NAME });
    if (replaced) await call('deleteRun', { id: replaced.id });
  }

  async function catchUp(): Promise<void> {
    const [state, { document, checked }] = [session.value, project];
    if (isPlanning || !state || !document || !checked.scenario) return;
    if (state.planned && !isOutOfDate({ kind: 'plan', scenario: state.planned }, document)) return;
    isPlanning = true;
    await attempt(() => replanOnce(state, document));
    isPlanning = false;
    await catchUp();
  }

  function toggle(): void {
    const preset = valueAt(project.document, PRESET);
    if (session.value) {
      if (preset === 'fast') project.setField(PRESET, session.value.presetBefore);
      session.value = null;
      return;
    }
    // The preset goes into the scenario, so that each live plan can be repeated from what it stores.
    const isAutomatic = project.checked.scenario?.planner.passes.length === 0;
    if (isAutomatic) project.setField(PRESET, 'fast');
    session.value = { presetBefore: preset };
    notify(
      `Replanning as you edit, with ${isAutomatic ? 'the fast preset' : 'your passes'}. Rename a live plan to keep it.`,
    );
  }

  watch(
    () => `${project.state.key} ${project.scenario?.id}`,
    () => (session.value = null),
    { flush: 'sync' },
  );
  watch([session, () => project.document], catchUp);

  return { isOn: computed(() => session.value !== null), toggle };
});
