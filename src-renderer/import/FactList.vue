<script setup lang="ts">
import type { Facts } from '../../src-core/readers/describeEntry.ts';

defineProps<{ facts: Facts }>();
</script>

<template>
  <dl>
    <div v-for="[label, text] in facts" :key="label">
      <dt class="muted">{{ label }}</dt>
      <dd>{{ text }}</dd>
    </div>
  </dl>
</template>

<style scoped>
dl {
  display: flex;
  flex-wrap: wrap;
  gap: 4px 24px;
  margin: 0;
}
dt {
  font-size: 11.5px;
}
dd {
  margin: 0;
  font-variant-numeric: tabular-nums;
}
</style>
