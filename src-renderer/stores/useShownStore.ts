import { watchDebounced } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed, shallowRef, watch, watchEffect } from 'vue';
import { valueAt, withValueAt, type Json, type JsonObject } from '../../src-core/input/json.ts';
import { sameJson } from '../../src-core/input/sameJson.ts';
import { hasHistory } from '../../src-core/run/runKinds.ts';
import { checkScenario } from '../../src-core/scenario/checkScenario.ts';
import type { Scenario } from '../../src-core/scenario/scenarioSchema.ts';
import { withSchedule } from '../../src-core/schedule/Schedule.ts';
import { scheduleOf } from './scheduleOf.ts';
import { useCursorStore } from './useCursorStore.ts';
import { useProjectStore } from './useProjectStore.ts';
import { useLivePlanStore } from './useLivePlanStore.ts';

/** The parts of a scenario that can be seen on the globe or the timeline. */
const VISIBLE = [
  ...['start', 'duration_s', 'orbit', 'spacecraft', 'initial', 'goals'].map((key) => [key]),
  ...['cones', 'sun_limit_angle', 'sun_limit_axis'].map((key) => ['planner', 'constraints', key]),
];

const ZOOM_PAUSE_MS = 200;

/** A fixed start shows only once it is planned, so the run stays on show while a dragged activity is planned again. */
function unpinnedActivities(document: JsonObject | null): Json[] {
  const activities = Array.isArray(document?.activities) ? document.activities : [];
  return activities.map((activity) => withValueAt(activity, ['start_s'], undefined));
}

function looksAlike(a: JsonObject | null, b: JsonObject | null): boolean {
  return (
    VISIBLE.every((path) => sameJson(valueAt(a, path), valueAt(b, path))) &&
    sameJson(unpinnedActivities(a), unpinnedActivities(b))
  );
}

/**
 * What the globe and the timeline show: the selected run in its own scenario, until the user edits something that can
 * be seen there. Then they show the edit, since a motion drawn in another world than its own would mislead.
 */
export const useShownStore = defineStore('shown', () => {
  const project = useProjectStore();
  const cursor = useCursorStore();
  const live = useLivePlanStore();

  const run = computed(() => (project.loadedRun && hasHistory(project.loadedRun) ? project.loadedRun : null));

  /** The last version that was valid, so that nothing blinks while a number is typed. */
  const draft = shallowRef<{ id?: number; document: JsonObject | null }>({ document: null });
  watch(
    () => project.scenario,
    (entry) => {
      if (project.checked.scenario || entry?.id !== draft.value.id)
        draft.value = { id: entry?.id, document: project.document };
    },
    { immediate: true },
  );

  const draftWhenChosen = shallowRef(draft.value.document);
  watch(
    () => run.value?.id,
    () => (draftWhenChosen.value = draft.value.document),
  );

  const showsEdit = computed(() => {
    const { document } = draft.value;
    if (!run.value || looksAlike(document, run.value.scenario)) return false;
    // While replanning live, the motion catches up in a moment.
    return !live.isOn && !looksAlike(document, draftWhenChosen.value);
  });
  const motion = computed(() => (showsEdit.value ? null : run.value));
  /** As the user wrote it, with its activities. */
  const asked = computed(() => motion.value?.scenario ?? draft.value.document);
  const schedule = computed(() => scheduleOf(motion.value));
  /** With the goals of the run's schedule in place of the activities. */
  const document = computed(() => asked.value && withSchedule(asked.value, { schedule: schedule.value }));
  /** A day takes a while to check, so that is done once for each document. */
  const checked = new WeakMap<JsonObject, Scenario | undefined>();
  const scenario = computed(() => {
    const shown = document.value;
    if (shown && !checked.has(shown)) {
      checked.set(shown, (shown === project.document ? project.checked : checkScenario(shown)).scenario);
    }
    return shown ? checked.get(shown) : undefined;
  });

  watchEffect(() => (cursor.duration = motion.value?.result.history.t.at(-1) ?? scenario.value?.duration_s ?? 0));
  watch(
    () => `${project.state.key} ${project.scenario?.id}`,
    () => Object.assign(cursor, { time: 0, playing: false, zoom: null }),
  );
  // A long history comes thinned, and zooming in fetches the rest of what is in view.
  watchDebounced(
    [() => cursor.zoom, () => run.value?.id],
    ([span]) => span && run.value?.storedRows !== undefined && project.loadSelected([span[0], span[1]]),
    { debounce: ZOOM_PAUSE_MS },
  );

  return { run, motion, showsEdit, asked, schedule, document, scenario };
});
