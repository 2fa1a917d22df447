<script setup lang="ts">
import { computed } from 'vue';
import type { Outcome } from '../../src-core/presentation/plot/figureColumns.ts';
import { STOP_REASONS, type StopReason } from '../../src-core/planner/Plan.ts';
import { unpackSnapshot } from '../../src-core/planner/passes/snapshot.ts';
import FigureTable from '../plots/FigureTable.vue';
import LineSwatch from '../plots/LineSwatch.vue';
import { stageColour } from '../stores/colours.ts';
import UiCheckbox from '../ui/UiCheckbox.vue';
import { stageLabel } from './replay.ts';
import type { PlanOnShow } from './usePlanOnShow.ts';

/** The stages left out of the plots and the globe. */
const hidden = defineModel<readonly number[]>('hidden', { required: true });
const { plan } = defineProps<{ plan: PlanOnShow }>();

interface Row {
  key: string;
  stage: number;
  label: string;
  outcome: Outcome;
  why: string;
  troubled?: boolean;
}

const UNTROUBLED: readonly StopReason[] = ['warm_start', 'converged', 'stalled'];

const row = (stage: number, outcome: Outcome, why: string): Row => {
  return { key: String(stage), stage, label: stageLabel(stage), outcome, why };
};

const rows = computed((): Row[] => {
  if (plan.run) {
    const { stages, feasible } = plan.run.summary;
    return stages.map((summary, stage) => ({
      ...row(stage, summary, STOP_REASONS[summary.stopReason]),
      troubled: !UNTROUBLED.includes(summary.stopReason) || (!feasible && stage === stages.length - 1),
    }));
  }
  // Snapshots are thinned, so the other figures wait for the plan.
  return [...Map.groupBy(plan.iterations, ({ stage }) => stage)].map(([stage, steps], i, all) => {
    const { snapshot, violations } = steps[steps.length - 1];
    const error = unpackSnapshot(snapshot).signals.error?.at(-1);
    const maxViolation = Math.max(0, ...Object.values(violations));
    const outcome = { finalError: Number.isNaN(error) ? undefined : error, maxViolation, iterations: steps.length };
    return row(stage, outcome, i === all.length - 1 ? 'Running…' : 'Done');
  });
});

const planning = computed(() => {
  const piece = plan.iterations.at(-1)?.piece;
  return piece === undefined ? 'Planning' : `Planning piece ${piece + 1}`;
});

function toggle(stage: number): void {
  hidden.value = hidden.value.includes(stage)
    ? hidden.value.filter((other) => other !== stage)
    : [...hidden.value, stage];
}
</script>

<template>
  <FigureTable
    :rows="rows"
    label="Figures of each pass"
    :heading="plan.run?.name ?? planning"
    :verdict="{ heading: 'Why it stopped', of: ({ why }) => why }"
  >
    <template #name="{ row: { stage, label } }">
      <UiCheckbox :model-value="!hidden.includes(stage)" @update:model-value="toggle(stage)">
        <LineSwatch :stroke="{ colour: stageColour(stage) }" /> {{ label }}
      </UiCheckbox>
    </template>
    <template #verdict="{ row: { why, troubled } }">
      <span :class="{ 'badge warning': troubled }">{{ why }}</span>
    </template>
  </FigureTable>
</template>
