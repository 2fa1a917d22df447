<script setup lang="ts">
import { computed, ref } from 'vue';
import { sensorTable } from '../../src-core/estimation/describeEstimation.ts';
import { formatNumber } from '../../src-core/math/formatQuantity.ts';
import { budgetTables } from '../../src-core/requirements/budget/describeBudget.ts';
import type { BudgetSource } from '../../src-core/requirements/budget/GoalBudget.ts';
import type { RunInfo } from '../../src-core/run/Run.ts';
import { assessmentOf } from '../stores/assessmentOf.ts';
import { scheduleOf } from '../stores/scheduleOf.ts';
import SegmentedControl from '../ui/SegmentedControl.vue';
import ResultTable from './ResultTable.vue';
import { scheduleTable, verdictTable } from './resultTables.ts';
import TextTable from './TextTable.vue';

const { run } = defineProps<{ run: RunInfo }>();

const schedule = computed(() => scheduleOf(run));
const sources = computed(() => (run.summary as { budgetSources?: readonly BudgetSource[] }).budgetSources);
const tables = computed(() => {
  if (run.kind === 'estimate') {
    const [headings, ...rows] = sensorTable(run.summary);
    return [
      { title: 'Sensors', caption: 'A residual near 1 means that the sensor’s errors are as stated.', headings, rows },
    ];
  }
  const assessment = assessmentOf(run);
  if (!assessment) return [];
  return [
    verdictTable(assessment, schedule.value),
    ...(schedule.value ? [scheduleTable(schedule.value)] : []),
    ...budgetTables(assessment, sources.value),
  ];
});

const wanted = ref<string>();
const table = computed(() => tables.value.find(({ title }) => title === wanted.value) ?? tables.value[0]);
</script>

<template>
  <div class="tables">
    <div v-if="tables.length > 1" class="toolbar choice">
      <SegmentedControl
        :model-value="table.title"
        :options="tables.map(({ title }) => ({ label: title, value: title }))"
        label="Table"
        @update:model-value="wanted = $event"
      />
      <span v-if="schedule" class="muted ellipsis">
        {{ schedule.placed.length }} scheduled, {{ schedule.leftOut.length }} left out · value
        {{ formatNumber(schedule.value, 4) }} of {{ formatNumber(schedule.asked, 4) }}
      </span>
    </div>
    <TextTable v-if="'caption' in table" :table="table" />
    <ResultTable v-else :key="table.title" :table="table" />
  </div>
</template>

<style scoped>
.tables {
  font-size: 11.5px;
}
.choice {
  --control-height: 22px;
  gap: 10px;
  padding: 0 8px 2px 12px;
}
.tables :deep(.result-table) {
  position: relative;
  max-height: max(84px, 16vh);
  margin: 0 8px 6px 10px;
  overflow: auto;
  contain: content;
}
.tables :deep(:is(th, td)) {
  padding: 1px 6px;
  line-height: 18px;
}
.tables :deep(thead th) {
  z-index: 1;
  font-size: 11px;
}
</style>
