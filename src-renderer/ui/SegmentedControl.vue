<script setup lang="ts" generic="Value">
import { useId } from 'vue';
import type { Option } from './Option.ts';

const model = defineModel<Value>();
defineProps<{ options: readonly Option<Value>[]; label: string }>();
const name = useId();
</script>

<template>
  <div class="segments" role="radiogroup" :aria-label="label">
    <label v-for="(option, index) in options" :key="index">
      <input
        type="radio"
        :name="name"
        :checked="option.value === model"
        :disabled="option.disabled"
        @change="model = option.value"
      />
      {{ option.label }}
    </label>
  </div>
</template>

<style scoped>
.segments {
  display: inline-flex;
  flex: none;
  height: var(--control-height);
  padding: 2px;
  border-radius: var(--radius);
  background: var(--raised);
}
label {
  position: relative;
  display: grid;
  flex: auto;
  place-items: center;
  padding: 0 8px;
  border-radius: 4px;
  color: var(--muted);
  font-weight: 500;
  white-space: nowrap;
}
input {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  margin: 0;
  opacity: 0;
  cursor: pointer;
}
label:has(:checked) {
  background: var(--surface);
  box-shadow: 0 0 0 1px var(--border);
  color: var(--text);
}
label:has(:focus-visible) {
  outline: 2px solid var(--accent);
}
label:has(:disabled) {
  opacity: 0.5;
}
</style>
