<script setup lang="ts">
import { Dices, Hourglass } from '@lucide/vue';
import { computed } from 'vue';
import { useProjectStore } from '../stores/useProjectStore.ts';
import EmptyState from '../ui/EmptyState.vue';
import type { Option } from '../ui/Option.ts';
import TabStrip from '../ui/TabStrip.vue';
import { attempt } from '../ui/toasts.ts';
import UiButton from '../ui/UiButton.vue';
import CampaignStatus from './CampaignStatus.vue';
import HistoriesPage from './HistoriesPage.vue';
import InfluencePage from './InfluencePage.vue';
import OutcomePage from './OutcomePage.vue';
import PlacementPopover from './PlacementPopover.vue';
import RunsPage from './RunsPage.vue';
import SetupPage from './setup/SetupPage.vue';
import { useCampaignStore, type CampaignPage } from './useCampaignStore.ts';
import { useMembers } from './useMembers.ts';
import VersusPage from './VersusPage.vue';

const RESULT_PAGES = {
  outcome: { label: 'Outcome', component: OutcomePage },
  histories: { label: 'Histories', component: HistoriesPage },
  influence: { label: 'Influence', component: InfluencePage },
  runs: { label: 'Runs', component: RunsPage },
  versus: { label: 'A against B', component: VersusPage },
};

const project = useProjectStore();
const store = useCampaignStore();
const { campaign, refusal } = useMembers(() => store.shown);

const pages = computed((): Option<CampaignPage>[] => [
  { value: 'setup', label: 'Set-up' },
  ...Object.entries(RESULT_PAGES).map(([value, { label }]) => ({
    value: value as CampaignPage,
    label,
    disabled: !store.shown,
  })),
]);
const hindrance = computed(() => {
  if (project.state.readOnly) return 'The project is read-only';
  if (store.job) return 'A campaign is running';
  return store.draft.campaign ? undefined : 'Fix the errors under Set-up first.';
});
const isOfOneCampaign = computed(() => store.page !== 'setup' && store.page !== 'versus');
const runs = computed(() => store.draft.campaign?.runs);
</script>

<template>
  <div class="campaign">
    <div class="toolbar bar">
      <TabStrip v-model="store.page" class="pages" :options="pages" label="Campaign pages" />
      <div class="toolbar launch">
        <PlacementPopover />
        <UiButton
          variant="primary"
          :icon="Dices"
          :disabled="hindrance !== undefined"
          :title="hindrance ?? (store.plan && `Every run flies ${store.plan.name}`)"
          @click="attempt(store.start)"
        >
          {{ runs === undefined ? 'Fly the runs' : `Fly ${runs} ${runs === 1 ? 'run' : 'runs'}` }}
        </UiButton>
      </div>
    </div>
    <CampaignStatus v-if="store.shown && (isOfOneCampaign || store.job)" :run="store.shown" />
    <div class="page">
      <SetupPage v-if="store.page === 'setup'" />
      <component :is="RESULT_PAGES[store.page].component" v-else-if="campaign" :campaign="campaign" />
      <EmptyState v-else-if="refusal" title="These results cannot be read">{{ refusal }}</EmptyState>
      <EmptyState v-else-if="!store.shown?.summary.completed" :icon="Hourglass" title="No results yet">
        {{ store.job ? 'They appear here as they arrive.' : 'Resume the campaign to fly its runs.' }}
      </EmptyState>
    </div>
  </div>
</template>

<style scoped>
.campaign {
  display: flex;
  flex-direction: column;
  min-width: 0;
  container-type: inline-size;
}
.bar {
  flex: none;
  flex-wrap: wrap;
  justify-content: end;
  gap: 0 6px;
  padding: 0 8px 0 2px;
  border-bottom: 1px solid var(--border);
}
.pages {
  flex: 1 1 auto;
  min-height: 37px;
}
.launch {
  padding-block: 4px;
}
@container (width < 680px) {
  .bar {
    --tab-padding: 6px;
  }
  .launch :deep(.picker-text) {
    position: absolute;
    width: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
}
.page {
  display: grid;
  flex: 1 1 0;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  min-height: 0;
}
/* What the pages have in common. */
.page :deep(.sheet) {
  display: flex;
  flex-direction: column;
  gap: 10px;
  padding: 10px 12px;
  overflow: hidden auto;
}
.page :deep(.controls) {
  flex: none;
  flex-wrap: wrap;
  gap: 6px 10px;
}
.page :deep(.labelled) {
  display: inline-flex;
  align-items: center;
  gap: 6px;
  white-space: nowrap;
}
.page :deep(.labelled .number-input) {
  width: 84px;
}
</style>
