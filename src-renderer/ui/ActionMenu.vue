<script setup lang="ts">
import { ChevronDown, Ellipsis } from '@lucide/vue';
import { DropdownMenuContent, DropdownMenuPortal, DropdownMenuRoot, DropdownMenuTrigger } from 'reka-ui';
import { shallowRef, type Component } from 'vue';
import type { MenuItem } from './MenuItem.ts';
import MenuItems from './MenuItems.vue';
import UiButton from './UiButton.vue';

defineOptions({ inheritAttrs: false });
defineProps<{
  items: readonly MenuItem[];
  label: string;
  icon?: Component;
  /** Words on the button; without them it shows only an icon. */
  text?: string;
}>();

/** Most menus are never opened, and each is a dozen components. */
const wasOpened = shallowRef(false);
</script>

<template>
  <DropdownMenuRoot :modal="false" @update:open="wasOpened = true">
    <DropdownMenuTrigger as-child>
      <UiButton v-if="text" :icon="icon" :title="label" v-bind="$attrs">
        {{ text }} <ChevronDown :size="12" aria-hidden="true" />
      </UiButton>
      <UiButton v-else variant="quiet" :icon="icon ?? Ellipsis" :label="label" v-bind="$attrs" />
    </DropdownMenuTrigger>
    <DropdownMenuPortal v-if="wasOpened">
      <DropdownMenuContent class="popup menu" align="end" :side-offset="4" :collision-padding="8">
        <MenuItems :items="items" />
      </DropdownMenuContent>
    </DropdownMenuPortal>
  </DropdownMenuRoot>
</template>
