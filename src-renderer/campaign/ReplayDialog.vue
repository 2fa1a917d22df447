<script setup lang="ts">
import { computed } from 'vue';
import { traceOfRun } from '../../src-core/presentation/plot/runTraces.ts';
import type { Run } from '../../src-core/run/Run.ts';
import GlobeView from '../view3d/globe/GlobeView.vue';
import PlotStack from '../plots/PlotStack.vue';
import { useProjectStore } from '../stores/useProjectStore.ts';
import { useViewStore } from '../stores/useViewStore.ts';
import { runColour } from '../stores/colours.ts';
import TimelineBar from '../timeline/TimelineBar.vue';
import UiButton from '../ui/UiButton.vue';
import UiDialog from '../ui/UiDialog.vue';
import UiSelect from '../ui/UiSelect.vue';

const { runs } = defineProps<{ runs: readonly Run[] }>();
const emit = defineEmits<{ close: [] }>();
const project = useProjectStore();

const flights = computed(() => runs.filter((run) => run.kind === 'simulation'));
const lead = computed(() => flights.value.find(({ id }) => id === project.run?.id) ?? flights.value[0]);
const shortName = ({ name, replayOf }: Run): string => (replayOf ? `Run ${replayOf.member}` : name);
const traces = computed(() =>
  flights.value.map((run) => ({ ...traceOfRun(run, runColour(run.id)), label: shortName(run) })),
);
const tracks = computed(() =>
  traces.value.map(({ label, colour, history }, i) => ({
    label,
    colour,
    history,
    ghost: flights.value[i] !== lead.value,
  })),
);

function openAlone(): void {
  useViewStore().tab = 'design';
  emit('close');
}
</script>

<template>
  <UiDialog
    :title="`${flights.length} runs, replayed`"
    description="Each is now a simulation in the project. The globe shows the orbit and goals of the solid spacecraft; the others are outlines."
    :width="1180"
    @close="emit('close')"
  >
    <div class="card stage">
      <div class="scene"><GlobeView :scenario="lead.scenario" :tracks="tracks" /></div>
      <PlotStack :traces="traces" name="Replayed runs" />
      <TimelineBar class="timeline" />
    </div>
    <template #actions>
      <span class="muted">Solid</span>
      <UiSelect
        :model-value="lead.id"
        :options="flights.map((run) => ({ value: run.id, label: shortName(run) }))"
        label="The solid spacecraft"
        @update:model-value="$event && project.selectRun($event)"
      />
      <UiButton @click="openAlone">Open it alone</UiButton>
      <UiButton variant="primary" @click="emit('close')">Close</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.stage {
  display: grid;
  grid-template: minmax(0, 1fr) auto / minmax(0, 1fr) minmax(0, 1fr);
  height: calc(100vh - 240px);
  overflow: hidden;
}
.scene {
  position: relative;
}
.timeline {
  grid-column: 1 / -1;
}
</style>
