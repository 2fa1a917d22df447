<script setup lang="ts">
import { Play, Square } from '@lucide/vue';
import { computed } from 'vue';
import { campaignVerdict } from '../../src-core/campaign/campaignVerdict.ts';
import { formatTimeLeft } from '../../src-core/campaign/formatTimeLeft.ts';
import type { CampaignRunInfo } from '../../src-core/run/Run.ts';
import { useJobsStore } from '../stores/useJobsStore.ts';
import { useProjectStore } from '../stores/useProjectStore.ts';
import { runColour } from '../stores/colours.ts';
import ColourSwatch from '../ui/ColourSwatch.vue';
import { attempt } from '../ui/toasts.ts';
import ToneIcon from '../ui/ToneIcon.vue';
import UiButton from '../ui/UiButton.vue';
import { useCampaignStore } from './useCampaignStore.ts';

const { run } = defineProps<{ run: CampaignRunInfo }>();

const project = useProjectStore();
const jobs = useJobsStore();
const store = useCampaignStore();
const verdict = computed(() => campaignVerdict(run.summary));
</script>

<template>
  <div class="toolbar status">
    <ColourSwatch :colour="runColour(run.id)" />
    <h2 class="ellipsis name">{{ run.name }}</h2>
    <span v-if="run.flownPlan" class="badge" title="Every run flew this stored plan"
      >flew {{ run.flownPlan.name }}</span
    >
    <template v-if="store.job">
      <progress class="spacer" :value="store.job.fraction" aria-label="Campaign" />
      <span class="muted count">{{ store.job.label }}{{ formatTimeLeft(store.job.remainingMs) }}</span>
      <UiButton
        :icon="Square"
        title="What is done is kept, and the rest can be resumed"
        @click="attempt(() => store.job && jobs.cancel(store.job.jobId))"
      >
        Stop
      </UiButton>
    </template>
    <template v-else>
      <ToneIcon :tone="verdict.tone" />
      <p class="spacer" role="status" aria-label="Verdict of the campaign">{{ verdict.text }}</p>
      <span v-if="project.isOutOfDate(run)" class="badge" title="The scenario has changed since this campaign"
        >out of date</span
      >
      <UiButton
        v-if="run.summary.completed < run.summary.runs"
        :icon="Play"
        :disabled="project.state.readOnly"
        @click="attempt(() => store.resume(run.id))"
      >
        Resume
      </UiButton>
    </template>
  </div>
</template>

<style scoped>
.status {
  flex: none;
  min-height: 36px;
  padding: 4px 8px 4px 12px;
  border-bottom: 1px solid var(--border);
  background: var(--background);
}
.name {
  flex: none;
  max-width: 25%;
  margin-right: 6px;
}
p {
  font-size: 12px;
  text-wrap: pretty;
}
progress {
  height: 10px;
}
.count {
  min-width: 200px;
  font-variant-numeric: tabular-nums;
  text-align: right;
}
</style>
