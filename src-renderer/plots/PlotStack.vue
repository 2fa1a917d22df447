<script setup lang="ts">
import { ChartLine } from '@lucide/vue';
import { computed, reactive, shallowRef } from 'vue';
import { plotAlone, plotsOverlaid } from '../../src-core/presentation/plot/buildPlots.ts';
import type { Range } from '../../src-core/presentation/plot/Plot.ts';
import type { PlotKind } from '../../src-core/presentation/plot/PlotKind.ts';
import { isUsual, plotKindsOf } from '../../src-core/presentation/plot/plotKinds.ts';
import type { Trace } from '../../src-core/presentation/plot/Trace.ts';
import { useCursorStore } from '../stores/useCursorStore.ts';
import { usePreference } from '../stores/usePreference.ts';
import UiCheckbox from '../ui/UiCheckbox.vue';
import PickerPopover from './PickerPopover.vue';
import { plotColours } from './plotColours.ts';
import PlotGroup from './PlotGroup.vue';
import { timeAxisOf } from './timeAxisOf.ts';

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
const offered = computed(() => plotKindsOf(traces));
const groups = computed(() => Map.groupBy(offered.value, ({ group }) => group));
const isShown = (kind: PlotKind): boolean =>
  choices.value[kind.id] ?? (isUsual(kind, alone ? 'alone' : 'overlaid', traces) || also.includes(kind.id));

const plots = computed(() =>
  offered.value
    .filter(isShown)
    .flatMap((kind) => (alone ? plotAlone(kind, traces[0], plotColours()) : plotsOverlaid(kind, traces))),
);

const thinned = computed(() => {
  const trace = traces.find(({ storedRows }) => storedRows !== undefined);
  const detail = alone ? 'Zoom in to see every row, or export' : 'Export';
  return (
    trace &&
    `${trace.history.t.length} of the ${trace.storedRows} rows of ${trace.label} are drawn and saved from here, with every peak. ${detail} the run to get them all.`
  );
});

const end = computed(() => Math.max(0, ...traces.map(({ history }) => history.t.at(-1) ?? 0)) || 1);
// A cursor of its own starts at the end, where the legends read the outcomes.
const cursor = ownCursor ? reactive({ time: Infinity, zoom: shallowRef<Range | null>(null) }) : useCursorStore();
const axis = timeAxisOf(cursor, () => end.value);
</script>

<template>
  <PlotGroup :plots="plots" :axis="axis" :label="thinned ? `${name}, thinned` : name">
    <template #bar>
      <PickerPopover text="Plots" label="Choose the plots" :icon="ChartLine">
        <div class="kinds">
          <fieldset v-for="[group, kinds] in groups" :key="group">
            <legend class="heading">{{ group }}</legend>
            <UiCheckbox
              v-for="kind in kinds"
              :key="kind.id"
              :model-value="isShown(kind)"
              @update:model-value="choices = { ...choices, [kind.id]: Boolean($event) }"
            >
              {{ kind.title }}
            </UiCheckbox>
          </fieldset>
        </div>
        <button type="button" class="link" @click="choices = {}">Show the usual plots</button>
      </PickerPopover>
      <slot name="bar" />
      <span v-if="thinned" class="badge thinned" :title="thinned">thinned</span>
    </template>
    <template #empty>{{ traces.length > 0 ? 'Choose what to show under “Plots”.' : 'Nothing is ticked.' }}</template>
  </PlotGroup>
</template>

<style scoped>
.thinned {
  margin-left: 6px;
}
.kinds {
  width: 470px;
  columns: 2;
}
</style>
