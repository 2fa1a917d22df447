<script setup lang="ts">
import { X } from '@lucide/vue';
import { dismiss, toasts } from './toasts.ts';
import ToneIcon from './ToneIcon.vue';
import UiButton from './UiButton.vue';
</script>

<template>
  <section class="toasts" aria-label="Messages" aria-live="polite">
    <div v-for="toast in toasts" :key="toast.id" class="popup toast" :role="toast.tone === 'bad' ? 'alert' : 'status'">
      <ToneIcon class="icon" :tone="toast.tone" :size="16" />
      <p>{{ toast.text }}</p>
      <UiButton variant="quiet" :icon="X" label="Dismiss" @click="dismiss(toast.id)" />
    </div>
  </section>
</template>

<style scoped>
.toasts {
  position: fixed;
  z-index: 40;
  bottom: 12px;
  right: 12px;
  display: grid;
  gap: 8px;
  grid-template-columns: minmax(0, 1fr);
  width: 320px;
  /* An open dialog switches off the pointer for the rest of the page. */
  pointer-events: auto;
}
.toast {
  display: flex;
  gap: 8px;
  padding: 6px 6px 6px 12px;
}
.icon {
  margin-top: 5px;
}
p {
  flex: 1;
  max-height: 200px;
  padding: 4px 0;
  overflow: auto;
  overflow-wrap: anywhere;
  white-space: pre-line;
}
</style>
