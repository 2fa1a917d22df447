<script setup lang="ts">
import { ChartLine } from '@lucide/vue';
import { computed, reactive, shallowRef } from 'vue';
import { plotAlone, plotsOverlaid } from '../../src-core/presentation/plot/buildPlots.ts';
import type { Range } from '../../src-core/presentation/plot/Plot.ts';
import { PLOT_KINDS, USUAL_KINDS } from '../../src-core/presentation/plot/plotKinds.ts';
import type { Trace } from '../../src-core/presentation/plot/Trace.ts';
import { useCursorStore } from '../stores/useCursorStore.ts';
import { usePreference } from '../stores/usePreference.ts';
import UiCheckbox from '../ui/UiCheckbox.vue';
import PickerPopover from './PickerPopover.vue';
import { plotColours } from './plotColours.ts';
import PlotGroup from './PlotGroup.vue';
import type { SharedAxis } from './SharedAxis.ts';

const {
  traces,
  name = 'Plots',
  alone = false,
  ownCursor = false,
  also = [],
} = defineProps<{
  traces: readonly Trace[];
  /** Names the stack, its saved files, and the user's choice of plots in it. */
  name?: string;
  /** For a single trace: colours tell its components apart, in one plot per signal. */
  alone?: boolean;
  /** For traces that have nothing to do with the timeline. */
  ownCursor?: boolean;
  /** Kinds of plot to show besides the usual ones. */
  also?: readonly string[];
}>();

const choices = usePreference<Record<string, boolean>>(`shown: ${name}`, {});
const offered = computed(() => PLOT_KINDS.filter((kind) => traces.some((trace) => kind.has(trace, traces))));
const groups = computed(() => Map.groupBy(offered.value, ({ group }) => group));
const isShown = (id: string): boolean =>
  choices.value[id] ?? (USUAL_KINDS[alone ? 'alone' : 'overlaid'].includes(id) || also.includes(id));

const plots = computed(() =>
  offered.value
    .filter(({ id }) => isShown(id))
    .flatMap((kind) => (alone ? plotAlone(kind, traces[0], plotColours()) : plotsOverlaid(kind, traces))),
);

const end = computed(() => Math.max(0, ...traces.map(({ history }) => history.t.at(-1) ?? 0)) || 1);
// A cursor of its own starts at the end, where the legends read the outcomes.
const cursor = ownCursor ? reactive({ time: Infinity, zoom: shallowRef<Range | null>(null) }) : useCursorStore();
const axis: SharedAxis = {
  name: 'Time (s)',
  describe: (place) => `${place} s`,
  get extent() {
    return [0, end.value] as const;
  },
  get zoom() {
    return cursor.zoom;
  },
  set zoom(range) {
    cursor.zoom = range;
  },
  get cursor() {
    return Math.min(cursor.time, end.value);
  },
  set cursor(time) {
    cursor.time = time;
  },
};
</script>

<template>
  <PlotGroup :plots="plots" :axis="axis" :label="name">
    <template #bar>
      <PickerPopover text="Plots" label="Choose the plots" :icon="ChartLine">
        <div class="kinds">
          <fieldset v-for="[group, kinds] in groups" :key="group">
            <legend class="heading">{{ group }}</legend>
            <UiCheckbox
              v-for="{ id, title } in kinds"
              :key="id"
              :model-value="isShown(id)"
              @update:model-value="choices = { ...choices, [id]: Boolean($event) }"
            >
              {{ title }}
            </UiCheckbox>
          </fieldset>
        </div>
        <button type="button" class="link" @click="choices = {}">Show the usual plots</button>
      </PickerPopover>
      <slot name="bar" />
    </template>
    <template #empty>{{ traces.length > 0 ? 'Choose what to show under “Plots”.' : 'Nothing is ticked.' }}</template>
  </PlotGroup>
</template>

<style scoped>
.kinds {
  width: 470px;
  columns: 2;
}
</style>
