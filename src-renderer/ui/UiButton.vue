<script setup lang="ts">
import type { Component } from 'vue';

const { variant = 'plain', pressed = undefined } = defineProps<{
  variant?: 'primary' | 'plain' | 'quiet' | 'danger';
  icon?: Component;
  /** The name and tooltip of a button that shows only its icon. */
  label?: string;
  /** Makes it a toggle. */
  pressed?: boolean;
}>();
</script>

<template>
  <button
    type="button"
    class="button"
    :class="[variant, { square: !$slots.default }]"
    :aria-label="label"
    :title="label"
    :aria-pressed="pressed"
  >
    <component :is="icon" v-if="icon" :size="14" aria-hidden="true" />
    <slot />
  </button>
</template>

<style scoped>
.button {
  display: inline-flex;
  flex: none;
  align-items: center;
  justify-content: center;
  gap: 5px;
  height: var(--control-height);
  padding: 0 9px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--surface);
  font-weight: 500;
  white-space: nowrap;
  cursor: pointer;
}
.square {
  width: var(--control-height);
  padding: 0;
}
.quiet {
  border-color: transparent;
  background: none;
  color: var(--muted);
}
.button:hover:not(:disabled) {
  background: var(--raised);
  color: var(--text);
}
.button[aria-pressed='true'],
.button[aria-pressed='true']:hover:not(:disabled) {
  border-color: transparent;
  background: var(--accent-soft);
  color: var(--accent);
}
.primary {
  --fill: var(--accent);
}
.danger {
  --fill: var(--bad);
}
.primary,
.danger {
  border-color: transparent;
  background: var(--fill);
  color: var(--surface);
  font-weight: 600;
  outline-offset: 1px;
}
.button:is(.primary, .danger):hover:not(:disabled) {
  background: color-mix(in srgb, var(--fill) 85%, var(--text));
  color: var(--surface);
}
.button:disabled {
  opacity: 0.45;
  cursor: default;
}
</style>
