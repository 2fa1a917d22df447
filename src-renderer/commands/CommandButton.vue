<script setup lang="ts">
import { computed, type Component } from 'vue';
import type { CommandId } from '../../src-core/api/commands.ts';
import UiButton from '../ui/UiButton.vue';
import { commandItem, runCommand } from './commands.ts';

const { command } = defineProps<{ command: CommandId; icon?: Component }>();

const item = computed(() => commandItem(command));
const tooltip = computed(() => {
  const { label, object, hint } = item.value;
  return [label, object, hint && `(${hint})`].filter(Boolean).join(' ');
});
</script>

<template>
  <UiButton v-if="$slots.default" :icon="icon" :title="tooltip" :disabled="item.disabled" @click="runCommand(command)">
    <slot />
  </UiButton>
  <UiButton
    v-else
    variant="quiet"
    :icon="icon"
    :label="item.label"
    :title="tooltip"
    :disabled="item.disabled"
    @click="runCommand(command)"
  />
</template>
