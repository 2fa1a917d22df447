<script setup lang="ts">
import { ChevronDown } from '@lucide/vue';
import { PopoverContent, PopoverPortal, PopoverRoot, PopoverTrigger } from 'reka-ui';
import type { Component } from 'vue';
import UiButton from '../ui/UiButton.vue';

/** A button that opens a list of tick boxes, which stays open while several are ticked. */
defineProps<{ text: string; label: string; icon: Component }>();
</script>

<template>
  <PopoverRoot>
    <PopoverTrigger as-child>
      <UiButton :icon="icon" :title="label"
        ><span class="picker-text">{{ text }}</span> <ChevronDown :size="12" aria-hidden="true"
      /></UiButton>
    </PopoverTrigger>
    <PopoverPortal>
      <PopoverContent class="popup" align="start" :side-offset="4" :collision-padding="8" :aria-label="label">
        <div class="choices"><slot /></div>
      </PopoverContent>
    </PopoverPortal>
  </PopoverRoot>
</template>

<style scoped>
.choices {
  max-height: calc(var(--reka-popper-available-height) - 4px);
  padding: 10px 14px;
  overflow-y: auto;
}
.choices :deep(fieldset) {
  display: grid;
  gap: 2px;
  min-width: 0;
  margin: 0 0 10px;
  padding: 0;
  border: 0;
  break-inside: avoid;
}
.choices :deep(legend) {
  max-width: 100%;
  padding: 0 0 2px;
}
</style>
