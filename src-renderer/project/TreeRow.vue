<script setup lang="ts">
import { Ellipsis, StickyNote } from '@lucide/vue';
import { ContextMenuContent, ContextMenuPortal, ContextMenuRoot, ContextMenuTrigger } from 'reka-ui';
import { shallowRef } from 'vue';
import type { MenuItem } from '../ui/MenuItem.ts';
import MenuItems from '../ui/MenuItems.vue';

defineOptions({ inheritAttrs: false });
defineProps<{ level: 1 | 2; selected: boolean; note: string; menu: () => MenuItem[] }>();

const wasOpened = shallowRef(false);

/** The dots open the context menu, which the keyboard reaches by its own key, so the row stays one stop. */
function openMenu({ currentTarget, clientX, clientY }: MouseEvent): void {
  currentTarget?.dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, cancelable: true, clientX, clientY }));
}
</script>

<template>
  <ContextMenuRoot :modal="false" @update:open="wasOpened = true">
    <ContextMenuTrigger as-child>
      <div
        v-bind="$attrs"
        class="row"
        role="treeitem"
        :aria-level="level"
        :aria-selected="selected"
        :tabindex="selected ? 0 : -1"
      >
        <slot />
        <span v-if="note" class="muted note" :title="note"><StickyNote :size="12" aria-label="has a note" /></span>
        <span class="more" title="More" aria-hidden="true" @click.stop="openMenu"><Ellipsis :size="14" /></span>
        <slot name="end" />
      </div>
    </ContextMenuTrigger>
    <ContextMenuPortal v-if="wasOpened">
      <ContextMenuContent class="popup menu"><MenuItems :items="menu()" /></ContextMenuContent>
    </ContextMenuPortal>
  </ContextMenuRoot>
</template>

<style scoped>
.row {
  display: flex;
  align-items: center;
  gap: 5px;
  min-height: 26px;
  padding: 0 6px 0 2px;
  border-radius: var(--radius);
  cursor: default;
  user-select: none;
}
.row[aria-level='2'] {
  padding-left: 22px;
}
.row:hover {
  background: var(--raised);
}
.row[aria-selected='true'] {
  background: var(--accent-soft);
}
.note {
  display: flex;
}
.more {
  display: none;
  padding: 3px;
  border-radius: 4px;
  color: var(--muted);
  cursor: pointer;
}
.more:hover {
  color: var(--text);
}
.row:is(:hover, :focus-visible, [data-state='open']) .more {
  display: flex;
}
</style>
