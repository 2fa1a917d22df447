<script setup lang="ts">
import { Moon, PanelLeft, PanelRight, Redo2, Sun, Undo2 } from '@lucide/vue';
import { useAppStore } from '../stores/useAppStore.ts';
import { useProjectStore } from '../stores/useProjectStore.ts';
import { useSavingStore } from '../stores/useSavingStore.ts';
import { useViewStore } from '../stores/useViewStore.ts';
import logo from '../theme/logo.svg?no-inline';
import { runCommand } from '../commands/commands.ts';
import CommandButton from '../commands/CommandButton.vue';
import MenuBar from './MenuBar.vue';

const app = useAppStore();
const project = useProjectStore();
const saving = useSavingStore();
const view = useViewStore();
</script>

<template>
  <header class="bar">
    <div class="toolbar">
      <img :src="logo" alt="" width="18" height="18" />
      <MenuBar v-if="app.host === 'browser'" />
    </div>
    <div class="toolbar name">
      <h1 class="ellipsis" :title="project.state.path ?? undefined">
        {{ project.scenario || project.state.path ? project.state.name : 'Slewbench' }}
      </h1>
      <span v-if="saving.problem" class="badge bad">{{ saving.isConnected ? 'not saved' : 'not connected' }}</span>
      <span v-else-if="project.state.readOnly" class="badge warning">read-only</span>
      <span v-else-if="project.state.path" class="muted">saved as you work</span>
      <button v-else-if="project.scenario" type="button" class="link" @click="runCommand('saveProjectAs')">
        Save as…
      </button>
    </div>
    <div class="toolbar tools">
      <template v-if="project.scenario">
        <CommandButton command="undo" :icon="Undo2" />
        <CommandButton command="redo" :icon="Redo2" />
        <CommandButton command="toggleProjectPane" :icon="PanelLeft" />
        <CommandButton command="toggleInspector" :icon="PanelRight" />
      </template>
      <CommandButton command="toggleTheme" :icon="view.dark ? Sun : Moon" />
    </div>
  </header>
</template>

<style scoped>
.bar {
  display: grid;
  grid-template-columns: 1fr minmax(0, auto) 1fr;
  align-items: center;
  gap: 16px;
  height: 34px;
  padding: 0 6px 0 10px;
  border-bottom: 1px solid var(--border);
  background: var(--background);
}
.name {
  gap: 8px;
  white-space: nowrap;
}
.tools {
  justify-content: flex-end;
  gap: 2px;
}
</style>
