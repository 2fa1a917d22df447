<script setup lang="ts">
import { computed } from 'vue';
import type { Problem } from '../../../src-core/input/InputError.ts';
import { valueAt } from '../../../src-core/input/json.ts';
import { campaignSchema, DEFAULT_RUNS } from '../../../src-core/scenario/campaignSchema.ts';
import { useProjectStore } from '../../stores/useProjectStore.ts';
import NumberInput from '../../ui/NumberInput.vue';
import ProblemList from '../../ui/ProblemList.vue';
import UiCheckbox from '../../ui/UiCheckbox.vue';
import { useCampaignStore } from '../useCampaignStore.ts';
import ConditionsSection from './ConditionsSection.vue';
import DispersionList from './DispersionList.vue';
import PlanChoice from './PlanChoice.vue';
import RetentionSection from './RetentionSection.vue';

const DEFAULTS = campaignSchema.parse({});

const project = useProjectStore();
const store = useCampaignStore();

const written = (...path: string[]): unknown => valueAt(project.document, ['campaign', ...path]);
const numberAt = (name: string): number | undefined => written(name) as number | undefined;
const set = (name: string, value: unknown): void => project.setField(['campaign', name], value);
const help = (name: keyof typeof campaignSchema.shape): string | undefined => campaignSchema.shape[name].description;
const defaultRuns = computed(() => {
  const rows = written('table', 'rows');
  return Array.isArray(rows) ? rows.length : DEFAULT_RUNS;
});

/** Those of a dispersion are shown beside it, and an empty list speaks for itself. */
const general = (problems: readonly Problem[]): Problem[] =>
  problems.filter(({ path = [] }) => path[1] !== 'dispersions');
const errors = computed(() =>
  store.draft.errors.filter(({ path = [] }) => path[1] !== 'dispersions' || path.length < 3),
);
</script>

<template>
  <div class="sheet setup">
    <div class="toolbar controls">
      <span class="labelled" :title="help('runs')">
        <span class="muted">Runs</span>
        <NumberInput
          :model-value="numberAt('runs')"
          label="Runs"
          integer
          :fallback="defaultRuns"
          @update:model-value="set('runs', $event)"
        />
      </span>
      <span class="labelled" :title="help('seed')">
        <span class="muted">Seed</span>
        <NumberInput
          :model-value="numberAt('seed')"
          label="Campaign seed"
          integer
          :fallback="DEFAULTS.seed"
          @update:model-value="set('seed', $event)"
        />
      </span>
      <UiCheckbox
        :model-value="written('vary_noise') !== false"
        :title="help('vary_noise')"
        @update:model-value="set('vary_noise', $event ? undefined : false)"
      >
        New noise in each run
      </UiCheckbox>
    </div>
    <PlanChoice v-if="store.plans.length > 0" />
    <ProblemList :problems="errors" />
    <ProblemList :problems="general(store.draft.warnings)" tone="warning" />
    <RetentionSection />
    <ConditionsSection />
    <DispersionList />
  </div>
</template>

<style scoped>
.setup > :deep(*) {
  flex: none;
}
.setup :deep(.group) {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 6px;
  padding-top: 10px;
  border-top: 1px solid var(--grid);
}
</style>
