<script setup lang="ts">
import { computed } from 'vue';
import { isJsonObject } from '../../src-core/input/json.ts';
import { formatNumber } from '../../src-core/math/formatQuantity.ts';
import { useProjectStore } from '../stores/useProjectStore.ts';
import UiButton from '../ui/UiButton.vue';

const project = useProjectStore();
const entries = computed(() => {
  const values = project.document?.true_values;
  return isJsonObject(values) ? Object.entries(values) : [];
});
</script>

<template>
  <details v-if="entries.length > 0" class="card note">
    <summary>
      The true spacecraft differs in {{ entries.length }} {{ entries.length === 1 ? 'value' : 'values' }}
    </summary>
    <p class="muted">Simulations fly these; the controller and the planner are not told.</p>
    <p v-for="[path, value] in entries" :key="path" class="toolbar">
      <span class="muted ellipsis spacer" :title="path">{{ path.replace(/^spacecraft\./, '') }}</span>
      {{ formatNumber(Number(value), 5) }}
    </p>
    <UiButton @click="project.setField(['true_values'], undefined)">Fly the nominal spacecraft</UiButton>
  </details>
</template>

<style scoped>
.note {
  margin: 8px 0;
  padding: 6px 10px;
  font-variant-numeric: tabular-nums;
}
summary {
  cursor: pointer;
}
.note > .muted,
.note > button {
  margin: 6px 0;
}
</style>
