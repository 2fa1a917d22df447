<script setup lang="ts">
import { Check } from '@lucide/vue';
// Drop-down, context and bar menus all stand on the same menu primitive, so one kind of item serves the three.
import { DropdownMenuCheckboxItem, DropdownMenuItem, DropdownMenuSeparator } from 'reka-ui';
import type { MenuItem } from './MenuItem.ts';
import { attempt } from './toasts.ts';

defineProps<{ items: readonly MenuItem[] }>();

/** Waits for the menu to close and return the focus, so that a dialog opened by the item keeps it. */
function choose(item: MenuItem): void {
  setTimeout(() => void attempt(item.run));
}
</script>

<template>
  <template v-for="(item, index) in items" :key="index">
    <DropdownMenuSeparator v-if="item.startsGroup && index > 0" class="menu-separator" />
    <component
      :is="item.checked === undefined ? DropdownMenuItem : DropdownMenuCheckboxItem"
      class="menu-item"
      v-bind="item.checked === undefined ? {} : { modelValue: item.checked }"
      :disabled="item.disabled"
      @select="choose(item)"
    >
      <Check :size="14" :style="{ visibility: item.checked ? 'visible' : 'hidden' }" aria-hidden="true" />
      <span class="ellipsis spacer">{{ item.label }}</span>
      <span v-if="item.hint" class="muted hint">{{ item.hint }}</span>
    </component>
  </template>
</template>

<style scoped>
.hint {
  padding-left: 18px;
  font-size: 11.5px;
  white-space: nowrap;
}
</style>
