<script setup lang="ts" generic="Value">
import type { Option } from './Option.ts';

const model = defineModel<Value>();
const { options } = defineProps<{ options: readonly Option<Value>[]; label: string; placeholder?: string }>();

function choose(event: Event): void {
  const select = event.target as HTMLSelectElement;
  const chosen = options[Number(select.value)];
  // The owner may refuse the choice; if it takes it, the next render shows it.
  select.value = String(options.findIndex((option) => option.value === model.value));
  model.value = chosen.value;
}
</script>

<template>
  <select
    class="input select"
    :aria-label="label"
    :value="options.findIndex((option) => option.value === model)"
    @change="choose"
  >
    <option v-if="!options.some((option) => option.value === model)" :value="-1" disabled>
      {{ placeholder ?? 'Choose…' }}
    </option>
    <option v-for="(option, index) in options" :key="index" :value="index" :disabled="option.disabled">
      {{ option.label }}
    </option>
  </select>
</template>

<style scoped>
.select {
  padding-right: 16px;
  background:
    linear-gradient(45deg, transparent 50%, var(--muted) 50%) right 10px center / 4px 4px no-repeat,
    linear-gradient(135deg, var(--muted) 50%, transparent 50%) right 6px center / 4px 4px no-repeat,
    var(--surface);
  appearance: none;
  text-overflow: ellipsis;
}
</style>
