<script setup lang="ts">
import { runCommand } from '../commands/commands.ts';
import { useProjectStore } from '../stores/useProjectStore.ts';
import { useSavingStore } from '../stores/useSavingStore.ts';
import { confirmAction } from '../ui/questions.ts';
import ToneIcon from '../ui/ToneIcon.vue';
import UiButton from '../ui/UiButton.vue';

const saving = useSavingStore();
const project = useProjectStore();

/** With no server to write a file, the browser does. */
function download(): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([JSON.stringify(project.document, null, 2)], { type: 'application/json' }));
  link.download = `${project.scenarioName(project.scenario?.id ?? 0)}.json`;
  link.click();
  URL.revokeObjectURL(link.href);
}

async function discard(): Promise<void> {
  const message = 'The window will show what the project file holds.';
  if (await confirmAction({ title: 'Discard the unsaved edits?', message, action: 'Discard' })) saving.discard();
}
</script>

<template>
  <div v-if="saving.problem" class="toolbar problem" role="alert">
    <ToneIcon tone="bad" />
    <p class="spacer">
      <strong v-if="saving.hasUnsavedEdits">Your last edits are not saved. </strong>{{ saving.problem }}
    </p>
    <template v-if="saving.isConnected">
      <UiButton variant="primary" @click="runCommand('saveProjectAs')">Save as…</UiButton>
      <UiButton @click="saving.retry">Try again</UiButton>
      <UiButton @click="discard">Discard…</UiButton>
    </template>
    <UiButton v-else-if="saving.hasUnsavedEdits && project.document" @click="download">Download this scenario</UiButton>
  </div>
</template>

<style scoped>
.problem {
  gap: 8px;
  padding: 6px 10px;
  border-bottom: 1px solid var(--bad);
  background: color-mix(in srgb, var(--bad) 10%, var(--surface));
}
p {
  min-width: 0;
  overflow-wrap: anywhere;
}
strong {
  font-weight: 600;
}
</style>
