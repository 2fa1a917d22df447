<script setup lang="ts">
import type { BudgetTable } from '../../src-core/requirements/budget/describeBudget.ts';

defineProps<{ table: BudgetTable }>();
</script>

<template>
  <div class="result-table" role="group" :aria-label="table.title" tabindex="0">
    <table class="data-table">
      <thead>
        <tr>
          <th v-for="(heading, column) in table.headings" :key="column" scope="col" :class="{ number: column > 0 }">
            {{ heading }}
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="([name, ...cells], row) in table.rows" :key="row">
          <th scope="row">{{ name }}</th>
          <td v-for="(cell, column) in cells" :key="column" class="number">{{ cell }}</td>
        </tr>
      </tbody>
    </table>
    <p class="muted">{{ table.caption }}</p>
  </div>
</template>

<style scoped>
p {
  padding: 3px 6px;
}
</style>
