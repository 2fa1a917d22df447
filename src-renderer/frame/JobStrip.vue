<script setup lang="ts">
import { Eye, X } from '@lucide/vue';
import { computed } from 'vue';
import { formatSeconds } from '../../src-core/math/formatQuantity.ts';
import { RUN_KINDS } from '../../src-core/run/runKinds.ts';
import { useJobsStore, type LiveJob } from '../stores/useJobsStore.ts';
import { useProjectStore } from '../stores/useProjectStore.ts';
import { useViewStore } from '../stores/useViewStore.ts';
import UiButton from '../ui/UiButton.vue';

const doing = ({ kind }: LiveJob): string => (kind === 'sweep' ? 'Sweep' : RUN_KINDS[kind].doing);

const jobs = useJobsStore();
const project = useProjectStore();
const view = useViewStore();

/** The Campaign view shows the progress of its own campaign. */
const shown = computed(() =>
  jobs.jobs.filter((job) => !(job === jobs.current && job.kind === 'campaign' && view.tab === 'campaign')),
);

function detailOf(job: LiveJob): string {
  return [
    job.scenarioId === project.scenario?.id ? '' : project.scenarioName(job.scenarioId),
    job.label,
    job.iterations.length > 0 ? `iteration ${job.iterations.length}` : '',
    job.remainingMs === undefined ? '' : `${formatSeconds(Math.ceil(job.remainingMs / 1000))} left`,
  ]
    .filter(Boolean)
    .join(' · ');
}
</script>

<template>
  <div class="jobs">
    <div v-for="job in shown" :key="job.jobId" class="popup toolbar job">
      <strong>{{ doing(job) }}</strong>
      <span class="muted ellipsis spacer">{{ detailOf(job) }}</span>
      <progress :value="job.fraction" :aria-label="doing(job)" />
      <UiButton
        v-if="job === jobs.current && job.kind === 'plan' && view.tab !== 'passes'"
        variant="quiet"
        :icon="Eye"
        title="Watch the passes converge"
        @click="view.tab = 'passes'"
      >
        Watch
      </UiButton>
      <UiButton variant="quiet" :icon="X" @click="jobs.cancel(job.jobId)">Cancel</UiButton>
    </div>
  </div>
</template>

<style scoped>
.jobs {
  position: absolute;
  z-index: 10;
  bottom: 10px;
  left: 50%;
  display: grid;
  gap: 6px;
  width: min(520px, 94%);
  translate: -50%;
}
.job {
  gap: 8px;
  min-width: 0;
  padding: 4px 4px 4px 12px;
  font-variant-numeric: tabular-nums;
  /* A job that is over in a blink is not worth a flash. */
  animation: appear 0.15s step-end;
}
progress {
  flex: none;
  width: 90px;
}
strong {
  font-weight: 600;
}
@keyframes appear {
  from {
    visibility: hidden;
  }
}
</style>
