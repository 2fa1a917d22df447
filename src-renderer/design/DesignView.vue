<script setup lang="ts">
import { ChartSpline, Play, Route } from '@lucide/vue';
import { computed, ref } from 'vue';
import TorqueEnvelope from '../envelope/TorqueEnvelope.vue';
import CommandButton from '../frame/CommandButton.vue';
import type { GlobeTrack } from '../globe/GlobeTrack.ts';
import GlobeView from '../globe/GlobeView.vue';
import { useTargetPicker } from '../globe/useTargetPicker.ts';
import RunPlots from '../plots/RunPlots.vue';
import { useProjectStore } from '../stores/useProjectStore.ts';
import { useViewStore } from '../stores/useViewStore.ts';
import { runColour, themeColours } from '../theme/colours.ts';
import EmptyState from '../ui/EmptyState.vue';
import SegmentedControl from '../ui/SegmentedControl.vue';
import SplitPane from '../ui/SplitPane.vue';
import UiButton from '../ui/UiButton.vue';
import { purposeOf } from '../welcome/describeExample.ts';
import { useShownStore } from './useShownStore.ts';
import VerdictBar from './VerdictBar.vue';

const SCENES = [
  { value: 'globe', label: 'Globe' },
  { value: 'torque', label: 'Torque envelope' },
];

const project = useProjectStore();
const view = useViewStore();
const shown = useShownStore();
const { picking } = useTargetPicker();

const scene = ref('globe');
const showsTorque = computed(() => scene.value === 'torque' && shown.run !== null && !picking.value);
const purpose = computed(() => purposeOf(project.document ?? {}));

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
          <div v-if="shown.run" class="toolbar bar">
            <SegmentedControl v-model="scene" :options="SCENES" label="Beside the plots" />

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
            <GlobeView v-if="shown.document" :scenario="shown.document" :tracks="tracks" />
          </div>
          <div v-if="showsTorque && shown.run" class="scene"><TorqueEnvelope :run="shown.run" /></div>
        </div>
      </template>
      <template #second>
        <RunPlots v-if="shown.run" :run="shown.run" />
        <EmptyState
          v-else-if="!project.run || project.run.kind === 'campaign'"
          title="No results yet"
          :icon="ChartSpline"
        >
          {{
            project.document?.description ??
            'Plan finds the commands for this manoeuvre. Simulate flies it in closed loop.'
          }}
          <template #actions>
            <CommandButton v-if="purpose === 'plan'" command="plan" :icon="Route">Plan this manoeuvre</CommandButton>
            <CommandButton v-else command="simulate" :icon="Play">Fly it once</CommandButton>
            <UiButton v-if="purpose === 'campaign'" @click="view.tab = 'campaign'">Go to its campaign</UiButton>
          </template>
        </EmptyState>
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
}

.scene {
  position: relative;
  grid-row: 2;
}
</style>
