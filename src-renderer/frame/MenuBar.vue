<script setup lang="ts">
import { MenubarContent, MenubarMenu, MenubarPortal, MenubarRoot, MenubarTrigger } from 'reka-ui';
import { MENUS, type CommandId } from '../../src-core/api/commands.ts';
import type { MenuItem } from '../ui/MenuItem.ts';
import MenuItems from '../ui/MenuItems.vue';
import { commandItem } from '../commands/commands.ts';

function itemsOf(groups: readonly (readonly CommandId[])[]): MenuItem[] {
  return groups.flatMap((group) => group.map((id, index) => ({ ...commandItem(id), startsGroup: index === 0 })));
}
</script>

<template>
  <MenubarRoot class="menus" aria-label="Application" loop>
    <MenubarMenu v-for="menu in MENUS" :key="menu.label">
      <MenubarTrigger class="bare trigger">{{ menu.label }}</MenubarTrigger>
      <MenubarPortal>
        <MenubarContent class="popup menu" :side-offset="4"><MenuItems :items="itemsOf(menu.groups)" /></MenubarContent>
      </MenubarPortal>
    </MenubarMenu>
  </MenubarRoot>
</template>

<style scoped>
.menus {
  display: flex;
}
.trigger {
  height: 24px;
  padding: 0 8px;
  border-radius: var(--radius);
}
.trigger:hover,
.trigger[data-state='open'] {
  background: var(--raised);
}
</style>
