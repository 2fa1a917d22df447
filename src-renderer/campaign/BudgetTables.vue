<script setup lang="ts">
import { computed } from 'vue';
import { campaignBudgetTables } from '../../src-core/requirements/budget/campaignBudget.ts';
import type { CampaignRunInfo } from '../../src-core/run/Run.ts';

const { run } = defineProps<{ run: CampaignRunInfo }>();
const tables = computed(() => campaignBudgetTables(run.summary.budget ?? []));
</script>

<template>
  <section v-for="{ title, caption, headings, rows } in tables" :key="title" class="budget">
    <h3 class="heading">{{ title }}</h3>
    <div class="card" tabindex="0" role="group" :aria-label="title">
      <table class="data-table">
        <thead>
          <tr>
            <th v-for="(heading, i) in headings" :key="i" :class="{ number: i > 0 }">{{ heading }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="([name, ...values], row) in rows" :key="row">
            <th scope="row">{{ name }}</th>
            <td v-for="(value, i) in values" :key="i" class="number">{{ value }}</td>
          </tr>
        </tbody>
      </table>
    </div>
    <p class="muted">{{ caption }}</p>
  </section>
</template>

<style scoped>
.budget {
  display: grid;
  flex: none;
  grid-template-columns: minmax(0, 1fr);
  gap: 4px;
  font-size: 12px;
}
.card {
  max-height: 220px;
  overflow: auto;
}
.budget thead th {
  white-space: normal;
}
</style>
