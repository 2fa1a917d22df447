<script setup lang="ts">
import { Route, Timer, Zap } from '@lucide/vue';
import { defineAsyncComponent } from 'vue';
import DesignView from '../design/DesignView.vue';
import { useLivePlanStore } from '../stores/useLivePlanStore.ts';
import { useViewStore, type ViewTab } from '../stores/useViewStore.ts';
import TimelineBar from '../timeline/TimelineBar.vue';
import type { Option } from '../ui/Option.ts';
import TabStrip from '../ui/TabStrip.vue';
import CommandButton from '../commands/CommandButton.vue';
import JobStrip from './JobStrip.vue';
import SimulateButton from './SimulateButton.vue';

const PassesView = defineAsyncComponent(() => import('../passes/PassesView.vue'));
const CompareView = defineAsyncComponent(() => import('../compare/CompareView.vue'));
const CampaignView = defineAsyncComponent(() => import('../campaign/CampaignView.vue'));

const TABS: Option<ViewTab>[] = [
  { value: 'design', label: 'Design' },
  { value: 'passes', label: 'Passes' },
  { value: 'compare', label: 'Compare' },
  { value: 'campaign', label: 'Campaign' },
];

const view = useViewStore();
const live = useLivePlanStore();
</script>

<template>
  <div class="main-pane">
    <div class="toolbar head">
      <TabStrip v-model="view.tab" class="views" :options="TABS" label="Views" />
      <span class="spacer" />
      <CommandButton command="toggleLive" :icon="Zap" variant="quiet" :pressed="live.isOn"
        ><span class="word">Live</span></CommandButton
      >
      <CommandButton command="planShortest" :icon="Timer"><span class="word">Shortest</span></CommandButton>
      <CommandButton command="plan" :icon="Route" variant="primary">Plan</CommandButton>
      <SimulateButton><span class="word">Simulate</span></SimulateButton>
    </div>
    <div class="view" role="tabpanel" :aria-label="TABS.find(({ value }) => value === view.tab)?.label">
      <DesignView v-if="view.tab === 'design'" />
      <PassesView v-else-if="view.tab === 'passes'" />
      <CompareView v-else-if="view.tab === 'compare'" />
      <CampaignView v-else />
      <JobStrip />
    </div>
    <TimelineBar v-show="view.tab === 'design' || view.tab === 'passes'" />
  </div>
</template>

<style scoped>
.main-pane {
  display: grid;
  grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
}
.head {
  min-height: 40px;
  padding: 0 8px 0 2px;
  overflow: auto hidden;
  container-type: inline-size;
  border-bottom: 1px solid var(--border);
}
/* Where the row is too short, the buttons beside Plan keep only their icons. */
@container (width < 680px) {
  .word {
    position: absolute;
    width: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
}
.views {
  align-self: stretch;
}
.view {
  position: relative;
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
}
</style>
