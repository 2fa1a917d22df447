<script setup lang="ts" generic="Value extends string">
import { RovingFocusGroup, RovingFocusItem } from 'reka-ui';
import type { Option } from './Option.ts';

const model = defineModel<Value>();
defineProps<{ options: readonly Option<Value>[]; label: string }>();
</script>

<template>
  <RovingFocusGroup class="tabs" role="tablist" orientation="horizontal" loop :aria-label="label">
    <RovingFocusItem
      v-for="option in options"
      :key="option.value"
      as-child
      :active="option.value === model"
      :focusable="!option.disabled"
    >
      <button
        type="button"
        class="bare tab"
        role="tab"
        :aria-selected="option.value === model"
        :disabled="option.disabled"
        @click="model = option.value"
        @focus="model = option.value"
      >
        {{ option.label }}
        <slot name="mark" :value="option.value" />
      </button>
    </RovingFocusItem>
  </RovingFocusGroup>
</template>

<style scoped>
.tabs {
  display: flex;
  min-height: 32px;
}
.tab {
  position: relative;
  padding: 0 var(--tab-padding, 10px);
  color: var(--muted);
  font-weight: 500;
  white-space: nowrap;
  outline-offset: -4px;
}
.tab:hover,
.tab[aria-selected='true'] {
  color: var(--text);
}
.tab[aria-selected='true']::after {
  position: absolute;
  inset: auto var(--tab-padding, 10px) -1px;
  height: 2px;
  background: var(--accent);
  content: '';
}
.tab:disabled {
  opacity: 0.5;
  cursor: default;
}
</style>
