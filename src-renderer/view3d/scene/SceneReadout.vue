<script setup lang="ts">
import type { Reading } from './Reading.ts';

defineProps<{ readings: readonly Reading[]; label: string }>();
</script>

<template>
  <!-- It may scroll, so the keyboard must be able to reach it. -->
  <div class="readout" role="group" tabindex="0" :aria-label="label">
    <dl>
      <div v-for="({ colour, label: name, value, tone }, index) in readings" :key="index" :class="tone">
        <dt class="ellipsis" :title="name"><i :style="{ background: colour }" />{{ name }}</dt>
        <dd>{{ value }}</dd>
      </div>
    </dl>
  </div>
</template>

<style scoped>
.readout {
  flex: none;
  max-height: 40%;
  padding: 6px 10px;
  overflow-y: auto;
  border-top: 1px solid var(--grid);
  font-size: 12px;
}
dl > div {
  display: flex;
  justify-content: space-between;
  gap: 10px;
  line-height: 19px;
}
dt {
  color: var(--muted);
}
i {
  display: inline-block;
  width: 10px;
  height: 3px;
  margin-right: 7px;
  border-radius: 2px;
  vertical-align: middle;
}
dd {
  flex: none;
  color: var(--tone, var(--text));
  font-weight: 500;
  font-variant-numeric: tabular-nums;
}
</style>
