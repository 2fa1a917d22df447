<script setup lang="ts">
import { ChevronDown, Play } from '@lucide/vue';
import { computed } from 'vue';
import { showRun } from '../actions/runActions.ts';
import { commandItem, runCommand } from '../commands/commands.ts';
import { useJobsStore } from '../stores/useJobsStore.ts';
import { useProjectStore } from '../stores/useProjectStore.ts';
import ActionMenu from '../ui/ActionMenu.vue';
import type { MenuItem } from '../ui/MenuItem.ts';
import UiButton from '../ui/UiButton.vue';

const PLANS_LISTED = 8;

const project = useProjectStore();
const jobs = useJobsStore();

const command = computed(() => commandItem('simulate'));
const tooltip = computed(() => {
  const what = jobs.planToFly ? `Fly ${jobs.planToFly.name} in closed loop` : command.value.label;
  return `${what} (${command.value.hint})`;
});

const choices = computed((): MenuItem[] => {
  const plans = project.runs.filter(({ kind, scenarioId }) => kind === 'plan' && scenarioId === project.scenario?.id);
  const flights = plans
    .slice(-PLANS_LISTED)
    .reverse()
    .map((plan) => ({
      label: `Fly ${plan.name}`,
      hint: project.isOutOfDate(plan) ? 'out of date' : undefined,
      run() {
        showRun(plan);
        return jobs.simulate({ planId: plan.id });
      },
    }));
  return [...flights, { label: 'Plan afresh and fly', startsGroup: true, run: () => jobs.simulate({ afresh: true }) }];
});
</script>

<template>
  <span class="split">
    <UiButton
      :icon="Play"
      :title="tooltip"
      aria-label="Simulate"
      :disabled="command.disabled"
      @click="runCommand('simulate')"
    >
      <slot /><span v-if="jobs.planToFly" class="muted ellipsis plan">{{ jobs.planToFly.name }}</span>
    </UiButton>
    <ActionMenu
      v-if="jobs.fliesPlans && choices.length > 1"
      class="more"
      variant="plain"
      :items="choices"
      :icon="ChevronDown"
      :disabled="command.disabled"
      label="Choose what to fly"
    />
  </span>
</template>

<style scoped>
.split {
  display: flex;
  flex: none;
}
.split > :deep(button:not(:last-child)) {
  border-radius: var(--radius) 0 0 var(--radius);
}
.split > :deep(.more) {
  width: 18px;
  border-left: 0;
  border-radius: 0 var(--radius) var(--radius) 0;
}
.plan {
  max-width: 80px;
}
@container (width < 540px) {
  .plan {
    display: none;
  }
}
</style>
