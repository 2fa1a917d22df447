<script setup lang="ts">
import { ChartSpline, Play, Route } from '@lucide/vue';
import { refDebounced } from '@vueuse/core';
import { computed, defineAsyncComponent } from 'vue';
import CommandButton from '../commands/CommandButton.vue';
import { useJobsStore } from '../stores/useJobsStore.ts';
import { useProjectStore } from '../stores/useProjectStore.ts';
import { useViewStore } from '../stores/useViewStore.ts';
import EmptyState from '../ui/EmptyState.vue';
import UiButton from '../ui/UiButton.vue';
import { purposeOf } from './describeExample.ts';

const ConvergencePlots = defineAsyncComponent(() => import('../passes/ConvergencePlots.vue'));

/** The convergence of a plan that is over sooner would only flash by. */
const WATCHABLE_MS = 400;

const project = useProjectStore();
const jobs = useJobsStore();
const view = useViewStore();

const purpose = computed(() => purposeOf(project.document ?? {}));
const iterations = computed(() => (jobs.current?.kind === 'plan' ? jobs.current.iterations : []));
const isWatchable = refDebounced(
  computed(() => iterations.value.length > 0),
  WATCHABLE_MS,
);
</script>

<template>
  <ConvergencePlots
    v-if="isWatchable && iterations.length > 0 && project.document"
    :plan="{ document: project.document, iterations }"
    :model-value="iterations.length"
  />
  <EmptyState v-else :title="project.run ? 'No plan or simulation is selected' : 'No results yet'" :icon="ChartSpline">
    {{
      project.document?.description ?? 'Plan finds the commands for this manoeuvre. Simulate flies it in closed loop.'
    }}
    <template v-if="!jobs.current" #actions>
      <CommandButton v-if="purpose === 'plan'" command="plan" :icon="Route">{{
        project.document?.activities ? 'Schedule and plan it' : 'Plan this manoeuvre'
      }}</CommandButton>
      <CommandButton v-else command="simulate" :icon="Play">Fly it once</CommandButton>
      <UiButton v-if="purpose === 'campaign'" @click="view.tab = 'campaign'">Go to its campaign</UiButton>
    </template>
  </EmptyState>
</template>
