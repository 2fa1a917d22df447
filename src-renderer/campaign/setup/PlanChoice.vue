<script setup lang="ts">
import { computed } from 'vue';
import { useProjectStore } from '../../stores/useProjectStore.ts';
import UiSelect from '../../ui/UiSelect.vue';
import { useCampaignStore } from '../useCampaignStore.ts';

/** No run has this id. */
const NO_PLAN = 0;

const project = useProjectStore();
const store = useCampaignStore();

const options = computed(() => {
  const plans = project.checked.scenario?.simulation.controller.type === 'plan';
  return [
    { value: NO_PLAN, label: plans ? 'a plan of its own' : 'the scenario’s controller' },
    ...store.plans.map(({ id, name }) => ({ value: id, label: name })).reverse(),
  ];
});
</script>

<template>
  <div class="toolbar controls">
    <label class="labelled">
      <span class="muted">Each run flies</span>
      <UiSelect
        :model-value="store.plan?.id ?? NO_PLAN"
        :options="options"
        label="Each run flies"
        @update:model-value="store.choosePlan($event || null)"
      />
    </label>
    <template v-if="store.plan">
      <span v-if="project.isOutOfDate(store.plan)" class="badge warning">The scenario has changed since this plan</span>
      <span v-else class="muted">It is flown as it is stored, with its own gains, whatever is drawn.</span>
    </template>
  </div>
</template>
