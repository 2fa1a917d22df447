<script setup lang="ts">
import { CalendarSearch, MapPin } from '@lucide/vue';
import { onBeforeUnmount, ref } from 'vue';
import type { AccessWindow } from '../../../src-core/events/EventFinder.ts';
import type { FieldPath } from '../../../src-core/input/InputError.ts';
import { valueAt, type JsonObject } from '../../../src-core/input/json.ts';
import { Instant } from '../../../src-core/time/Instant.ts';
import { useTargetPicker } from '../../stores/useTargetPicker.ts';
import { useProjectStore } from '../../stores/useProjectStore.ts';
import { showDialog } from '../../ui/dialogs.ts';
import { notify } from '../../ui/toasts.ts';
import UiButton from '../../ui/UiButton.vue';
import { useField } from '../useField.ts';
import OverflightDialog from './OverflightDialog.vue';
import { findOverflights, withOverflight, type GroundTarget } from './overflights.ts';

/** The path of a ground target, in a goal, an activity or a cone. */
const { path } = defineProps<{ path: FieldPath }>();

const project = useProjectStore();
const { field, set } = useField(() => path);
const picker = useTargetPicker();
const isPicking = ref(false);

async function pick(): Promise<void> {
  isPicking.value = true;
  const place = await picker.pick().finally(() => (isPicking.value = false));
  if (place) set({ ...(field.value.value as JsonObject), ...place });
}

async function chooseOverflight(): Promise<void> {
  const [document, { scenario }] = [project.document, project.checked];
  if (!document || !scenario) return;
  const found = findOverflights(scenario, valueAt(scenario, path) as GroundTarget);
  const chosen = await showDialog<AccessWindow>(OverflightDialog, { ...found, start: Instant.parse(scenario.start) });
  if (!chosen) return;
  project.setDocument(withOverflight(document, scenario, Number(path[1]), chosen));
  notify('Moved the scenario’s start, so that the goal begins with the overflight.');
}

onBeforeUnmount(() => isPicking.value && picker.cancel());
</script>

<template>
  <div class="toolbar tools">
    <UiButton :icon="MapPin" :pressed="isPicking" @click="isPicking ? picker.cancel() : pick()">
      Pick on the globe
    </UiButton>
    <UiButton
      v-if="path[0] === 'goals' && !path.includes('cones')"
      :icon="CalendarSearch"
      title="Find when the spacecraft flies over this site"
      :disabled="!project.checked.scenario"
      @click="chooseOverflight"
    >
      Overflights…
    </UiButton>
  </div>
</template>

<style scoped>
.tools {
  flex-wrap: wrap;
  justify-content: flex-end;
  padding: 3px 20px 3px 0;
}
</style>
