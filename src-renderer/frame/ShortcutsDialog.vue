<script setup lang="ts">
import { COMMAND_IDS } from '../../src-core/api/commands.ts';
import UiDialog from '../ui/UiDialog.vue';
import { commandItem } from '../commands/commands.ts';
import { shortcutText } from '../commands/shortcuts.ts';

const emit = defineEmits<{ close: [] }>();

const ROWS = [
  ...COMMAND_IDS.map(commandItem).flatMap(({ label, hint }) => (hint ? [[label.replace('…', ''), hint]] : [])),
  ['Import what is on the clipboard', shortcutText('CmdOrCtrl+V')],
  ['Step a number; a weight by ten times', '↑ ↓'],
  ['Move the time cursor, a goal or a divider', '← →'],
  ['Rename the selected scenario or run', 'F2'],
  ['Delete it', 'Delete'],
];
</script>

<template>
  <UiDialog title="Keyboard shortcuts" :width="720" @close="emit('close')">
    <dl>
      <div v-for="[label, keys] in ROWS" :key="label">
        <dt>{{ label }}</dt>
        <dd class="muted">{{ keys }}</dd>
      </div>
    </dl>
  </UiDialog>
</template>

<style scoped>
dl {
  columns: 2;
  column-gap: 32px;
}
dl div {
  display: flex;
  justify-content: space-between;
  padding: 4px 0;
  border-bottom: 1px solid var(--grid);
  break-inside: avoid;
}
</style>
