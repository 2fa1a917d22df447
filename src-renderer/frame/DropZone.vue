<script setup lang="ts">
import { FileDown } from '@lucide/vue';
import { useEventListener } from '@vueuse/core';
import { ref } from 'vue';
import { importText } from '../import/importFiles.ts';
import EmptyState from '../ui/EmptyState.vue';
import { attempt } from '../ui/toasts.ts';
import { takeDroppedFiles } from './takeDroppedFiles.ts';

/** Enter and leave fire for every element crossed, so they are counted. */
const depth = ref(0);
const carriesFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;

function take(files: FileList): void {
  const taken = [...files];
  void attempt(() => takeDroppedFiles(taken));
}

useEventListener(window, 'dragenter', (event) => carriesFiles(event) && depth.value++);
useEventListener(window, 'dragleave', (event) => carriesFiles(event) && (depth.value = Math.max(0, depth.value - 1)));
useEventListener(window, 'dragover', (event) => carriesFiles(event) && event.preventDefault());
useEventListener(window, 'drop', (event) => {
  depth.value = 0;
  if (!event.dataTransfer || !carriesFiles(event)) return;
  event.preventDefault();
  take(event.dataTransfer.files);
});

useEventListener(window, 'paste', ({ target, clipboardData }) => {
  const isTyping = target instanceof Element && target.closest('input, textarea, [role="dialog"]');
  if (isTyping || !clipboardData) return;
  const text = clipboardData.getData('text/plain');
  if (clipboardData.files.length > 0 && text === '') take(clipboardData.files);
  else if (text.trim() !== '') void attempt(() => importText(text));
});
</script>

<template>
  <div v-if="depth > 0" class="drop">
    <EmptyState title="Drop to open or import" :icon="FileDown">
      A project, a scenario, an orbit, an attitude history, telemetry or a table.
    </EmptyState>
  </div>
</template>

<style scoped>
.drop {
  position: fixed;
  z-index: 50;
  inset: 8px;
  border: 2px dashed var(--accent);
  border-radius: 10px;
  background: color-mix(in srgb, var(--surface) 92%, transparent);
  pointer-events: none;
}
</style>
