<script setup lang="ts">
import { computed, ref } from 'vue';
import { formatNumber } from '../../src-core/math/formatQuantity.ts';
import type { Assessment } from '../../src-core/requirements/Assessment.ts';
import type { Schedule } from '../../src-core/schedule/Schedule.ts';
import SegmentedControl from '../ui/SegmentedControl.vue';
import ResultTable from './ResultTable.vue';
import { scheduleTable, verdictTable } from './resultTables.ts';

const { assessment, schedule } = defineProps<{ assessment: Assessment; schedule?: Schedule }>();

const chosen = ref(0);
const tables = computed(() => [verdictTable(assessment, schedule), ...(schedule ? [scheduleTable(schedule)] : [])]);
</script>

<template>
  <div v-if="schedule" class="toolbar choice">
    <SegmentedControl v-model="chosen" :options="tables.map(({ label }, value) => ({ label, value }))" label="Table" />
    <span class="muted ellipsis">
      {{ schedule.placed.length }} scheduled, {{ schedule.leftOut.length }} left out · value
      {{ formatNumber(schedule.value, 4) }} of {{ formatNumber(schedule.asked, 4) }}
    </span>
  </div>
  <ResultTable :key="chosen" :table="tables[chosen] ?? tables[0]" />
</template>

<style scoped>
.choice {
  --control-height: 22px;
  gap: 10px;
  padding: 0 8px 2px 12px;
  font-size: 11.5px;
}
</style>
