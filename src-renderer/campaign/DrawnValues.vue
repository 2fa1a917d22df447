<script setup lang="ts">
import { computed } from 'vue';
import { formatQuantity } from '../../src-core/math/formatQuantity.ts';
import { describeColumn } from './describeColumn.ts';
import type { LoadedCampaign } from './useMembers.ts';

/** What was drawn for the run in one row of a campaign's table. */
const { campaign, row } = defineProps<{ campaign: LoadedCampaign; row: number }>();

const entries = computed(() =>
  campaign.table.drawn.map(({ column, values }) => {
    const { label, unit } = describeColumn(campaign.run.scenario, column);
    const value = values[row];
    // A seed needs every digit.
    const text = Number.isInteger(value) && !unit ? String(value) : formatQuantity(value, unit, 5);
    return { column, label, text: Number.isNaN(value) ? 'nominal' : text };
  }),
);
</script>

<template>
  <dl v-if="entries.length > 0">
    <div v-for="{ column, label, text } in entries" :key="column">
      <dt class="muted ellipsis" :title="column">{{ label }}</dt>
      <dd>{{ text }}</dd>
    </div>
  </dl>
  <span v-else class="muted">Nothing was drawn.</span>
</template>

<style scoped>
dl {
  padding: 6px 0 6px 28px;
  columns: 270px;
  column-gap: 28px;
  font-size: 12px;
}
dl div {
  display: flex;
  justify-content: space-between;
  gap: 8px;
}
</style>
