<script setup lang="ts">
import { ListboxContent, ListboxFilter, ListboxItem, ListboxRoot } from 'reka-ui';
import { computed, ref } from 'vue';
import { numberText } from '../ui/numberText.ts';
import type { Sweepable } from './sweepableSettings.ts';

/** The chosen setting's path. */
const chosen = defineModel<string>();
const { settings } = defineProps<{ settings: readonly Sweepable[] }>();

const search = ref('');
const found = computed(() => {
  const words = search.value.toLowerCase().split(/\s+/);
  return settings.filter(({ titles, text }) =>
    words.every((word) => `${titles.join(' ')} ${text}`.toLowerCase().includes(word)),
  );
});
</script>

<template>
  <ListboxRoot :model-value="chosen" class="settings" @update:model-value="chosen = String($event ?? chosen)">
    <ListboxFilter
      v-model="search"
      class="input"
      placeholder="Search by label or file name"
      aria-label="Search the settings"
    />
    <ListboxContent class="card list" aria-label="Setting to sweep" tabindex="0">
      <ListboxItem
        v-for="{ text, titles, value, unit } in found"
        :key="text"
        :value="text"
        class="menu-item"
        :title="text"
      >
        <span class="ellipsis spacer">
          <span v-if="titles.length > 1" class="muted">{{ titles.slice(0, -1).join(' › ') }} › </span
          >{{ titles.at(-1) }}
        </span>
        <span class="muted">{{ value === undefined ? 'not set' : `${numberText(value, 4)} ${unit}` }}</span>
      </ListboxItem>
    </ListboxContent>
    <p v-if="found.length === 0" class="muted none">No number in this scenario goes by that name.</p>
  </ListboxRoot>
</template>

<style scoped>
.settings {
  position: relative;
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 6px;
}
.list {
  height: 218px;
  padding: 4px;
  overflow-y: auto;
}
.menu-item {
  padding-left: 8px;
  font-variant-numeric: tabular-nums;
}
.menu-item:hover {
  background: var(--background);
}
.menu-item[data-state='checked'] {
  background: var(--accent-soft);
  box-shadow: inset 2px 0 var(--accent);
  font-weight: 600;
}
.none {
  position: absolute;
  top: 44px;
  left: 12px;
}
</style>
