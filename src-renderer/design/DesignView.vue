<script setup lang="ts">
import { computed, ref } from 'vue';
import { hasHistory } from '../../src-core/run/runKinds.ts';
import TorqueEnvelope from '../view3d/envelope/TorqueEnvelope.vue';
import type { GlobeTrack } from '../view3d/globe/GlobeTrack.ts';
import GlobeView from '../view3d/globe/GlobeView.vue';
import { useTargetPicker } from '../stores/useTargetPicker.ts';
import RunPlots from '../plots/RunPlots.vue';
import { useProjectStore } from '../stores/useProjectStore.ts';
import { runColour, themeColours } from '../stores/colours.ts';
import SegmentedControl from '../ui/SegmentedControl.vue';
import SplitPane from '../layout/SplitPane.vue';
import NoResults from './NoResults.vue';
import { useShownStore } from '../stores/useShownStore.ts';
import VerdictBar from './VerdictBar.vue';

const SCENES = [
  { value: 'globe', label: 'Globe' },
  { value: 'torque', label: 'Torque envelope' },
];

const project = useProjectStore();
const shown = useShownStore();
const { picking } = useTargetPicker();

const scene = ref('globe');
/** Only a run of our own is sure to have the commands and the field that the envelope needs. */
const commanded = computed(() => (shown.run?.kind === 'plan' || shown.run?.kind === 'simulation' ? shown.run : null));
const showsTorque = computed(() => scene.value === 'torque' && commanded.value !== null && !picking.value);

const tracks = computed((): GlobeTrack[] => {
  const run = shown.motion;
  if (!run) return [];
  const planned = run.kind === 'simulation' ? run.result.planned : undefined;
  const flown = { label: run.name, colour: runColour(run.id), history: run.result.history };
  return planned ? [flown, { label: 'Planned', colour: themeColours().muted, history: planned, ghost: true }] : [flown];
});
</script>

<template>
  <div class="design">
    <VerdictBar />
    <SplitPane name="globe and plots" :initial="46" :min="20" :max="80">
      <template #first>
        <div class="scenes">
          <div v-if="commanded || shown.showsEdit" class="toolbar bar">
            <SegmentedControl v-if="commanded" v-model="scene" :options="SCENES" label="Beside the plots" />
            <span class="spacer" />
            <span
              v-if="shown.showsEdit && !showsTorque"
              class="badge"
              title="The globe shows the scenario as it is now, not the run"
            >
              as edited
            </span>
          </div>
          <div v-show="!showsTorque" class="scene">
            <GlobeView v-if="shown.asked" :scenario="shown.asked" :schedule="shown.schedule" :tracks="tracks" />
          </div>
          <div v-if="showsTorque && commanded" class="scene"><TorqueEnvelope :run="commanded" /></div>
        </div>
      </template>
      <template #second>
        <RunPlots v-if="shown.run" :run="shown.run" />
        <NoResults v-else-if="!project.run || !hasHistory(project.run)" />
      </template>
    </SplitPane>
  </div>
</template>

<style scoped>
.design,
.scenes {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
}
.bar {
  --control-height: 24px;
  height: 33px;
  padding: 0 8px;
  overflow: hidden;
  container-type: inline-size;
}
@container (width < 260px) {
  .bar :deep(label) {
    padding: 0 4px;
  }
  .spacer {
    display: none;
  }
}
.scene {
  position: relative;
  grid-row: 2;
}
</style>
